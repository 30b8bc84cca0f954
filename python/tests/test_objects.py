"""Selecting, describing and pickling, and banks."""

import json
import pickle
import subprocess
import sys

import numpy as np
import pytest

import hashfam


def test_select_and_describe_agree_with_the_tool(tool):
    family = hashfam.select(independence=5, key_bits=32, range=1024)
    assert family.spec + "\n" == tool("select", "--independence", "5", "--key-bits", "32",
                                      "--range", "1024")
    assert hashfam.select(use="cuckoo", range=2**64).spec + "\n" == tool("select", "--for=cuckoo")
    assert family.name in hashfam.explain(independence=5, key_bits=32, range=1024)
    assert family.draw(42).descriptor + "\n" == tool("draw", family.spec, "--seed", "42")
    listed = tool("list", "--json")
    assert len(hashfam.families()) >= 10
    assert all(json.dumps(name) in listed for name in hashfam.families())
    assert f"hashfam {hashfam.__version__}\n" in tool("--version")


def test_guarantees_are_those_of_the_theorems():
    family = hashfam.Family("multiply-shift:key_bits=20,range=2^8")
    proven = family.guarantee
    assert (proven.universality, proven.independence, proven.any_bits) == (2, 0, False)
    assert (proven.max_key, proven.max_value) == (2**20 - 1, 255)
    assert hashfam.Family("string").bytes_bound(1024) == 2**-63
    assert 0 < hashfam.Family("string").row_bound(3, 10**6) < 2**-58


@pytest.mark.parametrize("call, message", [
    (lambda: hashfam.Family("nonesuch"), "nonesuch"),
    (lambda: hashfam.Family("carter-wegman:p=15"), "prime"),
    (lambda: hashfam.Family("string\0:mix=0"), "null"),
    (lambda: hashfam.Hash("string"), "'@'"),
    (lambda: hashfam.select(use="nonesuch"), "linear-probing"),
    (lambda: hashfam.select(independence=5, max_size=1), "size"),
    (lambda: hashfam.select(range=0), "range must be from 1"),
    (lambda: hashfam.select(independence=2**32 + 2), "independence must be"),
    (lambda: hashfam.select(max_c=0), "max_c"),
    (lambda: hashfam.Seed(b"short"), "32 bytes"),
    (lambda: hashfam.Family("string").bank(0), "count"),
    (lambda: hashfam.Family("multiply-shift").bank(10**9), "count must be from 1 to 104"),
    (lambda: hashfam.Family("tornado:char_bits=16").bank(1000), "count must be from 1 to 6"),
])
def test_errors_name_their_cause(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_every_way_to_give_a_seed():
    seed = hashfam.Seed(42)
    for same in np.int8(42), "42", seed, seed.hex(), bytes(seed):
        assert hashfam.Family("string").draw(same).seed == seed
    assert hashfam.Seed() != hashfam.Seed()
    for number in -1, 2**64:
        with pytest.raises(OverflowError):
            hashfam.Seed(number)
    with pytest.raises(TypeError):
        hashfam.Seed(1.5)


def test_another_process_unpickles_the_same_functions():
    family = hashfam.Family("tabulation")
    functions = [family.draw(), family.bank(3), hashfam.Fingerprint.draw()]
    pickled = pickle.dumps(functions)
    assert len(pickled) < 1000 and b"hashfam._" not in pickled
    code = "import pickle, sys; print([f('pear') for f in pickle.load(sys.stdin.buffer)])"
    printed = subprocess.check_output([sys.executable, "-c", code], input=pickled)
    assert printed.decode() == f"{[f('pear') for f in functions]}\n"


@pytest.mark.parametrize("spec", ["pair-multiply-shift", "polynomial:range=1000"])
@pytest.mark.parametrize("keys", [np.arange(-50, 50).reshape(4, 25), np.array(["apple", "pear"])])
def test_a_bank_is_the_seeds_children(spec, keys):
    family = hashfam.Family(spec)
    bank = family.bank(19, seed=1)
    functions = [family.draw(hashfam.Seed(1).derive(i)) for i in range(19)]
    assert list(bank) == functions and len(bank) == 19
    assert np.array_equal(bank(keys), np.stack([f(keys) for f in functions], axis=-1))
    assert bank.minima(keys).dtype == np.uint64
    assert bank.minima(keys).tolist() == [int(f(keys).min()) for f in functions]
    one = keys.ravel().tolist()[0]
    assert bank(one).tolist() == [f(one) for f in functions]
    assert bank.minima([]).tolist() == [2**64 - 1] * 19
