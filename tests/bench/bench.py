"""Runs the benchmarks beside their peers, and prints the table of docs/performance.md.

Usage: bench.py BUILD_FOLDER [NAME...]
"""

import json
import re
import socket
import sqlite3
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from datetime import datetime
from pathlib import Path

from forwarding import forwarding
from harness import BENCH, BUILD, DAMCTL, POLL_TABLES, row, run, server, share_on_time, silent_host, simulated
from window import month, window


def frames(_: Path) -> None:
    for line in run(BENCH, "frames").out.splitlines():
        zoom, ours, peer = map(float, line.split())
        factor = 3 if zoom <= 100 else 1
        result = f"{ours:.1f} ms against {peer:.1f}: {peer / ours:.1f}×"
        row(
            f"Frame of 16 × 1M points, zoom {zoom:,g}",
            f"{factor}× QCustomPlot",
            result,
            peer >= factor * ours,
        )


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
    row("Back-to-back reads", "0.8× libmodbus", result, ours >= 0.8 * lib)


def fleet(folder: Path) -> None:
    for answering, quiet in ((240, 16), (1000, 0)):
        silent = [silent_host("127.0.0.1") for _ in range(quiet)]
        file = str(folder / f"fleet{answering}.damrec")
        with simulated(answering) as targets:
            targets += [f"127.0.0.1:{host.getsockname()[1]}" for host in silent]
            done = run(DAMCTL, "record", *targets, "--interval", "100", "--duration", "30", "--output", file)
        share, cores = share_on_time(file, answering, 100), done.cpu_seconds / done.seconds
        result = f"{share:.2%} on time; {cores:.2f} cores; {done.megabytes:.0f} MB"
        work = f"{answering + quiet:,} DAM-E3046 at 10 Hz, recorded" + (f", {quiet} silent" if quiet else "")
        row(work, "99% on time; one core", result, share >= 0.99 and cores < 1)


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
    benchmarks: list[Callable[[Path], None]] = [frames, reads, fleet, window, month, latency, sweep]
    benchmarks += [ethernet, reports, limits, days, forwarding]
    print("| Work | Target | Result | |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for benchmark in benchmarks:
            if benchmark.__name__ in sys.argv[2:] or len(sys.argv) == 2:
                benchmark(Path(folder))


if __name__ == "__main__":
    main()
