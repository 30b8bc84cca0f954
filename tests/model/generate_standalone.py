"""Prints what tests/embedding/standalone.c must: values of functions drawn from fixed words."""

from itertools import count, islice
from typing import Iterable, Iterator

from digest import Digest, mixer
from families import INTEGER_FAMILIES
from seeds import Stream
from specs import P61, P89, WORD, Family

SIZES = [*range(1301), *range(8060, 8330), 16384, 16385, 24700]
RANGES = [0, 1, 2, 1000, 2**20, 2**32, 2**32 + 1, 2**37 + 1, P61, P61 + 2, 2**63, WORD - 59]


def words() -> Iterator[int]:
    return (mixer(i * 0x9E3779B97F4A7C15 % WORD) for i in count(1))


class FixedStream(Stream):
    def __init__(self) -> None:
        super().__init__("", b"", "")
        self.words = words()

    def draw(self, first: int, last: int, step: int = 1) -> int:
        """The bytes are the coefficient itself, with its lowest bit set if it must be odd."""
        return self.index(last) | (step == 2)


def checksum(values: Iterable[int]) -> str:
    total = 0
    for value in values:
        total = mixer((total + value) % WORD)
    return f"{total:016x}"


def integer_line(label: str, name: str, own: dict[str, int], largest: int, m: int) -> str:
    if m > largest or (name == "multiply-shift" and m & (m - 1)):
        return f"{label} {m} refused"
    universe = min(own.get("p", WORD), WORD)
    function = INTEGER_FAMILIES[name](Family(name, own, universe, m or largest), FixedStream())
    keys = [0, 1, universe - 1, *(word % universe for word in islice(words(), 50))]
    return f"{label} {m} {checksum(map(function, keys))}"


def main() -> None:
    digest = Digest(FixedStream())
    text = b"".join(word.to_bytes(8, "little") for word in islice(words(), 4000))
    for low, high in (0, 3), (4, 16), (17, 128), (129, 1024), (1025, 8192), (8193, 24700):
        values = (mixer(digest(text[n % 61:n % 61 + n])) for n in SIZES if low <= n <= high)
        print(f"string {low} {high} {checksum(values)}")
    for m in RANGES:
        print(integer_line("multiply_shift", "multiply-shift", {}, WORD, m))
        print(integer_line("multiply_add_shift", "multiply-add-shift", {}, WORD, m))
        print(integer_line("pair_multiply_shift", "pair-multiply-shift", {}, 2**32, m))
        print(integer_line("tabulation", "tabulation", {"char_bits": 8}, WORD, m))
        print(integer_line("carter_wegman61", "carter-wegman", {"p": P61}, P61, m))
        print(integer_line("carter_wegman89", "carter-wegman", {"p": P89}, WORD, m))
        print(integer_line("polynomial61", "polynomial", {"p": P61, "k": 8}, P61, m))
        print(integer_line("polynomial89", "polynomial", {"p": P89, "k": 5}, WORD, m))


if __name__ == "__main__":
    main()
