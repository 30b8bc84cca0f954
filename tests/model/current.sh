#!/bin/sh
# The committed vectors are what the model gives: generate.py writes vectors.txt, and each
# generate_NAME.py writes vectors_NAME.txt.
set -eu
model=${srcdir:-.}/tests/model

if ! command -v python3 >/dev/null; then
    echo 'skipped: the model needs python3'
    exit 77
fi
for generator in "$model"/generate*.py; do
    name=${generator##*/generate}
    vectors=$model/vectors${name%.py}.txt
    if ! python3 -B "$generator" | diff "$vectors" -; then
        echo "FAILED: the model and $vectors differ. A released value never changes," >&2
        echo 'and new cases go in a new file.' >&2
        exit 1
    fi
done
