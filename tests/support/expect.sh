# shellcheck shell=bash

# Fails unless the command succeeds, and its output holds the text.
expect() {
    local output
    output=$("${@:2}")
    [[ $output == *"$1"* ]] || { echo "'${*:2}' does not say '$1', but: $output" >&2; exit 1; }
}
