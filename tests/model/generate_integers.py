"""Prints the vectors of the integer families that vectors.txt lacks. That file has the legend."""

from cases import each
from generate import function_lines, spec_lines

PAIR = "pair-multiply-shift"
FUNCTIONS = [
    PAIR,
    *each(PAIR + ":key_bits=", [32, 33, "1,range=2"]),
    *each(PAIR + ":range=", [1, 3, 1000, "2^20", "2^31", "2^31+1", "2^32-1"]),
]


def main() -> None:
    print("# Made by tests/model/generate_integers.py. vectors.txt has the legend.\n")
    refused = each(PAIR + ":", ["range=2^32+1", "range=2^64", "k=2", "m=7,range=7"])
    print(*spec_lines([PAIR, PAIR + ":range=0x100000000", PAIR + ":m=7"], refused), sep="\n")
    for spec in FUNCTIONS:
        print(*function_lines(spec, [5, 1025], 41), sep="\n")


if __name__ == "__main__":
    main()
