"""Every way to hold keys gives the values of the same keys one by one, or is refused."""

import array
import sys
import threading
import tracemalloc

import numpy as np
import pytest

import hashfam

h = hashfam.Family("tabulation").draw(seed=1)
INTEGER_TYPES = [order + kind + size for order in "<>" for kind in "iu" for size in "1248"]


def one_by_one(keys):
    return [one_by_one(key) for key in keys] if isinstance(keys, list) else h(keys)


@pytest.mark.parametrize("dtype", INTEGER_TYPES)
def test_any_integer_type_shape_and_stride(dtype):
    limits = np.iinfo(dtype)
    flat = np.array([limits.min, limits.max, *range(22)], dtype)
    cube = flat.reshape(2, 3, 4)
    unaligned = np.frombuffer(b"x" + flat.tobytes(), dtype, offset=1)
    for keys in (flat, flat[::-3], flat[:0], flat[1:2].reshape(()), cube, cube.T, cube[:, 1:, ::2],
                 cube[:, :0], np.broadcast_to(flat, (2, 24)), unaligned):
        values = h(keys)
        assert values.dtype == np.uint64 and values.shape == keys.shape
        assert values.tolist() == one_by_one(keys.tolist())
    assert h(flat[0]) == h(limits.min) and type(h(flat[0])) is int


def test_negative_integers_are_as_in_the_tool(tool):
    keys = [-1, -2**63, 2**63, 2**64 - 1]
    printed = tool("hash", h.descriptor, stdin="\n".join(map(str, keys)))
    assert h(keys).tolist() == one_by_one(keys) == list(map(int, printed.split()))


def test_collections():
    keys = [3, -1, 2**63 + 1, True, np.int8(-5)]
    wanted = [h(int(key)) for key in keys]
    for collection in keys, tuple(keys), iter(keys), np.array(keys, object), dict.fromkeys(keys):
        assert h(collection).tolist() == wanted
    assert h(array.array("h", [3, -1])).tolist() == wanted[:2]
    assert h([]).shape == (0,)


def test_strings():
    words = ["", "pear", "é", "\U0001f350", "a\0b", "x" * 100_000]
    encoded = [word.encode() for word in words]
    wanted = one_by_one(encoded)
    assert one_by_one(words) == wanted
    for collection in (words, tuple(encoded), np.array(words), np.array(encoded),
                       np.array(words, object), list(map(bytearray, encoded))):
        assert h(collection).tolist() == wanted
    assert h(np.array(words).reshape(2, 3).T).tolist() == [wanted[i::3] for i in range(3)]
    assert h(bytearray(b"pear")) == h(memoryview(b"p-e-a-r")[::2]) == wanted[1]


@pytest.mark.parametrize("keys, refusal", [
    (1.0, TypeError), (None, TypeError), (np.float64(1), TypeError), (np.ones(3), TypeError),
    ([1, 2.0], TypeError), ([1, "a"], TypeError), (["a", 1], TypeError), ([[1]], TypeError),
    (np.zeros(1, "M8[s]"), TypeError), (np.ma.array([1, 2], mask=[0, 1]), ValueError),
    (2**64, OverflowError), (-2**63 - 1, OverflowError), ([1, 10**5000], OverflowError),
    ("\ud800", UnicodeEncodeError), (["a", "\udc80"], UnicodeEncodeError),
    (np.array(["\ud800"]), UnicodeEncodeError),
], ids=lambda value: type(value).__name__)
def test_nothing_is_rounded_or_wrapped(keys, refusal):
    with pytest.raises(refusal):
        h(keys)


@pytest.mark.parametrize("keys", [17, [1, 17], np.array([[1, 17]]), np.int8(-1)])
def test_a_key_outside_the_universe_is_named(keys):
    family = hashfam.Family("carter-wegman:p=17")
    for call in family.draw(1), family.bank(2, 1), family.bank(2, 1).minima:
        with pytest.raises(ValueError, match=r"key (17|\d+ \(or -1\)) is outside .* 0 to 16"):
            call(keys)


@pytest.mark.parametrize("dtype, order", [(np.int64, "C"), (np.uint64, "C"), (np.uint64, "F")])
def test_contiguous_words_are_not_copied(dtype, order):
    keys = np.zeros((1000, 100), dtype, order)
    tracemalloc.start()
    h(keys)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert keys.nbytes <= peak < 1.1 * keys.nbytes


ZEROS = np.zeros(1 << 18, np.uint64)
BYTES = ZEROS.tobytes()


@pytest.mark.parametrize("call, keys", [
    (h, ZEROS), (h, BYTES), (h, [BYTES]), (h.columns, ZEROS), (h.family.bank(2, 1).minima, ZEROS),
    (hashfam.fingerprint().update, BYTES),
], ids=range(6))
def test_long_calls_release_the_gil(call, keys):
    """Threads are told not to take turns, so the other thread runs only if a call lets it."""
    gate = threading.Lock()
    gate.acquire()
    ran = []
    other = threading.Thread(target=lambda: ran.append(gate.acquire()))
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        other.start()
        gate.release()
        for _ in range(100_000):
            if ran:
                break
            call(keys)
        assert ran
    finally:
        sys.setswitchinterval(interval)
        other.join()
