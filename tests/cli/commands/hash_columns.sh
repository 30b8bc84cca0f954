#!/bin/sh
# hashfam hash --column: the values, --append and the options. tests/cli/input/csv.c has the grammar.
# shellcheck source=tests/cli/common.sh
. "${srcdir:-.}/tests/cli/common.sh"

identity=carter-wegman
# appends TABLE EXPECTED ARGUMENT...: under the identity, --append makes the one into the other.
appends() {
    printf '%b' "$1" >table
    printf '%b' "$2" >expected
    shift 2
    run 0 hash $identity --coefficients 1,0 --append "$@" table
    cmp -s out expected || fail 'the output is not the table with one more column'
}

# One column gives what its keys give one to a line. An empty cell is the empty string.
printf 'id,name,hex\n-1,"Doe, ""J""",0a\n,,\n' >people
for spec in string tabulation:range=1000; do
    empty=$(echo | hashfam hash $spec --seed 1 --keys raw)
    run 0 hash $spec --seed 1 --column id people
    prints "$(echo -1 | hashfam hash $spec --seed 1)" "$empty"
    is_empty err
    run 0 hash $spec --seed 1 --column 2 --keys text people
    prints "$(echo 'Doe, "J"' | hashfam hash $spec --seed 1 --keys text)" "$empty"
    run 0 hash $spec --seed 1 --column hex --keys hex people
    prints "$(echo | hashfam hash $spec --seed 1 --keys file)" "$empty"
done
refuses "row 2, column 1: '-1'" hash carter-wegman:key_bits=32 --seed 1 --column id people

# Several columns are a row, in the order that they are asked for. The values are the model's.
if command -v python3 >/dev/null; then
    # modelled SPEC ROW...
    modelled() {
        PYTHONPATH=$top/tests/model python3 -B -c '
import sys, families, rows, seeds, specs
function = families.Function(specs.parse(sys.argv[1]), seeds.from_number(1))
for row in sys.argv[2:]:
    print(function.of_bytes(rows.encoding(eval(row))))' "$@" | cmp -s - out || fail 'not the values of rows'
    }
    printf 'a,b\n-1,18446744073709551615\n,0\n' >numbers
    for spec in string carter-wegman:key_bits=32; do
        run 0 hash $spec --seed 1 --column b --column a numbers
        modelled $spec '2**64 - 1, -1' '0, None'
    done
    printf 'a,b\nab,c\na,bc\n,"more than ""16"" bytes"\n' |
        run 0 hash string --seed 1 --keys text --column a --column 2
    modelled string 'b"ab", b"c"' 'b"a", b"bc"' 'b"", b"more than \"16\" bytes"'
fi

appends 'a,"b"\r\n"1"," x\r\ny "\r\n 2 ,""' 'a,"b",hash\r\n"1"," x\r\ny ",1\r\n 2 ,"",2\r\n' --column a
appends 'Title\na;b\nx,y;7\n\n' 'a;b;hash\nx,y;7;7\n' --column b --skip 1
appends '7\tx' '7\tx\t7\n' --column 1 --no-header
appends 'a\n7\n' 'a,hash\n7,7\n' --column a
appends '\0357\0273\0277a,b\n7,\0351\n' '\0357\0273\0277a,b,hash\n7,\0351,7\n' --column a
appends '\0377\0376a\0\t\0\0351\0\n\00007\0\t\0' 'a\t\0303\0251\thash\n7\t\t7\n' --column a
appends 'a,b\n' 'a,b,hash\n' --column a
is_empty err
for tab in tab '\t' "$(printf '\t')"; do
    appends 'a,b\tc\n1,2\t3\n' 'a,b\tc\thash\n1,2\t3\t3\n' --column c --delimiter "$tab"
done
appends 'a,hash\n1,2\n' 'a,hash,hash\n1,2,1\n' --column a
mentions err "already named 'hash'"

# Where a file does not quote its cells, each message about a quote leads to --no-quotes.
for titles in '"Heroes" live,Help' '"open,shut' '"open,shut"'; do
    printf 'id\ttitle\n1\t%s\n2\t%s\n' "${titles%,*}" "${titles#*,}" >songs
    hashfam hash string --seed 1 --column id songs >out 2>err || true
    mentions err --no-quotes
    run 0 hash string --seed 1 --keys text --column title --no-quotes songs
    cut -f 2 songs | hashfam hash string --seed 1 --keys text --skip 1 | cmp -s - out ||
        fail 'the quotes are not part of the keys'
    is_empty err
done
appends '"a,b\tc\n"x\t7\ny"\t9\n' '"a,b\tc\thash\n"x\t7\t7\ny"\t9\t9\n' --column c --no-quotes

# Each file has its own header, and --append prints one table.
printf 'id,x\n1,a' >first
printf 'id,x\n2,b\n' >second
printf 'x;id\nc;3\n' >other
run 0 hash $identity --coefficients 1,0 --column id first - other <second
prints 1 2 3
run 2 hash $identity --coefficients 1,0 --column id --append first second other
prints id,x,hash 1,a,1 2,b,2
mentions err 'other: its header'

# The rows before a bad one have their values.
printf 'id,x\n1,"a\nb"\n2\n3,c\n' | run 2 hash $identity --coefficients 1,0 --column id
prints 1
mentions err 'standard input, row 3 (line 4): the row is short'
gzip <first | refuses zcat hash string --seed 1 --column id
mkdir folder
refuses 'folder: cannot read it' hash string --seed 1 --column id folder
notices_full_disk hash string --seed 1 --column id first
seq 100000 >long
notices_full_disk hash string --seed 1 --column 1 --no-header --append long

for option in --append --no-header --no-quotes --delimiter=tab; do
    refuses 'add --column' hash string $option first
done
for delimiter in '' '"' x 1 ',,'; do
    refuses '--delimiter takes' hash string --column id --delimiter "$delimiter" first
done
refuses 'do not go together' hash string --column id --zero first
refuses 'no cells' hash string --column id --keys file first
seq -s , 257 >wide
# shellcheck disable=SC2046 # lists of words
{
    run 0 hash string --seed 1 --no-header $(seq -f --column=%g 256) wide
    refuses 'limit of 256' hash string --no-header $(seq -f --column=%g 257) wide
}
