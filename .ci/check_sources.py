"""Runs clang-tidy on each source, and compiles each for Windows with MinGW against Debian's Qt headers.

It leaves out what has passed before with the same content.

Usage: check_sources.py LINUX_BUILD_FOLDER WINDOWS_BUILD_FOLDER CACHE_FOLDER
"""

import hashlib
import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TIDY = "clang-tidy-19"
MINGW = "x86_64-w64-mingw32-g++-posix"
PORTABLE_HEADERS = ["CLI", "tl", "gtest", "gmock", "rapidcheck", "rapidcheck.h"]


@dataclass
class Source:
    path: str
    compiler: str
    flags: list[str]


@dataclass
class Check:
    source: Source
    command: list[str]


def output(command: list[str]) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def sources(build: Path) -> list[Source]:
    found = []
    for entry in json.loads((build / "compile_commands.json").read_text()):
        # What Qt's tools generate is not ours to check.
        if "/Unity/" in entry["file"] or not Path(entry["file"]).is_relative_to(build):
            words = shlex.split(entry["command"])
            found.append(Source(entry["file"], words[0], words[1 : words.index("-o")]))
    return found


def portable_headers(build: Path) -> Path:
    """A folder of links, as /usr/include also holds Linux's C library."""
    folder = build / "portable-headers"
    folder.mkdir(exist_ok=True)
    for name in PORTABLE_HEADERS:
        (folder / name).unlink(missing_ok=True)
        (folder / name).symlink_to(Path("/usr/include") / name)
    return folder


def for_windows(source: Source, headers: Path) -> Source:
    flags = [flag.replace("/linux-g++", "/win32-g++") for flag in source.flags if flag != "-fPIC"]
    return Source(source.path, MINGW, [*flags, "-DUNICODE", "-isystem", str(headers)])


def tidy(source: Source, *more: str) -> Check:
    ours = f"^{ROOT}/(app|core|privileged|ui|tests)/"
    options = [f"--config-file={ROOT}/.clang-tidy", f"--header-filter={ours}"]
    # g++ 12's flags, and its own library's use of what it has deprecated, are no faults of ours.
    flags = [*source.flags, "-Wno-unknown-warning-option", "-Wno-deprecated-declarations", *more]
    return Check(source, [TIDY, "--quiet", *options, source.path, "--", *flags])


def mingw_flags_for_clang() -> list[str]:
    """clang does not find the C++ library in the folder where Debian keeps it."""
    library = Path(output([MINGW, "-print-libgcc-file-name"]).strip()).parent / "include/c++"
    return ["--target=x86_64-w64-mingw32", f"-isystem{library}", f"-isystem{library}/x86_64-w64-mingw32"]


def compiling(source: Source) -> Check:
    options = ["-O0", "-Wa,-mbig-obj", "-c", "-o", os.devnull]
    return Check(source, [source.compiler, *source.flags, *options, source.path])


def fingerprint(check: Check, tools: str) -> str:
    """Covers the command and every project file that it reads, wherever the checkout lies."""
    rule = output([check.source.compiler, *check.source.flags, "-MM", check.source.path])
    inputs = shlex.split(rule.replace("\\\n", " "))[1:]
    texts = [tools, *check.command, *(Path(name).read_text() for name in inputs)]
    return hashlib.sha256("\0".join(texts).replace(str(ROOT), "").encode()).hexdigest()


def passes(check: Check, cache: Path, tools: str) -> bool:
    stamp = cache / fingerprint(check, tools)
    if stamp.exists():
        return True
    result = subprocess.run(check.command, capture_output=True, text=True)
    print(check.command[0], os.path.relpath(check.source.path, ROOT), flush=True)
    if result.returncode != 0:
        print(result.stdout, result.stderr, flush=True)
        return False
    stamp.touch()
    return True


def main() -> int:
    linux_build, windows_build, cache = (Path(name).resolve() for name in sys.argv[1:])
    cache.mkdir(parents=True, exist_ok=True)
    tools = output([TIDY, "--version"]) + output([MINGW, "--version"]) + (ROOT / ".clang-tidy").read_text()
    headers = portable_headers(windows_build)
    windows = [for_windows(source, headers) for source in sources(windows_build)]
    only_windows = [source for source in windows if Path(source.path).name.startswith("windows")]
    checks = [
        *(tidy(source, *mingw_flags_for_clang()) for source in only_windows),
        *(tidy(source) for source in sources(linux_build)),
        *(compiling(source) for source in windows),
    ]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda check: passes(check, cache, tools), checks))
    return 0 if only_windows and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
