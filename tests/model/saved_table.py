"""A reader of saved perfect tables, written from docs/format.md alone.

Usage: saved_table.py TABLE, with a key on each line of standard input. It prints their positions.
"""

import struct
import sys
from pathlib import Path

import specs
from families import Function
from specs import WORD


def checksum(data: bytes) -> int:
    return Function(specs.parse("string"), bytes(32)).of_bytes(data)


class SavedTable:
    def __init__(self, file: bytes) -> None:
        self.file = file
        assert file[:16] == b"\x89HFPERF\n" + struct.pack("<II", 1, 2**32 - 2)
        assert self.number(128, 8) == checksum(file[144:])
        assert self.number(136, 8) == checksum(file[:136])
        self.strings, self.keys, slots, functions, data_size = struct.unpack("<5Q", file[16:56])
        self.digest = Function(specs.parse("string:mix=0"), file[96:128])
        self.buckets = 144 + 32 * functions
        self.offsets = self.buckets + 8 * self.keys
        self.cells = self.offsets + 8 * (self.keys + 1) * self.strings
        self.data = self.cells + 2 * (slots + 6 * self.keys)
        assert len(file) == self.data + data_size

    def number(self, start: int, size: int) -> int:
        return int.from_bytes(self.file[start:start + size], "little")

    def slot(self, function: int, x: int, slots: int) -> int:
        a, b = (self.number(144 + 32 * function + start, 16) for start in (0, 16))
        return (a * x + b) % WORD**2 // WORD * slots // WORD

    def string(self, position: int) -> bytes:
        start, end = (self.number(self.offsets + 8 * (position + i), 8) for i in (0, 1))
        return self.file[self.data + start:self.data + end]

    def find(self, key: bytes) -> int:
        x = self.digest.of_bytes(key) if self.strings else int(key) % WORD
        bucket = self.buckets + 8 * self.slot(0, x, self.keys)
        middle, size, function = struct.unpack("<IHH", self.file[bucket:bucket + 8])
        slot = middle - 1 - self.slot(function, x, size**2)
        entry = self.cells + 2 * (middle + 6 * self.number(self.cells + 2 * slot, 2))
        position = self.number(entry + 8, 4)
        found = self.number(entry, 8) == x and (not self.strings or self.string(position) == key)
        return position if found else -1


if __name__ == "__main__":
    table = SavedTable(Path(sys.argv[1]).read_bytes())
    for line in sys.stdin.buffer:
        print(table.find(line.removesuffix(b"\n")))
