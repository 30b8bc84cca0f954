"""Checks that a build keeps the public structs of a release. Both are files from abidw.

Usage: struct_layouts.py RELEASE BUILD

Each field keeps its name, offset and type, though new ones may take the reserved room. A struct
keeps its size, unless only the library allocates it.
"""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

MAY_GROW = {"hf_config", "hf_finding", "hf_guarantee", "hf_kernels", "hf_verification",
            "hf_witness"}


class Layout(NamedTuple):
    bits: int
    fields: set[tuple[str, str, str]]


def layouts(path: str) -> dict[str, Layout]:
    found = {}
    for struct in ElementTree.parse(path).iter("class-decl"):
        fields = {(field.attrib["name"], member.attrib["layout-offset-in-bits"],
                   field.attrib["type-id"])
                  for member in struct.iter("data-member") for field in member}
        if fields:
            found[struct.attrib["name"]] = Layout(int(struct.attrib["size-in-bits"]), fields)
    return found


def breaks(release: dict[str, Layout], build: dict[str, Layout]) -> Iterator[str]:
    headers = "".join(path.read_text("utf-8") for path in Path("include").rglob("*.h"))
    for name, old in release.items():
        if f"typedef struct {name} {name};" in headers or f"struct {name} " not in headers:
            continue  # opaque, or the library's own
        new = build.get(name, Layout(0, set()))
        if new.bits != old.bits and not (name in MAY_GROW and new.bits > old.bits):
            yield f"{name} had {old.bits} bits, and has {new.bits}"
        for field, _, _ in sorted(old.fields - new.fields):
            if field != "reserved":
                yield f"{name}.{field} is gone, has moved, or has another type"


if __name__ == "__main__":
    sys.exit("\n".join(breaks(layouts(sys.argv[1]), layouts(sys.argv[2]))) or 0)
