"""Checks that what the README and the manual show is true.

Usage: shown.py SOURCE_TREE TOOL

- A `console` block is run in a scratch folder, which has the source's examples and scripts, and in
  which pkg-config finds this build. A line that starts with `$ ` is a command, which lines with `>`
  continue. The lines after it are all that it prints, where `...` stands for any text, of any
  number of lines.
- A `c` or `cpp` block is an excerpt of an example, which `make check` builds and runs.
- A link within the project leads to a file, and to a heading if it names one.
- hashfam(3) names every public function and no other, and its program is an example.
"""

import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path


def blocks(page: str, language: str) -> list[str]:
    return re.findall(rf"^```{language}\n(.*?)^```$", page, re.MULTILINE | re.DOTALL)


def matches(shown: str, printed: str) -> bool:
    pattern = ".*?".join(re.escape(part) for part in re.split(r"(?m)^\.\.\.\n|\.\.\.", shown))
    return re.fullmatch(pattern, printed, re.DOTALL) is not None


def prepare(scratch: Path, top: Path, build: Path) -> dict[str, str]:
    """Fills the folder, and gives the commands' environment."""
    for name in "examples", "include", "scripts", "LICENSE":
        (scratch / name).symlink_to(top.resolve() / name)
    (scratch / "hashfam.pc").write_text(
        f"Name: hashfam\nDescription:\nVersion:\nCflags: -I{scratch}/include\n"
        f"Libs: -L{build}/.libs -Wl,-rpath,{build}/.libs -lhashfam\n")
    environment = {**os.environ, "PATH": f"{build}{os.pathsep}{os.environ['PATH']}",
                   "PKG_CONFIG_PATH": str(scratch)}
    environment.pop("HASHFAM_BACKEND", None)
    return environment


def wrong_commands(page: str, top: Path, build: Path) -> Iterator[str]:
    if "pkg-config" in "".join(blocks(page, "console")) and not any(build.glob(".libs/*.so")):
        return  # a static build, which may need the sanitizers' flags
    with tempfile.TemporaryDirectory() as scratch:
        environment = prepare(Path(scratch), top, build)
        for block in blocks(page, "console"):
            for step in re.split(r"(?m)^\$ ", block)[1:]:
                command, shown = re.split(r"(?<!\\)\n(?!>)", step, maxsplit=1)
                command = re.sub(r"(?m)^> ?", "", command)
                printed = subprocess.run(
                    command, shell=True, cwd=scratch, env=environment, check=False, text=True,
                    stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                ).stdout
                if not matches(shown, printed):
                    yield f"$ {command}\nprints\n{printed}and not\n{shown}"


def without_indents(code: str) -> str:
    return re.sub(r"(?m)^ +", "", code)


def wrong_programs(page: str, top: Path) -> Iterator[str]:
    examples = [without_indents(path.read_text()) for path in top.glob("examples/*.c*")]
    for block in blocks(page, "(?:c|cpp)"):
        if not any(without_indents(block) in example for example in examples):
            yield f"no example holds\n{block}"


def anchors(page: str) -> list[str]:
    headings = re.findall(r"(?m)^#+ (.*)", page)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def wrong_links(page: str, path: Path) -> Iterator[str]:
    prose = re.sub(r"(?ms)^```.*?^```$|^    [^\n]*|`[^`]*`", "", page)
    for name, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", prose):
        target = path.parent / name if name else path
        if not target.exists() or (anchor and anchor not in anchors(target.read_text("utf-8"))):
            yield f"the link to {name}#{anchor} leads nowhere"


def wrong_in_man_page(top: Path) -> Iterator[str]:
    page = (top / "docs/hashfam.3").read_text()
    headers = "".join(path.read_text() for path in top.glob("include/hashfam/*.h"))
    declared = set(re.findall(r"(?m)^HF_API [\w *]*?(hf_\w+)\(", headers))
    for name in sorted(declared ^ set(re.findall(r"\\fB(hf_\w+)", page))):
        yield f"the headers and the page disagree on {name}"
    program = page.split(".EX\n")[1].split(".EE\n")[0].replace("\\&", "").replace("\\e", "\\")
    yield from wrong_programs(f"```c\n{program}```", top)


def main(top: Path, tool: Path) -> int:
    faults = [f"hashfam.3: {fault}" for fault in wrong_in_man_page(top)]
    for path in [top / "README.md", *sorted(top.glob("docs/*.md"))]:
        page = path.read_text("utf-8")
        for fault in (*wrong_commands(page, top, tool.parent), *wrong_programs(page, top),
                      *wrong_links(page, path)):
            faults.append(f"{path.name}: {fault}")
    print("\n".join(faults))
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), Path(sys.argv[2]).absolute()))
