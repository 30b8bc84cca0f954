"""Prints a checksum list as docs/tool.md defines it, from the model of the fingerprint."""

import seeds
from fingerprint import Fingerprint

LEGEND = """\
# A checksum list that every release must check, made by tests/model/generate_sums.py.
# tests/cli/commands/sum.sh makes the files: a name that starts with N holds what `seq N` prints."""

NAMES = ["0 empty", "3  two  spaces", "20 back\\slash", "300 line\nfeed", "400 carriage\rreturn",
         "40000 *@#"]


def content(name: str) -> bytes:
    return b"".join(b"%d\n" % (i + 1) for i in range(int(name.split()[0])))


def main() -> None:
    print(LEGEND)
    for number in 0, 42:
        function = Fingerprint(seeds.from_number(number))
        print(function.descriptor)
        for name in NAMES:
            written = name.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r")
            mark = "\\" if written != name else ""
            print(f"{mark}{function(content(name)):032x}  {written}")


if __name__ == "__main__":
    main()
