"""Builds the C library with its own Autotools, and links it into the extension.

Set HASHFAM_BUILD to a folder in which the library is already built, to use that one.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

TOP = Path(__file__).resolve().parent.parent
ARCHIVE = "src/.libs/libinternal.a"


def run(folder: Path, *command: str) -> None:
    if not shutil.which(command[0]):
        sys.exit(f"Building hashfam needs {command[0]}. On Debian, run `scripts/packages build`.")
    # configure finds the compiler's flags itself, and make's own must not come from another make.
    environment = {name: value for name, value in os.environ.items() if name != "MAKEFLAGS"}
    subprocess.run(command, cwd=folder, env=environment, check=True)


def build_library(folder: Path) -> None:
    """In a copy of the source, so that the user's own tree and its builds are left alone."""
    leftovers = shutil.ignore_patterns(".git", "build", ".libs", ".deps", "*.o", "*.l[oa]")
    shutil.copytree(TOP, folder, ignore=leftovers, symlinks=True)
    if not (folder / "configure").exists():
        run(folder, "autoreconf", "-fi")
    run(folder, "sh", "configure", "--quiet", "--disable-dependency-tracking")
    run(folder, "make", "-s", f"-j{os.cpu_count() or 1}", "src/libinternal.la")


class BuildWithLibrary(build_ext):  # type: ignore[misc]
    def build_extension(self, extension: Extension) -> None:
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(os.environ.get("HASHFAM_BUILD") or Path(scratch, "hashfam"))
            if "HASHFAM_BUILD" not in os.environ:
                build_library(folder)
            sodium = subprocess.check_output(["pkg-config", "--libs", "libsodium"], text=True)
            extension.extra_objects = [str(folder / ARCHIVE)]
            extension.depends += extension.extra_objects
            extension.extra_link_args += [*sodium.split(), "-lm", "-pthread"]
            super().build_extension(extension)


if not (TOP / "include/hashfam/base.h").exists():
    sys.exit("This package builds the C library around it. Install it from a whole hashfam tree.")

setup(
    version=re.findall(r'HF_VERSION "(.*)"', (TOP / "include/hashfam/base.h").read_text())[0],
    cmdclass={"build_ext": BuildWithLibrary},
    ext_modules=[Extension(
        "hashfam._native",
        sources=sorted(map(str, Path("native").glob("*.c"))),
        depends=sorted(map(str, Path("native").glob("*.h"))),
        include_dirs=[str(TOP / "include")],
        extra_compile_args=["-std=c11", "-fvisibility=hidden"],
        # Keep this copy of the library apart from any other in the process.
        extra_link_args=["-Wl,--exclude-libs,ALL"] if sys.platform == "linux" else [],
    )],
)
