"""Choosing a family by what an algorithm needs."""

import itertools
import sys

from . import _native
from ._arguments import positive, whole
from ._family import Family


def families() -> dict[str, str]:
    """The name of each built-in family, and a line about it."""
    types = map(_native.builtin_type, itertools.count())
    return dict(filter(None, itertools.takewhile(bool, types)))


def _choose(independence: int, key_bits: int, range: int | None, max_c: float,
            max_size: int | None, use: str | None) -> tuple[str, str]:
    return _native.family_select(
        whole("independence", independence, 0, 256), whole("key_bits", key_bits, 1, 64),
        whole("range", range, 1, 2**64) % 2**64, positive("max_c", max_c),
        whole("max_size", max_size, 1, sys.maxsize), use)


def select(*, independence: int = 0, key_bits: int = 64, range: int | None = None,
           max_c: float = 2, max_size: int | None = None, use: str | None = None) -> Family:
    """The cheapest family that provably meets all of these needs. Every release gives the same.

    independence: any this many keys must have independent values; 0 asks only for few collisions.
    key_bits: integer keys are below 2**key_bits.
    range: values are below this. By default they have 64 bits, and any subset of those is good.
    max_c: how many times the probability for a truly random function is acceptable.
    max_size: the most bytes that one function may take.
    use: an algorithm, such as "bottom-k" or "count-min", whose theorem must cover the family.
    """
    return Family(_choose(independence, key_bits, range, max_c, max_size, use)[0])


def explain(*, independence: int = 0, key_bits: int = 64, range: int | None = None,
            max_c: float = 2, max_size: int | None = None, use: str | None = None) -> str:
    """What `select` chooses for these needs, and why, in a few sentences."""
    return _choose(independence, key_bits, range, max_c, max_size, use)[1]
