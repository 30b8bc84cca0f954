"""Prints the Coq checks of the fingerprint against the committed test vectors."""

from typing import List, Tuple

from committed import MODEL
from fingerprint import Fingerprint
from string_checks import definition, goal, numbers

# Coq computes slowly, so of the longest strings only one is checked: a full block and a byte.
ALL_UP_TO = 1281
TWO_BLOCKS = 16385


def pairs(lines: List[List[str]], kind: str) -> List[Tuple[int, int]]:
    found = [(int(line[1]), int(line[2], 16)) for line in lines if line[0] == kind]
    return [(n, value) for n, value in found if n <= ALL_UP_TO or n == TWO_BLOCKS]


def main() -> None:
    first = (MODEL / "vectors_fingerprints.txt").read_text(encoding="ascii").split("\n\n")[1]
    lines = [line.split() for line in first.splitlines()]
    f = Fingerprint(bytes.fromhex(lines[0][1].split("@")[1]))
    halves = (f"({h.a:#x}, {numbers(h.c)}, ({numbers(h.q)}, {h.r:#x}))" for h in f.halves)
    print("From Hashfam Require Import string.Evaluate fingerprint.Definitions.")
    print(definition("f", f"({numbers(f.k)}, {', '.join(halves)})", "fingerprint_draws"))
    print(goal("fun L => fingerprint f (patterned L)", pairs(lines, "string")))
    print(goal("fun L => fingerprint f (repeat 255 (Z.to_nat L))", pairs(lines, "ones")))


if __name__ == "__main__":
    main()
