"""Counts keys into shards on a Dask cluster, and gets the same counts as one process does.

A Hash pickles as its descriptor, so every worker has the same function. Python's own hash() of a
string differs from process to process.
"""

import sys

import numpy as np
from distributed import Client, LocalCluster
from numpy.typing import NDArray

import hashfam

SHARDS = 8


def count_shards(keys: list[str], h: hashfam.Hash) -> NDArray[np.intp]:
    return np.bincount(h(keys).astype(np.intp), minlength=SHARDS)


def main() -> int:
    h = hashfam.select(independence=2, range=SHARDS).draw(seed=42)
    keys = [f"user-{number}" for number in range(100_000)]
    parts = [keys[start::10] for start in range(10)]

    with LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1",
                      dashboard_address="127.0.0.1:0", worker_dashboard_address="127.0.0.1:0",
                      ) as cluster, Client(cluster) as client:
        counts = sum(client.gather(client.map(count_shards, client.scatter(parts), h=h)))

    alone = count_shards(keys, h)
    print(f"on the cluster: {counts}\nin one process: {alone}")
    return 0 if np.array_equal(counts, alone) else 1


if __name__ == "__main__":
    sys.exit(main())
