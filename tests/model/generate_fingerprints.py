"""Prints the test vectors of fingerprints, from a model that is written from the docs alone."""

import seeds
from fingerprint import Fingerprint
from generate import checksum, line, scattered
from specs import WORD

LEGEND = """\
# Test vectors for docs/fingerprints.md, made by tests/model/generate_fingerprints.py.
# vectors.txt defines patterned strings and checksums.
#
#   function DESCRIPTOR    the function of the next lines
#   string LENGTH VALUE    the fingerprint of a patterned string, in hex
#   ones LENGTH VALUE      that of a string of bytes that are all 255
#   string-sum N SUM       the checksum of the low and then the high word of the fingerprints of the
#                          patterned strings of the lengths 0 to N - 1"""

LENGTHS = [0, 1, 3, 4, 7, 8, 9, 15, 16, 17, 32, 33, 128, 129, 256, 1023, 1024, 1025, 1280, 1281,
           4099, 16128, 16129, 16383, 16384, 16385, 16640, 32768, 32769, 50000]


def patterned_string(length: int) -> bytes:
    return bytes(scattered(length + j) >> 56 for j in range(length))


def main() -> None:
    print(LEGEND)
    for seed, summed in (seeds.from_number(0), 1300), (bytes(range(32)), 41):
        function = Fingerprint(seed)
        print("", line("function", function.descriptor), sep="\n")
        for length in LENGTHS:
            print(line("string", length, f"{function(patterned_string(length)):032x}"))
        for length in 16, 1024, 16384:
            print(line("ones", length, f"{function(bytes([255]) * length):032x}"))
        values = (function(patterned_string(length)) for length in range(summed))
        words = (word for value in values for word in (value % WORD, value // WORD))
        print(line("string-sum", summed, checksum(words)))


if __name__ == "__main__":
    main()
