"""The package against the independent model's vectors, whose files start with their legends."""

import numpy as np
import pytest

import hashfam

WORD = 2**64
GOLDEN = 0x9E3779B97F4A7C15
SCATTERED = np.arange(1 << 17, dtype=np.uint64) ** 2 * np.uint64(GOLDEN)
BYTES = (SCATTERED >> np.uint64(56)).astype(np.uint8).tobytes()


def patterned_key(i):
    return 2 ** (i // 3) + i % 3 - 1 if i < 192 else int(SCATTERED[i])


def patterned_string(length):
    return BYTES[length:2 * length]


def checksum(values):
    total = 0
    for value in values.tolist():
        total = (total + value + 1) * GOLDEN % WORD
        total ^= total >> 32
    return total


def lines(path):
    """Each line's first word, and the rest."""
    return [line.partition(" ")[::2] for line in path.read_text().splitlines()
            if line and line[0] != "#"]


def check_function_line(h, kind, fields):
    if kind in ("keys", "strings"):
        keys, values = zip(*(map(int, pair.split(":")) for pair in fields))
        keys = keys if kind == "keys" else list(map(patterned_string, keys))
        assert tuple(map(h, keys)) == tuple(h(keys).tolist()) == values
    elif kind == "key-sum":
        universe = h.family.guarantee.max_key + 1
        keys = np.array([patterned_key(i) % universe for i in range(int(fields[0]))], np.uint64)
        assert checksum(h(keys)) == int(fields[1])
    elif kind == "string-sum":
        assert checksum(h(map(patterned_string, range(int(fields[0]))))) == int(fields[1])
    else:
        assert kind in ("coefficients", "digits")


@pytest.mark.parametrize("name", ["vectors.txt", "vectors_integers.txt"])
def test_seeds_specs_and_values(top, name):
    h = None
    for kind, rest in lines(top / "tests/model" / name):
        fields = rest.split()
        if kind == "seed":
            assert hashfam.Seed(int(fields[0])).hex() == fields[1]
        elif kind == "child":
            assert hashfam.Seed(fields[0]).derive(int(fields[1])).hex() == fields[2]
        elif kind == "spec":
            assert hashfam.Family(rest.partition(" ")[2]).spec == fields[0]
        elif kind == "refused":
            with pytest.raises(ValueError):
                hashfam.Family(rest)
        elif kind == "function":
            h = hashfam.Hash(fields[0])
            proven = h.family.guarantee
            assert [h.descriptor, str(proven.max_key), str(proven.max_value)] == fields
        else:
            check_function_line(h, kind, fields)
    assert h


def field_of(text):
    kind, number = text[0], int(text[1:] or 0)
    if kind == "f":
        return np.uint64(number).view(np.float64)
    return patterned_string(number) if kind == "s" else {"n": None, "i": number}[kind]


def test_rows(top):
    rows = 0
    for kind, rest in lines(top / "tests/model/vectors_rows.txt"):
        if kind == "function":
            h = hashfam.Hash(rest)
        else:
            value, *fields = rest.split()
            assert h.row(*map(field_of, fields)) == int(value)
            rows += 1
    assert rows > 50


def test_fingerprints(top):
    strings = 0
    for kind, rest in lines(top / "tests/model/vectors_fingerprints.txt"):
        if kind == "function":
            f = hashfam.Fingerprint(rest)
            continue
        size, value = int(rest.split()[0]), rest.split()[1]
        if kind == "string-sum":
            assert checksum(f(map(patterned_string, range(size))).view(np.uint64)) == int(value)
        else:
            string = b"\xff" * size if kind == "ones" else patterned_string(size)
            assert f.stream(string).hexdigest() == f"{f(string):032x}" == value
            strings += 1
    assert strings > 20
