#!/bin/sh
# Stands in for the tests in wrap_suites, so that `make check` counts them as skipped.
echo 'The linker has no --wrap, so the tests that make system calls fail were not built.'
exit 77
