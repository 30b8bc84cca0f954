"""Prints the Coq checks of the integer families against the committed test vectors."""

from typing import Iterator, List, Tuple

from committed import Vector, coq_list, read
from specs import Family

FILES = "vectors.txt", "vectors_integers.txt"

# Coq reads numbers and computes slowly. So only these functions get their long run of keys, and
# the others are left out if they have more coefficients than the limit.
THOROUGH = {
    "carter-wegman:p=2^89-1,key_bits=64,range=2^64",
    "polynomial:k=5,p=2^61-1,key_bits=32,range=2^61-1",
    "dot-product:digits=2,key_bits=64,range=2^61-1",
    "multiply-shift:key_bits=64,range=2^33",
    "multiply-add-shift:key_bits=64,range=1000",
    "pair-multiply-shift:key_bits=64,range=1000",
    "binary-polynomial:k=5,key_bits=64,range=1000",
    "tabulation:char_bits=8,key_bits=64,range=2^20",
    "tabulation:char_bits=8,key_bits=64,range=1000",
    "tornado:char_bits=8,derived=4,key_bits=64,range=1000",
    "tornado:char_bits=8,derived=4,key_bits=1,range=2",
}
MOST_COEFFICIENTS = 720


def numbers(values: List[int]) -> str:
    return coq_list(map(hex, values))


def term(family: Family) -> str:
    """The family as Definitions.v names it."""
    key_bits = [family.key_bits] if "char_bits" in family.own else []
    arguments = [*family.own.values(), *key_bits, family.range]
    return f"({family.name.replace('-', '_')} {' '.join(map(str, arguments))})"


def coefficients(family: Family, drawn: List[int]) -> str:
    if "char_bits" in family.own:
        size = 1 << family.own["char_bits"]
        tables = [numbers(drawn[first:first + size]) for first in range(0, len(drawn), size)]
        if family.name == "tornado":
            return f"({coq_list(tables[0::2])}, {coq_list(tables[1::2])})"
        return coq_list(tables)
    if "k" in family.own or "digits" in family.own:
        return numbers(drawn)
    return f"({', '.join(map(hex, drawn))})"


def claims(vector: Vector, f: str) -> Iterator[Tuple[str, str]]:
    """Statements about the function with the coefficients f, each with its proof."""
    family, last_key = term(vector.family), int(vector.lines[0][2])
    keys, values = zip(*vector.pairs("keys"))
    yield f"admits {family} {f} {last_key}", "is_drawn"
    yield f"map (hash {family} {f}) {coq_list(keys)} = {coq_list(values)}", "same_values"
    if vector.family.spec in THOROUGH:
        count, total = vector.fields("key-sum")
        hashed = f"fun i => hash {family} {f} (patterned_key {last_key + 1} i)"
        yield f"checksum (map ({hashed}) (below {count})) = {total}", "same_values"
    if vector.fields("digits"):
        value, *digits = vector.fields("digits")
        on_digits = family.replace("dot_product", "dot_product_digits")
        yield f"hash {on_digits} {f} {coq_list(digits)} = {value}", "same_values"


def main() -> None:
    vectors = [vector for name in FILES for vector in read(name) if vector.family.name != "string"]
    missing = THOROUGH - {vector.family.spec for vector in vectors}
    if missing:
        raise ValueError(f"no vectors for {sorted(missing)}")
    print("From Hashfam Require Import families.Evaluate.")
    for number, vector in enumerate(vectors):
        count = int(vector.fields("coefficients")[0])
        if count <= MOST_COEFFICIENTS or vector.family.spec in THOROUGH:
            print(f"\n(* {vector.family.spec} *)")
            print(f"Definition f{number} := {coefficients(vector.family, vector.coefficients())}.")
            for claim, proof in claims(vector, f"f{number}"):
                print(f"Goal {claim}.\nProof. {proof}. Qed.")


if __name__ == "__main__":
    main()
