"""Checks that the source is layered as docs/architecture.md says.

- A file includes only from its own folder, and from those that the table of folders lets it use.
- No files depend on each other in a circle, by an include or by a name that the other defines.
"""

import graphlib
import re
import sys
from collections.abc import Iterator
from pathlib import Path

Graph = dict[str, set[str]]

# A function or variable that other files can name. The macros stand for `static`.
DEFINITION = re.compile(
    r"(?m)^(?![\w ]*\bstatic\b|typedef|HFI_INLINE|HFI_STRING_KERNEL|OUT_OF_LINE)"
    r"\w[\w ]* \**([a-z]\w*)(?:\([^;{]*\)\n\{|(?:\[[^]]*\])? =)")


def folder_table(page: str) -> Graph:
    rows = re.findall(r"(?m)^\| `([\w/]+/)` \|[^|]*\|([^|]*)\|$", page)
    return {folder: set(re.findall(r"`([\w/]+/)`", uses)) for folder, uses in rows}


def reachable(folder: str, table: Graph) -> set[str]:
    return {folder}.union(*(reachable(used, table) for used in table[folder]))


def folder_of(path: str, table: Graph) -> str:
    """The innermost folder in the table that holds the file, or an empty string."""
    return max((folder for folder in table if path.startswith(folder)), key=len, default="")


def includes(code: str) -> list[str]:
    """Public headers apart. The compiler finds a file of ours between <> too."""
    names = re.findall(r'(?m)^\s*#\s*include\s*(?:"(.*?)"|<(.*?)>)', code)
    return [quoted or bare for quoted, bare in names if quoted or Path("src", bare).is_file()]


def wrong_includes(sources: dict[str, str], table: Graph) -> Iterator[str]:
    for path, code in sources.items():
        folder = folder_of(path, table)
        if not folder:
            yield f"src/{path}: its folder is not in the table of docs/architecture.md"
            continue
        for name in includes(code):
            if name not in sources:
                yield f"src/{path}: name {name} by its path under src/"
            elif folder_of(name, table) not in reachable(folder, table):
                yield f"src/{path}: docs/architecture.md does not let {folder} include {name}"


def file_graph(sources: dict[str, str]) -> Graph:
    """A source and its header are one node."""
    homes = {name: path[:-2] for path, code in sources.items() if path.endswith(".c")
             for name in DEFINITION.findall(code)}
    graph: Graph = {}
    for path, code in sources.items():
        names = re.findall(r"\w+", re.sub(r'(?s)/\*.*?\*/|"(?:\\.|[^"\\\n])*"', "", code))
        used = {homes[name] for name in names if name in homes and path.endswith(".c")}
        used |= {name[:-2] for name in includes(code)}
        graph.setdefault(path[:-2], set()).update(used - {path[:-2]})
    return graph


def circles(graph: Graph) -> list[str]:
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        return ["a circle: " + " uses ".join(reversed(error.args[1]))]
    return []


def main() -> int:
    table = folder_table(Path("docs/architecture.md").read_text("utf-8"))
    sources = {path.relative_to("src").as_posix(): path.read_text("utf-8")
               for path in sorted(Path("src").rglob("*.[ch]"))}
    faults = circles(table) or [*wrong_includes(sources, table), *circles(file_graph(sources))]
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
