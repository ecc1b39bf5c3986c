"""Runs clang-tidy on a build tree's sources, except those that passed before with the same content.

Usage: tidy.py BUILD_FOLDER CACHE_FOLDER
"""

import hashlib
import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TIDY = "clang-tidy-19"


def output(command: list[str]) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def fingerprint(command: str, tools: str) -> str:
    """Covers the command and every project file that it reads, wherever the checkout lies."""
    words = shlex.split(command)
    del words[words.index("-o") : words.index("-o") + 2]
    inputs = shlex.split(output([*words, "-MM"]).replace("\\\n", " "))[1:]
    texts = [tools, command, *(Path(name).read_text() for name in inputs)]
    return hashlib.sha256("\0".join(texts).replace(str(ROOT), "").encode()).hexdigest()


def passes(entry: dict[str, str], build: Path, cache: Path, tools: str) -> bool:
    stamp = cache / fingerprint(entry["command"], tools)
    if stamp.exists():
        return True
    options = [f"--config-file={ROOT}/.clang-tidy", f"--header-filter=^{ROOT}/(app|core|ui|tests)/"]
    # g++ 12's flags, and its own library's use of what it has deprecated, are no faults of ours.
    options += ["--extra-arg=-Wno-unknown-warning-option", "--extra-arg=-Wno-deprecated-declarations"]
    command = [TIDY, "--quiet", f"-p={build}", *options, entry["file"]]
    result = subprocess.run(command, capture_output=True, text=True)
    print("clang-tidy", os.path.relpath(entry["file"], ROOT), flush=True)
    if result.returncode != 0:
        print(result.stdout, result.stderr, flush=True)
        return False
    stamp.touch()
    return True


def main() -> int:
    build, cache = Path(sys.argv[1]).resolve(), Path(sys.argv[2])
    cache.mkdir(parents=True, exist_ok=True)
    tools = output([TIDY, "--version"]) + (ROOT / ".clang-tidy").read_text()
    entries = json.loads((build / "compile_commands.json").read_text())
    # What Qt's tools generate is not ours to lint.
    ours = [e for e in entries if "/Unity/" in e["file"] or not Path(e["file"]).is_relative_to(build)]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda entry: passes(entry, build, cache, tools), ours))
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
