#!/usr/bin/env bash
# Builds the fuzzer and runs it on the named parsers, or on all, one after the other:
#   tests/fuzz/run.sh [SECONDS] [PARSER...]
# Each parser's corpus, log and failing inputs stay in build/fuzz/runs/PARSER.
set -euo pipefail
cd "$(dirname "$0")/../.."
# shellcheck source=packaging/debian-packages.sh
source packaging/debian-packages.sh

seconds=40
if [[ ${1:-} =~ ^[1-9][0-9]*$ ]]; then
    seconds=$1
    shift
fi

install_missing "${build_packages[@]}" "${test_packages[@]}" "${fuzz_packages[@]}"
cmake --preset fuzz >/dev/null
cmake --build --preset fuzz >&2

fuzzer=build/fuzz/tests/dam_fuzz
known=$("$fuzzer")
mapfile -t parsers <<<"$known"
(($# == 0)) || parsers=("$@")
for parser in "${parsers[@]}"; do
    if ! grep -qxF -e "$parser" <<<"$known"; then
        echo "No parser is called $parser. The parsers are: ${known//$'\n'/ }" >&2
        exit 2
    fi
done

# A fuzzer that aborts cannot remove its own files.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

status=0
for parser in "${parsers[@]}"; do
    folder=build/fuzz/runs/$parser
    mkdir -p "$folder/corpus"
    if TMPDIR=$scratch nice "$fuzzer" --parser="$parser" --seed-into="$folder/corpus" -max_total_time="$seconds" \
        -timeout=10 -artifact_prefix="$folder/" "$folder/corpus" >"$folder/log" 2>&1; then
        echo "$parser: $(grep '^Done' "$folder/log")"
    else
        echo "$parser: FAILED, see $folder/log"
        grep -aE 'what\(\)|^SUMMARY|^Test unit' "$folder/log" || true
        status=1
    fi
done
exit "$status"
