"""The window's CPU and memory."""

import hashlib
import json
import os
import resource
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from harness import BENCH, BUILD, row, run, share_on_time, simulated


def usual_file_limit() -> None:
    resource.setrlimit(resource.RLIMIT_NOFILE, (1024, resource.getrlimit(resource.RLIMIT_NOFILE)[1]))


@contextmanager
def shown(home: Path, targets: list[str], interval_ms: int, recording: str = "") -> Iterator[int]:
    """Gives the process id of a window with these modules, and the first one's six channels in its trend."""
    workspace = home / "workspace.json"
    kept = home / "resume" / hashlib.sha256(bytes(workspace)).hexdigest()[:32]
    kept.mkdir(parents=True)
    modules = [
        {"name": each, "target": each, "model": "DAM-E3046", "interval_ms": interval_ms} for each in targets
    ]
    traces = [{"module": targets[0], "point": f"ch{i + 1}", "colour": i} for i in range(6)]
    content = {"modules": modules, "trend": {"traces": traces}}
    workspace.write_text(json.dumps({"format": "dam-workbench-workspace", "version": 1} | content))
    if recording:
        running = {"format": "dam-workbench-resume", "version": 1, "recording": {"path": recording}}
        (kept / "running.json").write_text(json.dumps(running))
    environment = os.environ | {"DAM_WORKBENCH_DATA": str(home), "QT_QPA_PLATFORM": "offscreen"}
    command = (BUILD / "bin/dam-workbench", workspace)
    with subprocess.Popen(
        command, env=environment, stderr=subprocess.DEVNULL, preexec_fn=usual_file_limit
    ) as child:
        try:
            yield child.pid
        finally:
            child.terminate()


def cores_and_megabytes(pid: int, seconds: int) -> tuple[float, float]:
    def status() -> list[str]:
        return Path(f"/proc/{pid}/stat").read_text().split()

    before = status()
    time.sleep(seconds)
    after = status()
    ticks = sum(int(after[field]) - int(before[field]) for field in (13, 14))
    return ticks / os.sysconf("SC_CLK_TCK") / seconds, int(after[23]) * resource.getpagesize() / 2**20


def window(folder: Path) -> None:
    with simulated(256) as targets, shown(folder / "256", targets, 200) as pid:
        time.sleep(10)
        cores, megabytes = cores_and_megabytes(pid, 20)
    row("Window, 256 modules at 5 Hz", "0.2 cores", f"{cores:.2f} cores; {megabytes:.0f} MB", cores <= 0.2)

    file = str(folder / "window.damrec")
    with simulated(1000) as targets, shown(folder / "1000", targets, 200, file) as pid:
        time.sleep(20)
        cores, megabytes = cores_and_megabytes(pid, 22)
    share = share_on_time(file, 1000, 200)
    result = f"{share:.2%} on time; {cores:.2f} cores; {megabytes:.0f} MB"
    row(
        "Window, 1,000 at 5 Hz, recorded, under a soft limit of 1,024 files",
        "99% on time",
        result,
        share >= 0.99,
    )


def month(folder: Path) -> None:
    os.environ["DAM_WORKBENCH_DATA"] = str(folder / "data")
    days = [float(line) for line in run(BENCH, "month").out.split()]
    result = ", ".join(f"{days[day - 1]:.0f}" for day in (1, 10, 20, 30)) + " MB after 1, 10, 20 and 30 days"
    row(
        "Window's memory over a simulated month", "level once history is full", result, days[29] - days[9] < 1
    )
