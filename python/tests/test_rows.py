"""Columns give the values of their rows."""

import numpy as np
import pytest

import hashfam

h = hashfam.Family("string").draw(seed=1)
NULLS = [0, 1, 0, 0, 0, 0, 0, 0, 0, 1]


@pytest.mark.parametrize("column", [
    *(np.arange(-5, 5).astype(dtype) for dtype in "? i1 >i2 i4 i8 u1 u2 >u4 u8 f2 >f4 f8".split()),
    np.arange(30)[::-3],
    np.ma.array(np.arange(10.0), mask=NULLS),
    np.ma.array(list("abcdefghij"), mask=NULLS),
    ["", None, b"\xff", "é", "x" * 2000] * 2,
    [-1, 2**64 - 1, 1, 1.0, None, "1", np.int8(3), np.float32(0.1), bytearray(b"a"), True],
])
def test_columns_give_their_rows_values(column):
    fields = column if isinstance(column, list) else column.tolist()
    words = list("klmnopqrst")
    assert h.columns(column).tolist() == [h.row(field) for field in fields]
    assert h.columns(words, column).tolist() == [h.row(*row) for row in zip(words, fields)]
    assert h.columns(column[:0]).shape == (0,)


def test_fields_are_compared_by_value():
    assert h.row(np.uint8(5), -0.0, "é") == h.row(5, np.float32(0), "é".encode())
    distinct = [(-1,), (2**64 - 1,), (0,), (0.0,), (None,), ("",), (), ("ab", "c"), ("a", "bc")]
    assert len({h.row(*row) for row in distinct}) == len(distinct)


@pytest.mark.parametrize("call, refusal", [
    (lambda: h.row(2**64), OverflowError),
    (lambda: h.row(-2**63 - 1), OverflowError),
    (lambda: h.row([1]), TypeError),
    (lambda: h.row(np.datetime64(1, "ns")), TypeError),
    (lambda: h.row("\ud800"), UnicodeEncodeError),
    (lambda: h(1, 2), TypeError),
    (lambda: h.columns(), ValueError),
    (lambda: h.columns(np.ones(2), np.ones(3)), ValueError),
    (lambda: h.columns(np.ones((2, 2))), ValueError),
    (lambda: h.columns(np.ones(2, complex)), TypeError),
    (lambda: h.columns("ab"), TypeError),
])
def test_refusals(call, refusal):
    with pytest.raises(refusal):
        call()
