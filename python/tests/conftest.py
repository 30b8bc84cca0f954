import os
import subprocess
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def top():
    return Path(__file__).resolve().parents[2]


@pytest.fixture(scope="session")
def tool(top):
    """Runs the hashfam tool, and gives its standard output."""
    path = os.environ.get("HASHFAM", top / "build/hashfam")

    def run(*arguments, stdin=""):
        return subprocess.run([path, *arguments], input=stdin, text=True, check=True,
                              stdout=subprocess.PIPE).stdout
    return run
