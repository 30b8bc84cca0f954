#!/bin/sh
# What a release recorded is never edited. A release adds its own files to frozen.sha256.
set -eu
cd "${srcdir:-.}"
command -v sha256sum >/dev/null || exit 77
sha256sum -c tests/abi/frozen.sha256
