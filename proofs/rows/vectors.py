"""Prints the Coq checks of the encoding of rows against the committed test vectors."""

from committed import coq_list, read
from string_checks import digest_definition, goal, string_hash

FIELDS = {"n": "Null", "i": "Integer ({})", "f": "Float {}", "s": "Bytes (patterned {})"}

# Coq computes slowly, so this field is checked only in the row that has every field.
SLOW = "s9000"


def main() -> None:
    vector = next(read("vectors_rows.txt"))
    rows = [
        (coq_list(FIELDS[field[0]].format(field[1:]) for field in line[2:]), int(line[1]))
        for line in vector.lines
        if line[0] == "row" and (SLOW not in line or len(line) > 4)
    ]
    print("From Hashfam Require Import string.Evaluate rows.Definitions.")
    print(digest_definition("f", vector))
    print(goal(f"fun row => {string_hash('f', vector)} (encoding row)", rows))


if __name__ == "__main__":
    main()
