"""Prints the Coq checks of the string hash against the committed test vectors."""

from typing import Iterator

from committed import Vector, read
from string_checks import digest_definition, goal, string_hash

# Both values of `mix`, three ranges, and a family that takes strings as narrower keys.
SPECS = [
    "string:mix=1,key_bits=64,range=2^64",
    "string:mix=0,key_bits=64,range=1000",
    "string:mix=1,key_bits=64,range=2^64-1",
    "multiply-add-shift:key_bits=32,range=2^64",
]

# Coq computes slowly, so few of the longest strings are checked: a full block, a second block of
# one stripe and of two, and three blocks.
ALL_UP_TO = 2049
LONGER = 8192, 8193, 8321, 16385


def checks(name: str, vector: Vector) -> Iterator[str]:
    family = vector.family
    strings = [(n, value) for n, value in vector.pairs("strings") if n <= ALL_UP_TO or n in LONGER]
    yield digest_definition(name, vector)
    if family.name == "string":
        yield goal(f"fun x => {string_hash(name, vector)} (key_bytes x)", vector.pairs("keys"))
        yield goal(f"fun L => {string_hash(name, vector)} (patterned L)", strings)
    else:
        a, b = vector.coefficients()
        key = f"string_key {family.universe} {name} (patterned L)"
        yield goal(f"fun L => scale (top ({a} * {key} + {b})) {family.range}", strings)


def main() -> None:
    vectors = {vector.family.spec: vector for vector in read()}
    print("From Hashfam Require Import string.Evaluate.")
    for number, spec in enumerate(SPECS):
        print(*checks(f"f{number}", vectors[spec]), sep="\n")


if __name__ == "__main__":
    main()
