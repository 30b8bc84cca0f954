#!/bin/sh
# Races `hashfam hash --column` with Miller's `cut`, which only picks the columns, on a million rows.
# shellcheck source=bench/tool/common.sh
. "$(dirname "$0")/common.sh"
rows=1000000

# table QUOTE: five columns, with the text in these quotes.
table() {
    mawk -v rows=$rows -v q="$1" '{ word[NR] = $0 } END {
        print "id,name,email,amount,note"
        for (i = 0; i < rows; i++) {
            name = word[i * 7919 % NR + 1]
            other = word[i % NR + 1]
            printf "%d,%s,%s,%.2f,%s\n", i, q name q, q other "@example.org" q, i % 9973 / 7,
                q other (q ? ", " q q name q q : " " name) q
        }
    }' $words
}

# race_columns LABEL FILE OPTIONS MILLER_VERB: one round, since Miller takes seconds.
race_columns() {
    race "$1" $rows 1 "\"\$hashfam\" hash string --seed 1 $3 \"\$scratch/$2\"" \
        "mlr --csv $4 \"\$scratch/$2\""
}

table '' >"$scratch/plain"
table '"' >"$scratch/quoted"

echo "The tool: $rows rows of CSV. Nanoseconds a row, then speed over $(mlr --version)."
heading columns Miller
race_columns 'two of text, with --append' plain '--keys text --column name --column email --append' \
    'cut -f name,email'
race_columns 'one of text, with quotes and commas in it' quoted '--keys text --column note' 'cut -f note'
echo
