"""Fingerprints: 128-bit hashes of strings. They detect accidents, not tampering."""

from __future__ import annotations

import threading
from typing import overload

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._keys import Bytes, Keys, Strings, pack
from ._seed import Seed, SeedLike

HALVES = np.dtype([("lo", np.uint64), ("hi", np.uint64)])


def _joined(hi: int, lo: int) -> int:
    return hi << 64 | lo


class Fingerprint:
    """A fingerprint function. Only values from the same function can be compared."""

    def __init__(self, descriptor: str) -> None:
        self._function, self._descriptor = _native.fingerprint_parse(descriptor)

    @staticmethod
    def draw(seed: SeedLike = None) -> Fingerprint:
        """The function that the seed picks. With no seed, a fresh random one."""
        return Fingerprint(f"fingerprint@{Seed(seed).hex()}")

    @staticmethod
    def bound(size: int) -> float:
        """The probability, at most, that two strings of up to `size` bytes get one value."""
        return _native.fingerprint_bound(size)

    @property
    def descriptor(self) -> str:
        """The text that names this function for good."""
        return self._descriptor

    @overload
    def __call__(self, keys: Bytes, /) -> int: ...  # type: ignore[misc]
    @overload
    def __call__(self, keys: Keys, /) -> NDArray[np.void]: ...

    def __call__(self, keys: Bytes | Keys, /) -> int | NDArray[np.void]:
        """One string's value as an int, or many as an array with the fields "lo" and "hi"."""
        if isinstance(keys, (str, bytes, bytearray, memoryview)):
            return _joined(*_native.fingerprint_bytes(self._function, keys))
        packed = pack(keys)
        values = np.empty(packed.shape, HALVES)
        if isinstance(packed, Strings):
            _native.fingerprint_strings(values, self._function, packed.data, packed.offsets)
        elif packed.size:
            raise TypeError("fingerprints are of strings; for an array's bytes, give its .data")
        return values

    def stream(self, data: Bytes = b"") -> FingerprintStream:
        """Starts a string that arrives piece by piece."""
        stream = FingerprintStream(self)
        stream.update(data)
        return stream

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Fingerprint) and self._descriptor == other._descriptor

    def __hash__(self) -> int:
        return hash(self._descriptor)

    def __reduce__(self) -> tuple[type[Fingerprint], tuple[str]]:
        return Fingerprint, (self._descriptor,)

    def __repr__(self) -> str:
        return f"Fingerprint({self._descriptor!r})"


class FingerprintStream:
    """A string that is fingerprinted piece by piece, with the methods of hashlib's objects."""

    name = "hashfam-fingerprint"
    digest_size = 16
    block_size = 256

    def __init__(self, function: Fingerprint) -> None:
        self._function = function  # the stream points to it
        self._stream = _native.stream_new(function._function)
        self._lock = threading.Lock()

    def update(self, data: Bytes) -> None:
        with self._lock:
            _native.stream_update(self._stream, data)

    def digest(self) -> bytes:
        """The value of all the pieces so far, with its highest byte first. More may follow."""
        with self._lock:
            return _joined(*_native.stream_final(self._stream)).to_bytes(16, "big")

    def hexdigest(self) -> str:
        return self.digest().hex()

    def copy(self) -> FingerprintStream:
        other = FingerprintStream(self._function)
        with self._lock:
            other._stream = _native.stream_new(self._function._function, self._stream)
        return other

    __copy__ = copy


def fingerprint(data: Bytes = b"", *, seed: SeedLike = 0) -> FingerprintStream:
    """Like hashlib.sha256(data). With the seed 0, hexdigest() is what `hashfam sum` prints."""
    return Fingerprint.draw(seed).stream(data)
