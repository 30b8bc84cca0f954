"""The encoding of a row, as docs/rows.md defines it."""

import math
import struct
from typing import Sequence, Union

Field = Union[None, int, float, bytes]


def head(field: Field) -> bytes:
    if field is None:
        content, tag = b"", 20
    elif isinstance(field, float):
        form = struct.pack("<d", field or 0.0)
        content, tag = struct.pack("<Q", 0x7FF8 << 48) if math.isnan(field) else form, 19
    elif isinstance(field, int):
        content, tag = struct.pack("<Q", field % 2**64), 17 if field >= 0 else 18
    elif len(field) >= 16:
        content, tag = struct.pack("<Q", len(field)), 16
    else:
        content, tag = field, len(field)
    return content.ljust(15, b"\0") + bytes([tag])


def body(field: Field) -> bytes:
    if not isinstance(field, bytes) or len(field) < 16:
        return b""
    return field[:(math.ceil(len(field) / 16) - 1) * 16] + field[-16:]


def encoding(row: Sequence[Field]) -> bytes:
    heads = [head(field) for field in row]
    return b"".join(heads[:-1] + [body(field) for field in row] + heads[-1:])
