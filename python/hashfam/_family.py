"""Families, and the functions and banks that are drawn from them."""

from __future__ import annotations

import sys
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, overload

import numpy as np

from . import _native
from ._arguments import whole
from ._keys import Key, Keys, Strings, Words, pack
from ._rows import Column, Field, hash_columns, hash_row
from ._seed import Seed, SeedLike

# Drawing a bank cannot be interrupted, so a mistaken count must not get to fill the memory.
BANK_BYTES = 2**32
FUNCTION_OVERHEAD = 4096


@dataclass(frozen=True)
class Guarantee:
    """What is proven of a family, with m = max_value + 1."""

    universality: float  # two keys collide with probability at most this over m; 0: no bound
    independence: int  # any this many keys have independent values,
    independence_c: float  # up to this factor
    max_key: int
    max_value: int
    any_bits: bool  # the same holds for any subset of a value's bits
    function_size: int  # in bytes


class Family:
    """A kind of hash function with its parameters fixed, such as "tabulation:range=2^20"."""

    def __init__(self, spec: str) -> None:
        self._family = _native.family_parse(spec)
        self._spec, self._backend, facts = _native.family_facts(self._family)
        self._guarantee = Guarantee(*facts)

    @property
    def spec(self) -> str:
        """The canonical spec, which states every parameter."""
        return self._spec

    @property
    def name(self) -> str:
        return self._spec.partition(":")[0]

    @property
    def backend(self) -> str:
        """The instructions that hash its arrays here. All give the same values."""
        return self._backend

    @property
    def guarantee(self) -> Guarantee:
        return self._guarantee

    def bytes_bound(self, size: int) -> float:
        """The probability, at most, that two strings of up to `size` bytes become one key."""
        return _native.family_bytes_bound(self._family, size)

    def row_bound(self, fields: int, size: int = 0) -> float:
        """The same for two rows of up to that many fields, with `size` bytes of strings each."""
        return _native.family_row_bound(self._family, whole("fields", fields, 0, sys.maxsize), size)

    def draw(self, seed: SeedLike = None) -> Hash:
        """The function that the seed picks. With no seed, a fresh random one."""
        return Hash(f"{self._spec}@{Seed(seed).hex()}")

    def bank(self, count: int, seed: SeedLike = None) -> Bank:
        """`count` independent functions."""
        return Bank(self, count, seed)

    def _refusal(self, keys: Words) -> ValueError:
        most = self._guarantee.max_key
        key = int(keys[keys > np.uint64(most)][0])
        negative = f" (or {key - 2**64})" if key >= 2**63 else ""
        return ValueError(f"the key {key}{negative} is outside the universe of {self._spec}, "
                          f"which is 0 to {most}")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Family) and self._spec == other._spec

    def __hash__(self) -> int:
        return hash(self._spec)

    def __reduce__(self) -> tuple[type[Family], tuple[str]]:
        return Family, (self._spec,)

    def __repr__(self) -> str:
        return f"Family({self._spec!r})"


class Hash(_native.Hash):
    """One function of a family. Hash(descriptor) makes it again, on any machine.

    Call it with an int, str or bytes for an int. Call it with a NumPy array or any other collection
    of those for a uint64 array of the same shape. A negative int is taken as two's complement, and
    a str as its UTF-8.
    """

    if TYPE_CHECKING:  # the base class's __call__ is the fast way in
        @overload
        def __call__(self, key: Key, /) -> int: ...  # type: ignore[misc]
        @overload
        def __call__(self, keys: Keys, /) -> Words: ...
        def __call__(self, keys: Key | Keys, /) -> int | Words: ...

    @cached_property
    def family(self) -> Family:
        return Family(self.descriptor.partition("@")[0])

    @property
    def seed(self) -> Seed:
        return Seed(self.descriptor.partition("@")[2])

    def row(self, *fields: Field) -> int:
        """The value of one row of ints, floats, strings and Nones."""
        return hash_row(self, fields)

    def columns(self, *columns: Column) -> Words:
        """The value of each row, as `row` gives it. None and masked elements are nulls."""
        return hash_columns(self, columns)

    def _hash_packed(self, keys: Words | Strings) -> Words:
        values = np.empty(keys.shape, np.uint64)
        if isinstance(keys, Strings):
            _native.hash_strings(values, self, keys.data, keys.offsets)
        elif not _native.hash_integers(values, self, keys):
            raise self.family._refusal(keys)
        return values

    def _hash_other(self, keys: Key | Keys) -> int | Words:
        if not isinstance(keys, np.ndarray):
            values = self._hash_packed(pack(keys))
            return values if values.ndim else int(values)
        if keys.flags.f_contiguous and not keys.flags.c_contiguous:
            return self._hash_packed(pack(keys.T)).T
        return self._hash_packed(pack(keys))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Hash) and self.descriptor == other.descriptor

    def __hash__(self) -> int:
        return hash(self.descriptor)

    def __reduce__(self) -> tuple[type[Hash], tuple[str]]:
        return Hash, (self.descriptor,)

    def __repr__(self) -> str:
        return f"Hash({self.descriptor!r})"


class Bank:
    """Independent functions from one family, as sketches use them.

    Function i is family.draw(seed.derive(i)), so a larger bank starts with the smaller one.
    A bank whose functions would take more than about 4 GiB is refused.
    """

    def __init__(self, family: Family, count: int, seed: SeedLike = None) -> None:
        self._family = family
        most = BANK_BYTES // (family.guarantee.function_size + FUNCTION_OVERHEAD)
        self._count = whole("count", count, 1, most)
        self._seed = Seed(seed)
        self._bank = _native.bank_draw(family._family, self._count, bytes(self._seed))

    @property
    def family(self) -> Family:
        return self._family

    @property
    def seed(self) -> Seed:
        return self._seed

    @cached_property
    def _functions(self) -> list[Hash]:
        return [self._family.draw(self._seed.derive(i)) for i in range(self._count)]

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, index: int) -> Hash:
        return self._functions[index]

    def __call__(self, keys: Key | Keys) -> Words:
        """Each key's value under each function, along a new last axis."""
        packed = pack(keys)
        if isinstance(packed, Strings):
            return np.stack([function._hash_packed(packed) for function in self._functions], -1)
        values = np.empty((*packed.shape, self._count), np.uint64)
        if not _native.bank_hash(values, self._bank, packed):
            raise self._family._refusal(packed)
        return values

    def minima(self, keys: Keys) -> Words:
        """Each function's least value over all the keys, as in MinHash. 2**64 - 1 for no keys."""
        packed = pack(keys)
        if isinstance(packed, Strings):
            return np.array([function._hash_packed(packed).min() for function in self._functions])
        minima = np.full(self._count, 2**64 - 1, np.uint64)
        if not _native.bank_min(minima, self._bank, packed):
            raise self._family._refusal(packed)
        return minima

    def __reduce__(self) -> tuple[type[Bank], tuple[Any, ...]]:
        return Bank, (self._family, self._count, self._seed)

    def __repr__(self) -> str:
        return f"Bank({self._family!r}, {self._count}, {self._seed!r})"
