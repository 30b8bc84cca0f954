"""From whatever holds a user's keys to the arrays that the C library takes."""

from collections.abc import Iterable
from typing import Any, NamedTuple, Union

import numpy as np
from numpy.typing import NDArray

from . import _native

Words = NDArray[np.uint64]
Bytes = Union[str, bytes, bytearray, memoryview]
Key = Union[int, "np.integer[Any]", Bytes]
Keys = Union[NDArray[Any], Iterable[Key]]


class Strings(NamedTuple):
    """String i is data[offsets[i]:offsets[i + 1]]."""

    shape: tuple[int, ...]
    data: bytes
    offsets: Words


def pack_strings(strings: list[Any], shape: tuple[int, ...]) -> Strings:
    offsets = np.empty(len(strings) + 1, np.uint64)
    try:
        return Strings(shape, _native.pack_strings(offsets, strings), offsets)
    except TypeError:
        if not any(isinstance(key, (bytearray, memoryview)) for key in strings):
            raise
    return pack_strings([bytes(key) if isinstance(key, (bytearray, memoryview)) else key
                         for key in strings], shape)


def _pack_list(keys: list[Any], shape: tuple[int, ...]) -> Words | Strings:
    """NumPy is not asked, since it would round a list of large integers to floats."""
    if keys and isinstance(keys[0], (str, bytes, bytearray, memoryview)):
        return pack_strings(keys, shape)
    words = np.empty(shape, np.uint64)
    _native.pack_integers(words, tuple(keys))
    return words


def _pack_array(keys: NDArray[Any]) -> Words | Strings:
    if np.ma.is_masked(keys):  # type: ignore[no-untyped-call]
        raise ValueError("a masked key has no value; Hash.columns takes it as a null")
    keys = np.asarray(keys)
    if keys.dtype.kind in "iub":
        wide = np.int64 if keys.dtype.kind == "i" else np.uint64
        return np.require(keys, wide, ["C", "A"]).view(np.uint64)
    if keys.dtype.kind in "USOT":
        return _pack_list(keys.ravel().tolist(), keys.shape)
    raise TypeError(f"keys are integers or strings, not {keys.dtype}; Hash.columns takes floats")


def pack(keys: Key | Keys) -> Words | Strings:
    """One key has the shape (). A contiguous array of 64-bit integers is not copied."""
    if isinstance(keys, (int, str, bytes, bytearray, memoryview)):
        return _pack_list([keys], ())
    if hasattr(keys, "__array__"):
        return _pack_array(np.asanyarray(keys))
    if not isinstance(keys, Iterable):
        raise TypeError(f"a key is an int, str or bytes, not {type(keys).__name__}")
    listed = keys if isinstance(keys, list) else list(keys)
    return _pack_list(listed, (len(listed),))
