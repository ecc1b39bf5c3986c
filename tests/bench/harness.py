"""What all benchmarks share."""

import json
import os
import socket
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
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


@contextmanager
def simulated(count: int) -> Iterator[list[str]]:
    with ExitStack() as stack:
        sizes = [min(250, count - first) for first in range(0, count, 250)]
        racks = [server(DAMCTL, "simulate", "E3046", "--count", str(size), "--json") for size in sizes]
        yield [module["target"] for rack in racks for module in json.loads(stack.enter_context(rack))]


def share_on_time(file: str, modules: int, interval_ms: int) -> float:
    """Of the beats in the last 20 s, those with a good poll no more than 1.5 beats after the last."""
    database = sqlite3.connect(file)
    query = "SELECT time FROM {} WHERE quality IS NULL"
    tables = [table for (table,) in database.execute(POLL_TABLES).fetchall()]
    polls = [[t for (t,) in database.execute(query.format(table))] for table in tables]
    end = max(times[-1] for times in polls if times) - 1000
    beats, on_time = 20_000 // interval_ms, 0
    for times in polls:
        pairs = zip(times, times[1:], strict=False)
        on_time += min(beats, sum(b - a <= 1.5 * interval_ms for a, b in pairs if end - 20_000 < b <= end))
    return on_time / (modules * beats)
