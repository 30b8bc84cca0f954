"""Prints the test vectors of 1.0.0, which are never edited. New cases get a generator of their own.

The model owes nothing to the library. It is written from docs/format.md and docs/string.md alone.
"""

from typing import Iterable, Iterator, Sequence

import cases
import seeds
import specs
from families import Function, dot
from specs import WORD

LEGEND = """\
# Test vectors for docs/format.md, made by tests/model/generate.py. Numbers are decimal.
#
#   seed N SEED                    the seed from the number N
#   child PARENT I SEED            child I of a seed
#   spec CANONICAL SPELLING        the rest of the line is a spelling of the canonical spec
#   refused SPELLING               the rest of the line is no spec
#   function DESCRIPTOR U-1 M-1    the function of the next lines, and its last key and value
#   coefficients N SUM C...        their number, the checksum of each one's low and high word, and
#                                  the first few
#   keys KEY:VALUE...              values of integer keys
#   key-sum N SUM                  the checksum of the values of the patterned keys 0 to N - 1
#   digits VALUE DIGIT...          the value of a caller's vector
#   strings LENGTH:VALUE...        values of patterned strings
#   string-sum N SUM               the checksum of those of the lengths 0 to N - 1
#
# With G = 0x9e3779b97f4a7c15, and sums and products mod 2^64:
#   Patterned key i is 2^(i div 3) + (i mod 3) - 1 below i = 192 and i*i*G from there, then mod U.
#   Byte j of the patterned string of length L is the top byte of (L + j)*(L + j)*G.
#   A checksum s starts at 0. Each word w makes it t xor (t >> 32), where t = (s + w + 1)*G."""

GOLDEN = 0x9E3779B97F4A7C15
KEY_COUNT = 319  # 256 + 63, so that a kernel of any width up to 64 also has its longest tail


def scattered(i: int) -> int:
    return i * i * GOLDEN % WORD


def patterned_key(i: int, universe: int) -> int:
    return ((1 << i // 3) + i % 3 - 1 if i < 192 else scattered(i)) % universe


BYTES = bytes(scattered(i) >> 56 for i in range(2 * max(cases.LENGTHS)))


def patterned_string(length: int) -> bytes:
    return BYTES[length:2 * length]


def checksum(words: Iterable[int]) -> int:
    total = 0
    for word in words:
        total = (total + word + 1) * GOLDEN % WORD
        total ^= total >> 32
    return total


def line(*fields: object) -> str:
    return " ".join(map(str, fields))


def seed_lines() -> Iterator[str]:
    for number in 0, 1, 42, 0x0102030405060708, 2**32, WORD - 1:
        yield line("seed", number, seeds.from_number(number).hex())
    for parent in bytes(32), bytes(range(224, 256)):
        for index in 0, 1, 0x0102030405060708, WORD - 1:
            yield line("child", parent.hex(), index, seeds.child(parent, index).hex())


def spec_lines(spellings: Sequence[str], refused: Sequence[str]) -> Iterator[str]:
    for spelling in spellings:
        yield line("spec", specs.parse(spelling).spec, spelling)
    for spelling in refused:
        try:
            yield line("spec", specs.parse(spelling).spec, spelling)
        except ValueError:
            yield line("refused", spelling)


def integer_lines(function: Function) -> Iterator[str]:
    family, coefficients = function.family, function.coefficients
    universe, m = family.universe, family.range
    yield line("function", function.descriptor, universe - 1, m - 1)
    words = (word for c in coefficients for word in (c % WORD, c // WORD))
    yield line("coefficients", len(coefficients), checksum(words), *coefficients[:2])
    edges = {0, 1, 2**32 % universe, (1 << family.key_bits - 1) - 1, universe - 1}
    yield line("keys", *(f"{key}:{function.of_integer(key)}" for key in sorted(edges)))
    keys = (patterned_key(i, universe) for i in range(KEY_COUNT))
    yield line("key-sum", KEY_COUNT, checksum(map(function.of_integer, keys)))
    if family.name == "dot-product" and len(coefficients) <= 16:
        digits = [m - 1 - i % m for i in range(len(coefficients))]
        yield line("digits", dot(coefficients, digits, m), *digits)


def string_lines(function: Function, lengths: Sequence[int], summed: int) -> Iterator[str]:
    def value(length: int) -> int:
        return function.of_bytes(patterned_string(length))

    for first in range(0, len(lengths), 8):
        yield line("strings", *(f"{n}:{value(n)}" for n in lengths[first:first + 8]))
    yield line("string-sum", summed, checksum(map(value, range(summed))))


def function_lines(spec: str, lengths: Sequence[int], summed: int) -> Iterator[str]:
    # A seed that depends on the spec alone, so that a new case changes no other's lines.
    function = Function(specs.parse(spec), seeds.from_number(checksum(spec.encode())))
    yield ""
    yield from integer_lines(function)
    yield from string_lines(function, lengths, summed)


def main() -> None:
    print(LEGEND, "", *seed_lines(), "", *spec_lines(cases.SPELLINGS, cases.REFUSED), sep="\n")
    for spec in dict.fromkeys(cases.ON_ALL_LENGTHS + cases.FUNCTIONS):
        if spec in cases.ON_ALL_LENGTHS:
            print(*function_lines(spec, cases.LENGTHS, 1300), sep="\n")
        else:
            print(*function_lines(spec, [5, 1025], 41), sep="\n")


if __name__ == "__main__":
    main()
