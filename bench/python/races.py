"""Races the Python package with what people write today, in alternating rounds."""

import random
import statistics
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import xxhash

import hashfam

ROUNDS = 11
PRIME = np.uint64(2**61 - 1)


def seconds(work: Callable[[], object]) -> float:
    work()  # so that neither side finds the cache full of the other's arrays
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def race(name: str, keys: int, ours: Callable[[], object], peer: Callable[[], object]) -> None:
    rounds = [(seconds(ours), seconds(peer)) for _ in range(ROUNDS)]
    mine, theirs = (statistics.median(times) * 1e9 / keys for times in zip(*rounds))
    print(f"{name:58} {mine:8.2f} {theirs:8.2f} {theirs / mine:7.1f}")


def race_integers() -> None:
    x = np.random.default_rng(1).integers(0, 2**32, 10**6, np.uint64)
    a, b, m = np.uint64(0x9E3779B1), np.uint64(0x85EBCA77), np.uint64(1000003)
    for spec in "carter-wegman:key_bits=32,range=1000003", "multiply-add-shift:range=1000003":
        race(f"integers, {spec}", len(x), partial(hashfam.Family(spec).draw(1), x),
             lambda: (a * x + b) % PRIME % m)


def one_by_one(function: Callable[[Any], object], key: object) -> None:
    """Ten calls a turn, so that the loop costs little."""
    for _ in range(10_000):
        function(key), function(key), function(key), function(key), function(key)
        function(key), function(key), function(key), function(key), function(key)


def race_strings() -> None:
    words = Path("/usr/share/dict/american-english-insane").read_text("utf-8").split()
    random.Random(1).shuffle(words)
    words = " ".join(words).split()  # new objects, in the order in which a file would give them
    h = hashfam.Family("string").draw(1)
    peer = xxhash.xxh3_64_intdigest
    race("a list of words", len(words), partial(h, words), lambda: [peer(word) for word in words])
    for key in "pear", b"pear":
        race(f"one key, {key!r}", 100_000, partial(one_by_one, h, key),
             partial(one_by_one, peer, key))


def race_minima() -> None:
    generator = np.random.default_rng(1)
    x = generator.integers(0, 2**32, 5000, np.uint64)
    a, b = generator.integers(1, 2**32, (2, 128), np.uint64)
    for spec in "pair-multiply-shift", "multiply-add-shift":
        bank = hashfam.Family(spec).bank(128, seed=1)
        race(f"128 minima of 5,000 keys, {spec}", len(x), partial(bank.minima, x),
             lambda: ((np.outer(x, a) + b) % PRIME & np.uint64(2**32 - 1)).min(axis=0))


if __name__ == "__main__":
    print("Python: nanoseconds a key, and speed over NumPy's (a*x + b) % p % m or over xxhash.")
    print(f"{'work':58} {'hashfam':>8} {'peer':>8} {'ratio':>7}")
    race_integers()
    race_strings()
    race_minima()
    print()
