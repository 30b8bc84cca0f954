"""Specs, their defaults and limits, and their canonical form, as docs/format.md defines them."""

import re
from typing import Callable, Dict, NamedTuple, Tuple

WORD = 2**64
P61 = 2**61 - 1
P89 = 2**89 - 1

Parameters = Dict[str, int]


class Family(NamedTuple):
    name: str
    own: Parameters  # in canonical order
    universe: int
    range: int

    @property
    def key_bits(self) -> int:
        return (self.universe - 1).bit_length()

    @property
    def spec(self) -> str:
        stated = {**self.own, "key_bits": self.key_bits, "range": self.range}
        return self.name + ":" + ",".join(f"{k}={write_number(n)}" for k, n in stated.items())


def require(condition: bool, complaint: str) -> None:
    if not condition:
        raise ValueError(complaint)


def is_power_of_two(number: int) -> bool:
    return number & (number - 1) == 0


def is_prime(number: int) -> bool:
    """Miller-Rabin, which these bases make exact below 2^64."""
    bases = 2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37
    if number <= bases[-1]:
        return number in bases
    twos = ((number - 1) & (1 - number)).bit_length() - 1
    odd = (number - 1) >> twos
    return all(
        pow(base, odd, number) == 1
        or any(pow(base, odd << i, number) == number - 1 for i in range(twos))
        for base in bases
    )


def read_number(text: str) -> int:
    if re.fullmatch(r"0x[0-9a-f]+", text):
        return int(text, 16)
    power = re.fullmatch(r"2\^([0-9]+)([-+][0-9]+)?", text)
    if power:
        return (1 << int(power[1])) + int(power[2] or 0)
    require(text.isdigit(), "not a number")
    return int(text)


def write_number(number: int) -> str:
    if number >= 2**16 and is_power_of_two(number):
        return f"2^{number.bit_length() - 1}"
    if number >= 2**16 and is_power_of_two(number + 1):
        return f"2^{number.bit_length()}-1"
    return str(number)


def take(given: Parameters, name: str, first: int, last: int, default: int) -> int:
    """Removes a parameter from those given, so that any left at the end are unknown."""
    value = given.pop(name, default)
    require(first <= value <= last, f"{name} is out of range")
    return value


# Each of these takes what was given and key_bits, and returns the family's own parameters, the
# most keys that they allow, and the range.
Shape = Tuple[Parameters, int, int]


def plain(given: Parameters, **own: int) -> Shape:
    return own, WORD, take(given, "range", 1, WORD, WORD)


def carter_wegman(given: Parameters, key_bits: int) -> Shape:
    p = given.pop("p", P61 if key_bits <= 60 and given.get("range", 1) <= P61 else P89)
    require(p == P89 or (p < WORD and is_prime(p)), "p is no prime that is allowed")
    return {"p": p}, p, take(given, "range", 1, min(p, WORD), min(p, WORD))


def polynomial(given: Parameters, key_bits: int) -> Shape:
    if "degree" in given:
        k = given.pop("degree") + 1
        require(given.setdefault("k", k) == k, "k and degree disagree")
    k = take(given, "k", 1, 256, 5)
    own, keys, m = carter_wegman(given, key_bits)
    return {"k": k, **own}, keys, m


def dot_product(given: Parameters, key_bits: int) -> Shape:
    m = take(given, "range", 2, WORD - 1, P61)
    require(is_prime(m), "the range is no prime")
    enough = next(d for d in range(1, 65) if m**d >= 2**key_bits)
    digits = take(given, "digits", 1, 65536, enough)
    return {"digits": digits}, m ** min(digits, enough), m


def multiply_shift(given: Parameters, key_bits: int) -> Shape:
    require(is_power_of_two(given.get("range", WORD)), "the range is no power of two")
    return plain(given)


def pair_multiply_shift(given: Parameters, key_bits: int) -> Shape:
    return {}, WORD, take(given, "range", 1, 2**32, 2**32)


def tornado(given: Parameters, key_bits: int) -> Shape:
    char_bits = take(given, "char_bits", 1, 16, 8)
    derived = take(given, "derived", 1, 7, 4 if char_bits <= 12 else 3)
    require((derived + 1) * char_bits <= 64, "the steering characters do not fit a word")
    return plain(given, char_bits=char_bits, derived=derived)


SHAPES: Dict[str, Callable[[Parameters, int], Shape]] = {
    "carter-wegman": carter_wegman,
    "polynomial": polynomial,
    "tabulation": lambda given, _: plain(given, char_bits=take(given, "char_bits", 1, 16, 8)),
    "dot-product": dot_product,
    "multiply-shift": multiply_shift,
    "multiply-add-shift": lambda given, _: plain(given),
    "binary-polynomial": lambda given, _: plain(given, k=take(given, "k", 1, 256, 5)),
    "tornado": tornado,
    "string": lambda given, _: plain(given, mix=take(given, "mix", 0, 1, 1)),
    "pair-multiply-shift": pair_multiply_shift,
}


def parse(spec: str) -> Family:
    """Raises ValueError if the spec names no family."""
    require(len(spec.encode()) <= 1024, "too long")
    name, colon, rest = re.sub(r" *([:,=^+-]) *", r"\1", spec.lower().strip()).partition(":")
    require(name in SHAPES, "unknown family")
    given: Parameters = {}
    for setting in rest.split(",") if colon else []:
        key, _, number = setting.partition("=")
        key = "range" if key == "m" else key
        require(key not in given, f"{key} stands twice")
        given[key] = read_number(number)
    key_bits = take(given, "key_bits", 1, 64, 64)
    own, keys, m = SHAPES[name](given, key_bits)
    require(not given, "unknown parameter")
    return Family(name, own, min(keys, 1 << key_bits), m)
