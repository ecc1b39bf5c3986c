# shellcheck shell=bash
# Bash completion for damctl. The words come from damctl itself, by calls that reach no module.

_damctl() {
    local damctl=$1 word=$2 before=$3 command=${COMP_WORDS[1]} words='' model
    local models='DAM-E3025 DAM-E3013 DAM-E3046 DAM-E3070D DAM-3708'
    if ((COMP_CWORD == 1)); then
        words="--help --version $("$damctl" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]\+\).*/\1/p')"
    elif [[ $word == -* ]]; then
        words=$("$damctl" "$command" --help 2>/dev/null | sed -n 's/^  \(-h,\)\?\(--[a-z-]\+\).*/\2/p')
    else
        case $before in
        --model) words=$models ;;
        --baud) words='600 1200 2400 4800 9600 19200 38400 57600 115200' ;;
        --framing) words='7E1 7O1 7N2 8N1 8E1 8O1' ;;
        --fx-format) words='1 4' ;;
        eeprom) words='read write' ;;
        --workspace | --output | --serial | read | write) ;;
        *)
            if [[ $command == points || $command == simulate ]]; then
                words=$models
            elif [[ $command == read || $command == write || $before == --points ]]; then
                words=$(for model in $models; do "$damctl" points "$model" | sed '1d; s/ .*//'; done | sort -u)
            fi
            ;;
        esac
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -o default -F _damctl damctl
