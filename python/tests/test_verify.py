"""Verifying families and Python functions."""

import hashlib
import signal

import pytest

import hashfam

P = 2**61 - 1


def carter_wegman(key, seed):
    """Its 122 bits of coefficients are stretched from the seed."""
    a, b = divmod(pow(seed + 2**64, 5, 2**127 - 1) % P**2, P)
    return (a * key + b) % P % 16


def test_an_exact_result():
    result = hashfam.verify("carter-wegman:p=17,range=6", universal=True)
    finding, = result.findings
    # The residues fall in five classes of 3 and one of 2, so 32 of the 17 * 16 ordered pairs meet.
    assert (result.verdict, finding.exhaustive, finding.independence) == ("proved", True, 0)
    assert finding.c_observed == pytest.approx(6 * 32 / (17 * 16))


def test_a_family_is_refuted_with_a_true_witness():
    family = hashfam.Family("tabulation")
    result = hashfam.verify(family, independence=4, draws=2000, seed=1)
    a, b, c, d = family.draw(7)(result.findings[0].witness.keys).tolist()
    assert result.verdict == "refuted" and a ^ b ^ c ^ d == 0 and result.seed == hashfam.Seed(1)


def test_the_kinds_of_key():
    result = hashfam.verify("string:range=4", universal=True, bytes=True, rows=True, draws=500,
                            seed=1)
    assert [(found.bytes, found.rows) for found in result.findings] == [(1, 0), (0, 1)]


def test_a_correct_function_is_consistent():
    assert hashfam.verify(carter_wegman, range=16, key_bits=32, seed=1).verdict == "consistent"


def test_a_function_of_bytes_is_refuted_on_the_users_keys():
    def ignores_case(key, seed):
        digest = hashlib.blake2s(key.lower(), digest_size=8, salt=seed.to_bytes(8, "big")).digest()
        return int.from_bytes(digest, "big")

    keys = ["pear", "plum", "PEAR"]
    result = hashfam.verify(ignores_case, keys=keys, only_user_keys=True, seed=1)
    assert result.verdict == "refuted"
    assert sorted(result.findings[0].user_witness.keys) == [b"PEAR", b"pear"]


def test_a_missing_range_gets_a_warning():
    with pytest.warns(UserWarning, match=r"range=2\*\*4"):
        hashfam.verify(carter_wegman, key_bits=32, draws=100, seed=1)


@pytest.mark.parametrize("function, refusal", [
    (lambda key, seed: key // 0, ZeroDivisionError), (lambda key, seed: 0.5, TypeError),
    (lambda key, seed: 2**64, OverflowError), (lambda key, seed: 2**32, ValueError),
    (lambda key, seed: -1, ValueError), (None, TypeError),
])
def test_a_functions_fault_is_raised(function, refusal):
    with pytest.raises(refusal):
        hashfam.verify(function, range=16, key_bits=32)


@pytest.mark.parametrize("options", [{"range": 16}, {"method": "guess"}, {"draws": 0}, {"c": -1},
                                     {"false_alarm": 2}, {"keys": [17]}])
def test_bad_options(options):
    with pytest.raises(ValueError):
        hashfam.verify("carter-wegman:p=17", **options)


@pytest.mark.parametrize("subject, options", [("tornado", {}), (max, {"signature": "u64"})])
def test_ctrl_c_stops_a_run_that_would_take_hours(subject, options):
    """The alarm gets Ctrl-C's handler. `max` runs no Python code that would notice it."""
    handler = signal.signal(signal.SIGALRM, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            signal.setitimer(signal.ITIMER_REAL, 0.2)
            hashfam.verify(subject, draws=10**9, seed=1, **options)
    finally:
        signal.signal(signal.SIGALRM, handler)
