"""What the manual and the example show."""

import doctest
import subprocess
import sys

import pytest

import hashfam


def test_the_manual(top):
    page = (top / "docs/python.md").read_text("utf-8").replace("```", "")
    test = doctest.DocTestParser().get_doctest(page, {}, "python.md", None, 0)
    failed, tried = doctest.DocTestRunner().run(test)
    assert tried > 30 and not failed
    assert doctest.testmod(hashfam) == (0, 2)


def test_workers_agree_with_one_process(top, tmp_path):
    pytest.importorskip("distributed")
    printed = subprocess.check_output([sys.executable, top / "examples/with_dask.py"], text=True,
                                      cwd=tmp_path, timeout=300)
    cluster, alone = (line.partition(": ")[2] for line in printed.splitlines())
    assert cluster == alone and sum(map(int, alone.strip("[]").split())) == 100_000
