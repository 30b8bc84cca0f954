#!/bin/sh
# The tool on a terminal, and on a pipe that does not block. Skipped where there is no Python.
# shellcheck source=tests/cli/common.sh
. "${srcdir:-.}/tests/cli/common.sh"

command -v python3 >/dev/null || exit 77

# on_terminal TERM ARGUMENT...: all that the terminal is sent goes to the file `out`.
on_terminal() {
    kind=$1
    shift
    ran=$*
    TERM=$kind python3 -c 'import pty, sys; pty.spawn(sys.argv[1:])' "$HASHFAM" "$@" </dev/null >out
}

erased=$(printf '\r\033[K')
on_terminal xterm verify tabulation --independent 3 --draws 2000 --seed 1
mentions out 'verifying [' '##] 100%' "${erased}tabulation:"
on_terminal xterm probe tabulation --slots 256 --seed 1
mentions out 'filling tables [' "${erased}256 distinct keys"
on_terminal dumb probe tabulation --slots 256 --seed 1
mentions out '256 distinct keys'
! grep -q 'filling' out || fail 'a terminal that cannot erase got a bar'

# A message is broken between words to fit the terminal, and is one line anywhere else.
printf 'caf\351\n' >latin
run 2 hash string --seed 1 --keys text latin
[ "$(wc -l <err)" -eq 1 ] || fail 'the message was wrapped in a file'
# shellcheck disable=SC2016 # for the inner shell
python3 -c 'import pty, sys; pty.spawn(sys.argv[1:])' sh -c 'stty cols 40 && "$@"' sh \
    "$HASHFAM" hash string --seed 1 --keys text latin </dev/null | tr -d '\r' >out
! grep -q '.\{41\}' out || fail 'a line is wider than the terminal'
paste -s -d ' ' out | cmp -s - err || fail 'wrapping changed the words'
mentions out 'hashfam: latin, line 1: the text is not' 'iconv -f WINDOWS-1252 -t UTF-8'

# The second key is sent only after the first value has come, so a read finds the pipe empty.
ran='hash, from a pipe that does not block'
python3 - "$HASHFAM" >out <<'END' || fail 'it did not wait for more'
import os, subprocess, sys, time
keys, sender = os.pipe()
os.set_blocking(keys, False)
command = [sys.argv[1], "hash", "carter-wegman", "--coefficients", "1,0"]
tool = subprocess.Popen(command, stdin=keys, stdout=subprocess.PIPE, text=True)
for key in b"7\n", b"8\n":
    os.write(sender, key)
    print(tool.stdout.readline(), end="")
    time.sleep(0.1)
os.close(sender)
sys.exit(tool.wait())
END
prints 7 8
