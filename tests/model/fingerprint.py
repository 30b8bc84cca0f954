"""The fingerprint, as docs/fingerprints.md defines it."""

from typing import List, Tuple

from digest import nh, word_at
from seeds import Stream
from specs import WORD


def keyed(y: int, z: int) -> Tuple[int, int]:
    """The real and imaginary parts of G(y, z)."""
    return (y + z) % 2**32, ((y >> 32) + (z >> 32)) % 2**32


def mixer(u: int, v: int) -> int:
    for _ in range(5):
        high, low = divmod(u * 0xBF58476D1CE4E5B9, WORD)
        u, v = v ^ high ^ low, u
    return u + WORD * v


class Half:
    def __init__(self, stream: Stream, medium_key: List[int]) -> None:
        self.medium_key = medium_key
        self.a = stream.draw(0, WORD**2 - 1)
        self.c = stream.several(34, WORD)
        self.q = stream.several(64, WORD)
        self.r = stream.draw(0, 2**126 - 1)

    def compress_medium(self, string: bytes) -> int:
        words = [word_at(string, 8 * j) for j in range((len(string) - 1) // 16 * 2)]
        return (nh(self.medium_key, words) + int.from_bytes(string[-16:], "little")) % WORD**2

    def compress_long(self, blocks: List[List[int]], length: int) -> int:
        h = 0
        for sums in blocks:
            h = (h + nh(self.q, sums) % 2**126) * self.r % (2**127 - 1)
        return h + length

    def word(self, x: int) -> int:
        return (x // WORD + self.a * (x % WORD) % WORD**2 // WORD) % WORD


class Fingerprint:
    def __init__(self, seed: bytes) -> None:
        self.descriptor = "fingerprint@" + seed.hex()
        stream = Stream("hashfam function", seed, "fingerprint")
        self.k = stream.several(256, WORD)
        self.halves = [Half(stream, self.k[128 * e:]) for e in (0, 1)]

    def block_sums(self, block: bytes) -> List[int]:
        n = (len(block) + 255) // 256
        s = [0] * 64
        for j in range(n):
            for t in range(8):
                y = [word_at(block, 256 * j + 64 * w + 8 * t) for w in range(4)]
                for w in 0, 2:
                    a, b = keyed(y[w], self.k[4 * j + w])
                    c, d = keyed(y[w + 1], self.k[4 * j + w + 1])
                    for place, part in (t, a * c - b * d), (8 + t, a * d + b * c):
                        s[place] += part
                        s[16 + place] += (n - j) * part
                for w in range(4):
                    s[32 + 8 * w + t] ^= y[w]
        return [total % WORD for total in s]

    def __call__(self, string: bytes) -> int:
        length = len(string)
        if length <= 16:
            m, d = length, [word_at(string, 0), word_at(string, 8)]
        elif length <= 1024:
            m = 17 + length % 16
            d = [half.word(half.compress_medium(string)) for half in self.halves]
        else:
            blocks = [self.block_sums(string[o:o + 16384]) for o in range(0, length, 16384)]
            m, d = 33, [half.word(half.compress_long(blocks, length)) for half in self.halves]
        u, v = ((word + half.c[m]) % WORD for word, half in zip(d, self.halves))
        return mixer(u, v)
