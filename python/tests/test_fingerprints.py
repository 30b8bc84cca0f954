"""Fingerprints, whole, streamed and in arrays."""

import numpy as np
import pytest

import hashfam

DATA = bytes(range(256)) * 200


def test_a_stream_works_as_hashlibs_do():
    stream = hashfam.fingerprint(DATA[:1000], seed=3)
    fork = stream.copy()
    stream.update(memoryview(DATA)[1000:])
    fork.update("é")
    f = hashfam.Fingerprint.draw(3)
    assert stream.hexdigest() == f"{f(DATA):032x}" == stream.digest().hex()
    assert fork.digest() == f(DATA[:1000] + "é".encode()).to_bytes(fork.digest_size, "big")


def test_the_default_is_the_tools(tool, tmp_path):
    (tmp_path / "file").write_bytes(DATA)
    assert f"\n{hashfam.fingerprint(DATA).hexdigest()} " in tool("sum", tmp_path / "file")


def test_arrays():
    f = hashfam.Fingerprint.draw(1)
    words = np.array([["", "pear"], ["é", "x" * 2000]])
    values = f(words)
    assert values.shape == (2, 2) and f([]).shape == (0,)
    assert [hi << 64 | lo for lo, hi in values.ravel().tolist()] == list(map(f, words.ravel()))
    assert hashfam.Fingerprint(f.descriptor) == f and f.bound(1024) <= 2**-120


@pytest.mark.parametrize("keys", [1, [1], np.ones(2), None])
def test_only_strings_have_fingerprints(keys):
    with pytest.raises(TypeError):
        hashfam.Fingerprint.draw(1)(keys)
