"""Reads the committed test vectors, for the vectors.py that turn them into Coq checks."""

from pathlib import Path
from typing import Iterable, Iterator, List, NamedTuple, Tuple

import specs
from families import Function
from generate import checksum

MODEL = Path(specs.__file__).parent


class Vector(NamedTuple):
    """A function of a vectors file, with the lines that follow it, split into words."""

    family: specs.Family
    seed: bytes
    lines: List[List[str]]

    def fields(self, kind: str) -> List[str]:
        return [field for line in self.lines if line[0] == kind for field in line[1:]]

    def pairs(self, kind: str) -> List[Tuple[int, int]]:
        """The inputs and values on the `keys` or `strings` lines."""
        halves = (field.split(":") for field in self.fields(kind))
        return [(int(given), int(value)) for given, value in halves]

    def coefficients(self) -> List[int]:
        """The file holds only their checksum, so the model expands the seed."""
        drawn = Function(self.family, self.seed).coefficients
        total = checksum(word for c in drawn for word in (c % specs.WORD, c // specs.WORD))
        if [str(len(drawn)), str(total)] != self.fields("coefficients")[:2]:
            raise ValueError(f"{self.family.spec}: these are not the committed coefficients")
        return drawn


def read(name: str = "vectors.txt") -> Iterator[Vector]:
    for paragraph in (MODEL / name).read_text(encoding="ascii").split("\n\n"):
        lines = [line.split() for line in paragraph.splitlines() if line]
        if lines and lines[0][0] == "function":
            spec, seed = lines[0][1].split("@")
            yield Vector(specs.parse(spec), bytes.fromhex(seed), lines)


def coq_list(items: Iterable[object]) -> str:
    return "[" + "; ".join(map(str, items)) + "]"
