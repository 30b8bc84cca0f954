"""Prints the test vectors of rows, from a model that is written from the docs alone."""

import struct
from typing import List

import seeds
import specs
from families import Function
from generate import checksum, line, patterned_string
from rows import Field, encoding

LEGEND = """\
# Test vectors for docs/rows.md, made by tests/model/generate_rows.py.
#
#   function DESCRIPTOR    the function of the next lines
#   row VALUE FIELD...     the value of a row
#
# A field is n for null, iN for the integer N, fN for the double whose bits are the number N, or sN
# for the patterned string of length N, which vectors.txt defines. Numbers are decimal."""

INTEGERS = ["i0", "i1", "i-1", f"i{2**63 - 1}", f"i{2**63}", f"i{-2**63}", f"i{2**64 - 1}"]
# Both zeros, 1, a subnormal, both infinities, and three NaNs.
FLOATS = [f"f{bits}" for bits in (0, 1 << 63, 0x3FF << 52, 1, 0x7FF << 52, 0xFFF << 52,
                                  0x7FF8 << 48, 0xFFF8 << 48, (0x7FF << 52) + 1)]
STRINGS = [f"s{length}" for length in (0, 1, 3, 4, 8, 9, 15, 16, 17, 32, 33, 1008, 1009, 9000)]
FIELDS = ["n"] + INTEGERS + FLOATS + STRINGS

MIXED: List[List[str]] = [
    [], ["i1", "i2"], ["i2", "i1"], ["i7", "i7"], ["n", "n"], ["i-7", "s4", "n"],
    ["s20", "i5", "s40", "s3", "s16"], ["s500", "s480"], ["s500", "s481"], FIELDS,
]
WIDE = [[f"i{i - 9}" for i in range(count)] for count in (64, 65)]


def field_of(text: str) -> Field:
    if text == "n":
        return None
    number = int(text[1:])
    if text[0] == "f":
        return float(struct.unpack("<d", struct.pack("<Q", number))[0])
    return number if text[0] == "i" else patterned_string(number)


def print_rows(spec: str, rows: List[List[str]]) -> None:
    function = Function(specs.parse(spec), seeds.from_number(checksum(spec.encode())))
    print("", line("function", function.descriptor), sep="\n")
    for row in rows:
        print(line("row", function.of_bytes(encoding([field_of(text) for text in row])), *row))


def main() -> None:
    print(LEGEND)
    print_rows("string", [[field] for field in FIELDS] + [[field, "i1"] for field in FIELDS]
               + MIXED + WIDE)
    for spec in "string:mix=0,range=1000003", "tabulation", "polynomial:k=5,key_bits=32":
        print_rows(spec, [["i1"]] + MIXED)


if __name__ == "__main__":
    main()
