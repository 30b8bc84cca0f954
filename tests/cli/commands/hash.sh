#!/bin/sh
# hashfam hash: the function, the keys and the files. tests/cli/input/keys.c has the forms of a line.
# shellcheck source=tests/cli/common.sh
. "${srcdir:-.}/tests/cli/common.sh"

# ((3x + 4) mod 17) mod 6, by hand.
printf '0\n1\n5\n16\n' >small
run 0 hash carter-wegman:p=17,range=6 --coefficients 3,4 small
prints 4 1 2 1
is_empty err

# 2^60 * 16 = 8 mod 2^61-1, and -2^63 is the key 2^63, which ends in 8.
echo 16 | run 0 hash carter-wegman:p=2^61-1 --coefficients '2^60, 0'
prints 8
echo -9223372036854775808 | run 0 hash carter-wegman:range=10 --coefficients 1,0
prints 8

# The identity gives back its input, over many buffers.
awk 'BEGIN { for (i = 1; i <= 50000; i++) print i "0" i }' >many
run 0 hash carter-wegman --coefficients 1,0 many
cmp -s out many || fail 'the identity changed a key'

# A seed, its descriptor, and a fresh seed that is given again.
hashfam hash tabulation --seed 9 small >expected
descriptor=$(hashfam draw tabulation --seed 9)
run 0 hash "$descriptor" - <small
cmp -s out expected || fail 'the descriptor names another function'
run 0 hash tabulation small
! cmp -s out expected || fail 'the fresh seed is not fresh'
hashfam hash tabulation --seed "$(sed 's/.* //' err)" small | cmp -s - out || fail 'no repeat'

refuses 'leave out --seed' hash "$descriptor" --seed 9 small
refuses 'leave out --coefficients' hash "$descriptor" --coefficients 1 small
refuses 'do not go together' hash carter-wegman --seed 9 --coefficients 1,0 small
refuses 'cut off' hash "${descriptor%?}" small
refuses 'number 2' hash carter-wegman --coefficients 1,,2 small
refuses coefficient hash carter-wegman --coefficients 1 small
refuses coefficient hash carter-wegman --coefficients 0,1 small
refuses 'int, text, raw, hex, file' hash string --keys words small

# Each file has its own title, encoding and line numbers.
printf 'id\n1' >plain
printf '\377\376i\000\r\000\n\0002\000' >wide
run 0 hash carter-wegman --coefficients 1,0 --skip 1 plain wide
prints 1 2
refuses "plain, line 1: 'id'" hash tabulation --seed 1 plain
mentions err '--skip 1'
run 2 hash carter-wegman:key_bits=4 --coefficients 1,0 small
prints 0 1 5
mentions err 'small, line 4' 'from 0 to 15'
echo -1 | refuses "two's complement" hash carter-wegman:key_bits=32 --seed 1

# A word is one key as text, as a raw line and as a file; an integer is its 8 bytes, lowest first.
printf 'caf\303\251' >word
printf '\377\376c\000a\000f\000\351\000\r\000\n\000\r\000\n\000' >word16
for spec in string polynomial:k=3,range=2^60; do
    value=$(hashfam hash $spec --seed 1 --keys file word)
    run 0 hash $spec --seed 1 --keys text word word16
    prints "$value" "$value"
    run 0 hash $spec --seed 1 --keys raw word
    prints "$value"
done
printf '\002\001\000\000\000\000\000\000' | run 0 hash string --seed 1 --keys file
prints "$(echo 0x0102 | hashfam hash string --seed 1)"
printf 'ok\ncaf\351\n' | run 2 hash string --seed 1 --keys text
mentions err 'standard input, line 2' '--keys raw'

# Hex and --zero carry the bytes that a line cannot.
printf 'a\r\nb' >two_lines
value=$(hashfam hash string --seed 1 --keys file two_lines)
echo 610d0a62 | run 0 hash string --seed 1 --keys hex
prints "$value"
for kind in text raw; do
    printf 'title\000a\r\nb\000a\r\nb' | run 0 hash string --seed 1 --keys $kind --zero --skip 1
    prints "$value" "$value"
done
printf '1\0002\n\0003\000' | run 0 hash carter-wegman --coefficients 1,0 --zero
prints 1 2 3
refuses 'no lines to end with --zero' hash string --keys file --zero two_lines

# A file that takes several reads, and an empty one.
tr -d '\n' <many >long
: >empty
run 0 hash string --seed 1 --keys file long empty
prints "$(hashfam hash string --seed 1 --keys raw long)" \
    "$(echo | hashfam hash string --seed 1 --keys raw)"
refuses 'no lines to --skip' hash string --keys file --skip 1 long

# With coefficients, the digest is that of the seed 0.
coefficients=$(hashfam draw carter-wegman --seed 0 --json | sed -n 's/^ *"\([0-9]*\)"/\1/p')
run 0 hash carter-wegman --coefficients "$(echo "$coefficients" | tr -d '\n')" --keys text word
prints "$(hashfam hash carter-wegman --seed 0 --keys text word)"

mkdir folder
for kind in int file; do
    refuses 'absent: cannot open it' hash string --seed 1 --keys $kind absent small
    refuses 'folder: cannot read it' hash string --seed 1 --keys $kind folder
    notices_full_disk hash string --seed 1 --keys $kind many
done
refuses 'also the output' hash string --seed 1 out

# Names and lines reach the terminal as text.
refuses 'a\xff\x1b' hash string --seed 1 "$(printf 'a\377\033')"
printf '\033[2J\n' | refuses "'\\x1b[2J'" hash string --seed 1
