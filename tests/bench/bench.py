"""Runs the benchmarks beside their peers, and prints the table of docs/performance.md.

Usage: bench.py BUILD_FOLDER [NAME...]
"""

import json
import os
import re
import socket
import sqlite3
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

BUILD = Path(sys.argv[1])
DAMCTL = str(BUILD / "bin/damctl")
BENCH = str(BUILD / "tests/bench/dam_bench")
POLL_TABLES = "SELECT name FROM sqlite_master WHERE name LIKE 'polls%'"


@dataclass
class Run:
    out: str
    seconds: float
    cpu_seconds: float
    megabytes: float


def run(*command: str, to: Path | None = None) -> Run:
    start = time.monotonic()
    with open(to, "w+") if to else tempfile.TemporaryFile("w+") as out:
        child = subprocess.Popen(command, stdout=out, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.monotonic() - start
        if status != 0:
            raise RuntimeError(f"{command[:3]} failed")
        out.seek(0)
        return Run("" if to else out.read(), seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


@contextmanager
def server(*command: str) -> Iterator[str]:
    """Gives the server's first line."""
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as child:
        assert child.stdout
        try:
            yield child.stdout.readline()
        finally:
            child.terminate()


def silent_host(address: str, port: int = 0) -> socket.socket:
    """The kernel accepts its connections, and nothing ever answers."""
    return socket.create_server((address, port), backlog=256)


def row(work: str, target: str, result: str, met: bool) -> None:
    print(f"| {work} | {target} | {result} | {'met' if met else '**missed**'} |", flush=True)


def frames(_: Path) -> None:
    for line in run(BENCH, "frames").out.splitlines():
        zoom, ours, small, peer = map(float, line.split())
        beside = f"QCustomPlot {peer:.1f} ms ({peer / ours:.1f}×)" if peer else "QCustomPlot not installed"
        result = f"{ours:.1f} ms; {beside}; {ours / small:.2f}× our frame at 100k"
        target = "3× QCustomPlot; 1.5× our frame at 100k"
        row(f"Frame, 16 × 1M points, zoom {zoom:g}", target, result, peer >= 3 * ours and ours <= 1.5 * small)


def pymodbus_rate(port: int) -> float:
    from pymodbus.client import ModbusTcpClient  # type: ignore[import]

    with ModbusTcpClient("127.0.0.1", port=port) as client:
        start = time.monotonic()
        for _ in range(10_000):
            assert len(client.read_input_registers(256, 12, slave=1).registers) == 12
        return 10_000 / (time.monotonic() - start)


def reads(_: Path) -> None:
    with server(BENCH, "serve") as port:
        rounds = [
            (*map(float, run(BENCH, "reads", port.strip()).out.split()), pymodbus_rate(int(port)))
            for _ in range(3)
        ]
    ours, lib, py = (statistics.median(column) for column in zip(*rounds, strict=True))
    result = f"{ours:,.0f}/s; libmodbus {lib:,.0f} ({ours / lib:.2f}×); pymodbus {py:,.0f} ({ours / py:.2f}×)"
    row("Back-to-back reads", "0.7× libmodbus, 1.5× pymodbus", result, ours >= 0.7 * lib and ours >= 1.5 * py)


def fleet(folder: Path) -> None:
    silent = [silent_host("127.0.0.1") for _ in range(16)]
    with server(DAMCTL, "simulate", "E3046", "--count", "240", "--json") as listing:
        targets = [module["target"] for module in json.loads(listing)]
        targets += [f"127.0.0.1:{host.getsockname()[1]}" for host in silent]
        file = str(folder / "fleet.damrec")
        done = run(DAMCTL, "record", *targets, "--interval", "100", "--duration", "22", "--output", file)
    # Of 200 beats after the first second, those with a good poll no more than 1.5 beats after the last.
    database = sqlite3.connect(file)
    on_time = 0
    for (table,) in database.execute(POLL_TABLES).fetchall():
        times = [t for (t,) in database.execute(f"SELECT time FROM {table} WHERE quality IS NULL")]
        pairs = zip(times, times[1:], strict=False)
        on_time += min(200, sum(b - a <= 150 for a, b in pairs if 1000 <= b - times[0] < 21_000))
    share, cores = on_time / (240 * 200), done.cpu_seconds / done.seconds
    result = f"{share:.2%} on time; {cores:.2f} cores; {done.megabytes:.0f} MB"
    met = share >= 0.99 and cores < 1 and done.megabytes < 300
    row("256 DAM-E3046 at 10 Hz, recorded, 16 silent", "99% on time; one core; 300 MB", result, met)


def delay_replies(listener: socket.socket, port: int) -> None:
    client, _ = listener.accept()
    with client, socket.create_connection(("127.0.0.1", port)) as module:
        while request := client.recv(512):
            module.sendall(request)
            time.sleep(0.3)
            client.sendall(module.recv(512))


def latency(_: Path) -> None:
    listener = socket.create_server(("127.0.0.1", 0))
    with server(DAMCTL, "simulate", "E3046", "--json") as listing:
        port = int(json.loads(listing)[0]["target"].split(":")[1])
        threading.Thread(target=delay_replies, args=(listener, port), daemon=True).start()
        target = f"127.0.0.1:{listener.getsockname()[1]}"
        lines = run(DAMCTL, "watch", target, "--interval", "1000", "--count", "22", "--json").out.splitlines()
    # The first poll follows the identification, off the beat.
    times = [datetime.fromisoformat(json.loads(line)["time"]).timestamp() for line in lines[1:]]
    drift = times[-1] - times[0] - 20
    result = f"21 samples span {20 + drift:.3f} s"
    row("1 s polls with 300 ms of latency", "no drift", result, abs(drift) < 0.05)


def sweep(_: Path) -> None:
    hosts = [silent_host("127.77.0.1")]
    port = hosts[0].getsockname()[1]
    hosts += [silent_host(f"127.77.0.{last}", port) for last in range(2, 255)]
    seconds = run(DAMCTL, "scan", "127.77.0.0/24", "--port", str(port)).seconds
    row("Sweep of a /24 of silent hosts", "two timeouts (2 s)", f"{seconds:.2f} s", seconds <= 2)


def ethernet(_: Path) -> None:
    program = str(BUILD / "tests/ethernet_tests")
    out = run(program, "--gtest_also_run_disabled_tests", "--gtest_filter=*TimeOf*").out
    waits = [int(ms) / 1000 for ms in re.findall(r"power cycle: (\d+) ms", out)]
    audit = int(re.findall(r"audit of .*: (\d+) ms", out)[0]) / 1000
    row("Commissioning, beyond the power cycle", "3 s each", f"{max(waits):.1f} s at most", max(waits) <= 3)
    row("Audit of 256 modules", "60 s", f"{audit:.1f} s", audit <= 60)


def reports(folder: Path) -> None:
    seconds = {}
    pdf = str(folder / "report.pdf")
    for modules in (1, 4, 16, 100, 1000):
        file = str(folder / f"{modules}.damrec")
        run(BENCH, "make", file, str(modules), "600")
        if modules >= 100:
            seconds[modules] = run(DAMCTL, "report", file, "--output", pdf, "--limit", "ch*=0..200").seconds
            continue
        # Each channel's noise crosses its own mean more than a hundred times.
        means = run(DAMCTL, "export", file, "--average", "3600").out.splitlines()[1].split(",")[1:13:2]
        limits = [part for i, mean in enumerate(means) for part in ("--limit", f"ch{i + 1}=..{mean}")]
        seconds[modules] = run(DAMCTL, "report", file, "--output", pdf, *limits).seconds
    row("Report on 100 modules", "2 s", f"{seconds[100]:.1f} s", seconds[100] <= 2)
    row("Report on 1,000", "linear", f"{seconds[1000]:.1f} s", seconds[1000] <= 11 * seconds[100])
    result = f"{seconds[1]:.2f}, {seconds[4]:.2f} and {seconds[16]:.2f} s"
    row("Reports of 600, 2,400 and 9,600 excursions", "linear", result, seconds[16] <= 4.4 * seconds[4])


@contextmanager
def simulated(count: int) -> Iterator[list[str]]:
    with ExitStack() as stack:
        rack = (DAMCTL, "simulate", "E3046", "--count", "250", "--json")
        listings = [stack.enter_context(server(*rack)) for _ in range(count // 250)]
        yield [module["target"] for listing in listings for module in json.loads(listing)]


def limits(folder: Path) -> None:
    limit = ("--limit", "ch*=-100..500")
    with simulated(1000) as targets:
        costs: list[list[float]] = [[], []]
        for turn in range(6):
            line = ("--interval", "500", "--count", "20", "--output", str(folder / f"cost{turn}.damrec"))
            done = run(DAMCTL, "record", *targets[:500], *line, *limit * (turn % 2))
            costs[turn % 2].append(done.cpu_seconds)
        plain, limited = (statistics.median(each) for each in costs)
        result = f"{limited:.2f} against {plain:.2f} CPU seconds: {limited / plain - 1:+.0%}"
        row("Limits on 500 recorded modules", "under 20% more", result, limited < 1.2 * plain)

        file = str(folder / "killed.damrec")
        command = (DAMCTL, "record", *targets, "--interval", "1000", "--output", file, *limit)
        with subprocess.Popen(command, stderr=subprocess.DEVNULL) as child:
            time.sleep(15)
            killed = time.time()
            child.kill()
    database = sqlite3.connect(file)
    tables = [table for (table,) in database.execute(POLL_TABLES).fetchall()]
    oldest = min(database.execute(f"SELECT max(time) FROM {table}").fetchone()[0] for table in tables)
    age = killed - oldest / 1000
    result = f"{len(tables)} modules stored; each one's last poll at most {age:.1f} s before the kill"
    row("Kill a recording of 1,000 at 1 Hz", "2 s", result, len(tables) == 1000 and age <= 2)


def days(folder: Path) -> None:
    opened, exported = [], []
    for hours in (24, 240):
        file = str(folder / f"{hours}h.damrec")
        run(BENCH, "make", file, "1", str(hours * 36_000))
        opened.append(run(BENCH, "open", file))
        exported.append(run(DAMCTL, "export", file, to=folder / "ours.csv"))
    (ms, ms10), (mb, mb10) = [int(each.out) for each in opened], [each.megabytes for each in opened]
    row("Open 24 h of 6 channels at 10 Hz", "1 s; 200 MB", f"{ms} ms; {mb:.0f} MB", ms <= 1000 and mb < 200)
    row("Open ten times that", "twice either", f"{ms10} ms; {mb10:.0f} MB", ms10 <= 2 * ms and mb10 <= 2 * mb)
    query = "SELECT * FROM polls_1"
    shell = run("sqlite3", "-csv", str(folder / "24h.damrec"), query, to=folder / "peer.csv")
    day, ten = exported
    result = f"{day.seconds:.2f} s; sqlite3 {shell.seconds:.2f} s; "
    result += f"{day.megabytes:.0f} MB, and {ten.megabytes:.0f} MB at ten times the length"
    met = day.seconds <= shell.seconds and ten.megabytes < 1.2 * day.megabytes
    row("Export that day", "no slower than `sqlite3`; flat memory", result, met)


def main() -> None:
    benchmarks: list[Callable[[Path], None]] = [frames, reads, fleet, latency, sweep, ethernet]
    benchmarks += [reports, limits, days]
    print("| Work | Target | Result | |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for benchmark in benchmarks:
            if benchmark.__name__ in sys.argv[2:] or len(sys.argv) == 2:
                benchmark(Path(folder))


if __name__ == "__main__":
    main()
