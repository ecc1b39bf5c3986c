"""A day's backlog into real servers, beside curl."""

import socket
import subprocess
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

from harness import BENCH, DAMCTL, row, run

CURL = ("curl", "--silent", "--fail", "--noproxy", "*")


def batches_of(file: str, folder: Path) -> list[Path]:
    """Keeps the very requests that damctl sends."""
    batches: list[Path] = []

    class Sink(BaseHTTPRequestHandler):
        def do_POST(self) -> None:
            batches.append(folder / f"batch{len(batches)}")
            batches[-1].write_bytes(self.rfile.read(int(self.headers["Content-Length"])))
            self.send_response_only(204)
            self.end_headers()

    with HTTPServer(("127.0.0.1", 0), Sink) as sink:
        threading.Thread(target=sink.serve_forever, daemon=True).start()
        run(DAMCTL, "forward", file, "--to", f"http://127.0.0.1:{sink.server_port}/")
        sink.shutdown()
    return batches


@contextmanager
def empty_server(name: str, folder: Path) -> Iterator[str]:
    """Gives the URL that takes the writes."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        address = f"127.0.0.1:{probe.getsockname()[1]}"
    folder.mkdir()
    (folder / "influx.conf").write_text(
        'reporting-enabled = false\nreporting-disabled = true\nbind-address = "127.0.0.1:0"\n'
        f'[meta]\ndir = "meta"\n[data]\ndir = "data"\nwal-dir = "wal"\n[http]\nbind-address = "{address}"\n'
    )
    victoria = ["victoria-metrics", f"-httpListenAddr={address}", "-retentionPeriod=100y"]
    command = ["influxd", "run", "-config", "influx.conf"] if name == "InfluxDB" else victoria
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as child:
        try:
            while subprocess.run((*CURL, f"http://{address}/ping"), check=False).returncode != 0:
                assert child.poll() is None
                time.sleep(0.1)
            run(*CURL, f"http://{address}/query", "--data", "q=CREATE DATABASE plant")
            yield f"http://{address}/write?db=plant"
        finally:
            child.kill()


def forwarding(folder: Path) -> None:
    day, tenth = str(folder / "day.damrec"), str(folder / "tenth.damrec")
    run(BENCH, "make", day, "1", "864000")
    run(BENCH, "make", tenth, "1", "86400")
    batches = batches_of(day, folder)
    lines = sum(batch.read_bytes().count(b"\n") for batch in batches)
    for name in ("VictoriaMetrics", "InfluxDB"):
        with empty_server(name, folder / f"{name}-curl") as url:
            posts = (f'url = "{url}"\nfail\nnoproxy = "*"\ndata-binary = "@{batch}"\n' for batch in batches)
            (folder / "posts").write_text("next\n".join(posts))
            curl = run(*CURL, "--fail-early", "--config", str(folder / "posts"))
        with empty_server(name, folder / name) as url:
            ours, short = (run(DAMCTL, "forward", file, "--to", url) for file in (day, tenth))
        share = curl.seconds / ours.seconds
        result = f"{ours.seconds:.1f} s against {curl.seconds:.1f}: {share:.2f}×; "
        result += f"{ours.megabytes:.0f} MB, and {short.megabytes:.0f} MB for a tenth"
        met = share >= 0.5 and ours.megabytes < 1.2 * short.megabytes
        row(f"Forward a day ({lines:,} lines) to {name}", "0.5× `curl`; flat memory", result, met)
