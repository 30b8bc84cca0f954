"""Rows, one at a time and from columns."""

from collections.abc import Iterable, Sequence
from typing import Any, Union

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._keys import Bytes, Words, pack_strings

Field = Union[int, float, Bytes, np.generic, None]
Column = Union[NDArray[Any], Iterable[Field]]

# The values of hf_column_type.
NUMBER_TYPES = {"i1": 1, "i2": 2, "i4": 3, "i8": 4, "u1": 5, "u2": 6, "u4": 7, "u8": 8,
                "f4": 9, "f8": 10}
STRING_TYPE = 12

# What the C library lacks, and a type that holds each of its values exactly.
WIDENED = {"b1": "u1", "f2": "f4"}


def _code(dtype: np.dtype[Any]) -> str:
    code = f"{dtype.kind}{dtype.itemsize}"
    return WIDENED.get(code, code)


def _plain(field: object) -> object:
    if isinstance(field, np.generic) and _code(field.dtype) in NUMBER_TYPES:
        return field.item()
    if isinstance(field, (bytearray, memoryview)):
        return bytes(field)
    return None if field is np.ma.masked else field


def hash_row(function: _native.Hash, fields: tuple[Field, ...]) -> int:
    try:
        return _native.hash_row(function, fields)
    except TypeError:
        fields = tuple(map(_plain, fields))  # type: ignore[arg-type]
    return _native.hash_row(function, fields)


def _array_or_list(column: Column) -> NDArray[Any] | list[Field]:
    """An array of numbers, or else a list."""
    if isinstance(column, (str, bytes)):
        raise TypeError("a column is an array or a sequence, not a string; for one row use .row()")
    if not hasattr(column, "__array__"):
        return column if isinstance(column, list) else list(column)
    array = np.asanyarray(column)
    if array.ndim != 1:
        raise ValueError(f"a column has one dimension, not the shape {array.shape}")
    if array.dtype.kind in "USOT":
        return list(array.tolist())
    if _code(array.dtype) not in NUMBER_TYPES:
        raise TypeError(f"a column holds integers, floats or strings, not {array.dtype}")
    return array


def _validity(nulls: NDArray[np.bool_]) -> NDArray[np.uint8]:
    return np.packbits(~nulls, bitorder="little")


def _layout(column: NDArray[Any] | list[Field]) -> tuple[object, ...] | None:
    """The column as Arrow lays it out, or None if it is a list with numbers in it."""
    if not isinstance(column, list):
        code = _code(column.dtype)
        nulls = np.ma.getmask(column)  # type: ignore[no-untyped-call]
        return (NUMBER_TYPES[code], np.require(np.asarray(column), code, ["C"]), None,
                _validity(nulls) if nulls.ndim else None)
    kinds = set(map(type, column))
    if not kinds <= {str, bytes, type(None)}:
        return None
    validity = None
    if type(None) in kinds:
        validity = _validity(np.array([field is None for field in column]))
        column = [field or "" for field in column]
    strings = pack_strings(column, (len(column),))
    return STRING_TYPE, strings.data, strings.offsets, validity


def hash_columns(function: _native.Hash, given: Sequence[Column]) -> Words:
    columns = [_array_or_list(column) for column in given]
    lengths = [len(column) for column in columns]
    if len(set(lengths)) != 1:
        raise ValueError(f"give one column or more, all of one length, not {lengths}")
    layouts = tuple(map(_layout, columns))
    if any(layout is None for layout in layouts):
        # No one type of array holds every list exactly: think of -1 beside 2**63, or 1 beside 1.0.
        rows = zip(*(column if isinstance(column, list) else column.tolist() for column in columns))
        return np.fromiter((hash_row(function, row) for row in rows), np.uint64, lengths[0])
    values = np.empty(lengths[0], np.uint64)
    _native.hash_columns(values, function, layouts)
    return values
