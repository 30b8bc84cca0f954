# Bash completion for hashfam. It reads the commands, options and families from the tool itself,
# and does not need the bash-completion package.

_hashfam_ask() {
    "${COMP_WORDS[0]/#\~/$HOME}" "$@" 2>/dev/null
}

# Each option of a command on a line, with what the help calls its value if it takes one.
_hashfam_options() {
    _hashfam_ask "$@" --help | sed -nE '/^Options:/,/^$/s/^  (--[a-z-]+( [^ ]+)?).*/\1/p'
}

_hashfam_offer() {
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen "$@")
}

_hashfam_offer_files() {
    compopt -o filenames 2>/dev/null
    _hashfam_offer -f -- "$1"
}

# _hashfam_offer_values 'OPTION VALUE' WORD
_hashfam_offer_values() {
    local values=
    case $1 in
    --library* | --svg* | --output*) _hashfam_offer_files "$2" ;;
    --for*)
        values='chaining linear-probing cuckoo perfect bloom count-min count-sketch second-moment
            minhash hyperloglog bottom-k'
        ;;
    --strategy*) values='linear chaining quadratic double cuckoo perfect all' ;;
    --set*) values='random consecutive cube intervals' ;;
    *' '[a-z]*'|'*) values=$(tr '|' ' ' <<<"${1#* }") ;;
    esac
    _hashfam_offer -W "$values" -- "$2"
}

_hashfam_offer_operands() {
    case $1 in
    describe | draw | hash | verify | probe)
        _hashfam_offer -W "$(_hashfam_ask list | sed -n 's/^\([a-z][a-z0-9-]*\) .*/\1/p')" -- "$2"
        ;;
    esac
    case $1 in
    hash | verify | probe) ((COMP_CWORD == 2)) || _hashfam_offer_files "$2" ;; # after the spec
    sum | perfect | find) _hashfam_offer_files "$2" ;;
    esac
}

_hashfam() {
    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]}
    local command=${COMP_WORDS[1]} options with_value
    COMPREPLY=()
    if ((COMP_CWORD == 1)) || [[ $command == help ]]; then
        _hashfam_offer -W "$(_hashfam_ask --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')
            $(_hashfam_options)" -- "$word"
        return
    fi
    # Bash makes three words of --name=value.
    if [[ $word == = ]]; then
        word=
    elif [[ $before == = ]]; then
        before=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    options=$(_hashfam_options "$command")
    if [[ $before == --?* ]] && with_value=$(grep -F -e "$before " <<<"$options"); then
        _hashfam_offer_values "$with_value" "$word"
    elif [[ $word == -* ]]; then
        _hashfam_offer -W "$(cut -d ' ' -f 1 <<<"$options")" -- "$word"
    else
        _hashfam_offer_operands "$command" "$word"
    fi
}

complete -F _hashfam hashfam
