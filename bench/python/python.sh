#!/bin/sh
# Builds the Python package, and races it with NumPy and xxhash. Run it in the build folder.
set -eu
make -s python-package
# Keep freed arrays in the process. Otherwise both sides mostly time the page faults of new ones.
export MALLOC_MMAP_THRESHOLD_=33554432 MALLOC_TRIM_THRESHOLD_=1073741824
PYTHONPATH=python/lib "$(command -v /usr/bin/python3 || echo python3)" -B "$(dirname "$0")/races.py"
