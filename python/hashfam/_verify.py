"""Testing a claim of universality or independence. docs/verifying.md explains the results."""

from __future__ import annotations

import warnings
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

from . import _native
from ._arguments import positive, whole
from ._family import Family
from ._keys import Keys, Strings, pack
from ._seed import Seed, SeedLike

Verdict = Literal["proved", "consistent", "inconclusive", "refuted"]

METHODS = {"auto": 0, "exhaustive": 1, "sampled": 2}

# The library's default sample suits a hash at the speed of C, and would take minutes here.
FUNCTION_DRAWS = 2000


@dataclass(frozen=True)
class Witness:
    """Keys, and an event that happened to their values `seen` times in `trials`."""

    spec: str
    keys: list[int] | list[bytes]
    event: str
    seen: int
    allowed: int
    trials: int


@dataclass(frozen=True)
class Finding:
    """The result for one claim and one kind of key."""

    verdict: Verdict
    independence: int  # the claim's k, or 0 for universality
    c: float
    bytes: bool  # the keys were strings,
    rows: bool  # or rows; with neither, ints
    exhaustive: bool
    method: str
    draws: int
    c_observed: float
    c_upper: float  # a bound on c, for the events that c_covers names and no others
    c_covers: str
    rarest_visible: float  # a collision that is rarer than this would probably have been missed
    draws_needed: float  # for a verdict, if this is inconclusive
    witness: Witness | None
    user_witness: Witness | None


@dataclass(frozen=True)
class Verification:
    verdict: Verdict  # the worst among the findings
    seed: Seed
    false_alarm: float
    findings: list[Finding]


def _finding(facts: tuple[Any, ...], *witnesses: tuple[Any, ...] | None) -> Finding:
    fields = [*facts, *(witness and Witness(*witness) for witness in witnesses)]
    return Finding(*fields)


def _warn(ignores_bytes: bool, ignores_seed: bool, narrow_bits: int) -> None:
    signs = [
        (ignores_bytes, "the function's value does not depend on its key's bytes"),
        (ignores_seed, "the function's value does not depend on its seed"),
        (narrow_bits, f"only {narrow_bits} bits of the values vary; give range=2**{narrow_bits}"),
    ]
    for seen, message in signs:
        if seen:
            warnings.warn(message, stacklevel=3)


def verify(subject: Family | str | Callable[[Any, int], int], *,
           universal: bool = False, independence: int = 0, c: float | None = None,
           any_bits: bool = False, integers: bool = False, bytes: bool = False, rows: bool = False,
           signature: Literal["bytes", "u64"] | None = None,
           range: int | None = None, key_bits: int | None = None, keys: Keys | None = None,
           only_user_keys: bool = False, deep: bool = False, deep_budget: int | None = None,
           method: Literal["auto", "exhaustive", "sampled"] = "auto", draws: int | None = None,
           false_alarm: float = 1e-9, seed: SeedLike = None,
           threads: int | None = None) -> Verification:
    """Tests a family, a spec, or a function f(key, seed) that takes a 64-bit seed.

    universal, independence, c, any_bits: the claim. By default, all that a family claims; for a
        function, that it is universal with c = 1.
    integers, bytes, rows: the kinds of key to try. By default, those that the subject is made for.
    signature: whether a function takes "bytes" or ints ("u64"). By default it gets ints if you
        give key_bits or int keys, and otherwise bytes.
    range, key_bits: a function's values are below range, and its int keys below 2**key_bits.
    keys: your own, to try beside the verifier's, or alone with only_user_keys.
    deep, deep_budget: search for pairs that rarely collide, with that many hashes.
    draws: the seeds in a sample; for a function, 2000 by default.
    false_alarm: the probability, at most, of refuting a claim that is true.

    A refuted claim is a result, and raises nothing. Ctrl-C stops the test.
    """
    if method not in METHODS:
        raise ValueError(f"method must be one of {', '.join(METHODS)}, not {method!r}")
    if signature not in (None, "bytes", "u64"):
        raise ValueError(f"signature must be 'bytes' or 'u64', not {signature!r}")
    if isinstance(subject, str):
        subject = Family(subject)
    packed = None if keys is None else pack(keys)
    arrays = (None, packed.data, packed.offsets) if isinstance(packed, Strings) else (
        packed, None, None)
    if not isinstance(subject, Family):
        signature = signature or ("u64" if key_bits or arrays[0] is not None else "bytes")
        bytes = bytes or (signature == "bytes" and not (integers or rows or key_bits))
        draws = FUNCTION_DRAWS if draws is None else draws
    seed = Seed(seed)
    options = (
        universal, any_bits, integers, bytes, rows, only_user_keys, deep,
        whole("independence", independence, 0, 1024), positive("c", c), METHODS[method],
        whole("draws", draws, 1, 2**40), positive("false_alarm", false_alarm), seed._bytes,
        whole("threads", threads, 1, 1024),
        whole("deep_budget", deep_budget, 1, 2**44), *arrays)
    if not isinstance(subject, Family):
        max_value = max(whole("range", range, 2, 2**64) - 1, 0)
        result = _native.verify_function(subject, signature == "u64", max_value,
                                         whole("key_bits", key_bits, 1, 64), options)
    elif range is None and key_bits is None and signature is None:
        result = _native.verify_family(subject._family, options)
    else:
        raise ValueError("range, key_bits and signature describe a function, and not a family")
    verdict, false_alarm, findings, signs = result
    _warn(*signs)
    return Verification(verdict, seed, false_alarm, [_finding(*finding) for finding in findings])
