"""Seeds."""

from __future__ import annotations

import operator
from typing import SupportsIndex, Union

from . import _native

SeedLike = Union["Seed", SupportsIndex, str, bytes, None]


class Seed:
    """32 bytes that pick a function from a family.

    Make one from a number below 2**64, from 64 hex digits, from 32 bytes, or from nothing for a
    fresh random one. Wherever a seed is asked for, you may give any of these in its place.
    """

    def __init__(self, seed: SeedLike = None) -> None:
        if seed is None:
            self._bytes = _native.seed_random()
        elif isinstance(seed, (Seed, bytes)):
            self._bytes = bytes(seed)
            if len(self._bytes) != 32:
                raise ValueError(f"a seed has 32 bytes, not {len(self._bytes)}")
        elif isinstance(seed, str):
            self._bytes = _native.seed_parse(seed)
        elif 0 <= operator.index(seed) < 2**64:
            self._bytes = _native.seed_parse(str(operator.index(seed)))
        else:
            raise OverflowError("a number that names a seed is from 0 to 2**64 - 1")

    def derive(self, index: int) -> Seed:
        """The child with this index. Different children serve as independent seeds."""
        return Seed(_native.seed_derive(self._bytes, index))

    def hex(self) -> str:
        return self._bytes.hex()

    def __bytes__(self) -> bytes:
        return self._bytes

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Seed) and self._bytes == other._bytes

    def __hash__(self) -> int:
        return hash(self._bytes)

    def __reduce__(self) -> tuple[type[Seed], tuple[str]]:
        return Seed, (self.hex(),)

    def __repr__(self) -> str:
        return f"Seed({self.hex()!r})"
