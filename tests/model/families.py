"""The families, as docs/format.md defines them. Each draws a function on integer keys."""

from typing import Callable, Dict, List, Sequence

from digest import Digest, mixer
from seeds import Stream
from specs import WORD, Family, is_power_of_two

OnIntegers = Callable[[int], int]


def scale(h: int, m: int) -> int:
    return h * m // WORD


def digits_of(x: int, base: int, count: int) -> List[int]:
    digits = []
    for _ in range(count):
        x, digit = divmod(x, base)
        digits.append(digit)
    return digits


def carter_wegman(family: Family, stream: Stream) -> OnIntegers:
    p = family.own["p"]
    a, b = stream.draw(1, p - 1), stream.draw(0, p - 1)
    return lambda x: (a * x + b) % p % family.range


def polynomial(family: Family, stream: Stream) -> OnIntegers:
    p = family.own["p"]
    t = stream.several(family.own["k"], p)

    def value(x: int) -> int:
        total = 0
        for coefficient in reversed(t):
            total = (total * x + coefficient) % p
        return total % family.range

    return value


def entry_bound(m: int) -> int:
    return m if is_power_of_two(m) else WORD


def xor_of_entries(tables: Sequence[Sequence[int]], characters: Sequence[int], m: int) -> int:
    h = 0
    for table, character in zip(tables, characters):
        h ^= table[character]
    return h if is_power_of_two(m) else scale(h, m)


def tabulation(family: Family, stream: Stream) -> OnIntegers:
    b, m = family.own["char_bits"], family.range
    widths = [min(b, left) for left in range(family.key_bits, 0, -b)]
    tables = [stream.several(1 << width, entry_bound(m)) for width in widths]
    return lambda x: xor_of_entries(tables, digits_of(x, 1 << b, len(tables)), m)


def dot(coefficients: Sequence[int], digits: Sequence[int], m: int) -> int:
    return sum(a * digit for a, digit in zip(coefficients, digits)) % m


def dot_product(family: Family, stream: Stream) -> OnIntegers:
    m = family.range
    a = stream.several(family.own["digits"], m)
    # Even in base 2, a key's digits past the 64th are 0.
    return lambda x: dot(a, digits_of(x, m, min(len(a), 64)), m)


def multiply_shift(family: Family, stream: Stream) -> OnIntegers:
    a = stream.draw(1, WORD - 1, step=2)
    return lambda x: scale(a * x % WORD, family.range)


def multiply_add_shift(family: Family, stream: Stream) -> OnIntegers:
    a, b = stream.several(2, WORD**2)
    return lambda x: scale((a * x + b) % WORD**2 // WORD, family.range)


def pair_multiply_shift(family: Family, stream: Stream) -> OnIntegers:
    a0, a1, b = stream.several(3, WORD)

    def value(x: int) -> int:
        x1, x0 = divmod(x, 2**32)
        t = ((a0 + x1) * (a1 + x0) + b) % WORD // 2**32
        return t * family.range // 2**32

    return value


def times(a: int, b: int) -> int:
    """The product in GF(2^64)."""
    product = 0
    while a:
        lowest = a & -a
        product ^= b * lowest
        a ^= lowest
    while product >= WORD:
        high, low = divmod(product, WORD)
        product = low ^ high << 4 ^ high << 3 ^ high << 1 ^ high
    return product


def circuit(c: Sequence[int], x: int, x2: int, x4: int) -> int:
    """P, for up to 8 coefficients."""
    if len(c) == 1:
        return x ^ c[0]
    if len(c) == 3:
        return times(x2 ^ c[0], x ^ c[1]) ^ c[2]
    if len(c) == 5:
        return times(x ^ c[2], times(x2 ^ c[0], x2 ^ x ^ c[1]) ^ c[3]) ^ c[4]
    if len(c) == 7:
        return times(x4 ^ c[3], circuit(c[:3], x, x2, x4)) ^ circuit(c[4:], x, x2, x4)
    return times(x, circuit(c[:-1], x, x2, x4)) ^ c[-1]


def monic(c: Sequence[int], x: int) -> int:
    """P, for any number of coefficients."""
    x2 = times(x, x)
    x4 = times(x2, x2)
    x8 = times(x4, x4)
    head = (len(c) - 1) % 8 + 1
    total = circuit(c[:head], x, x2, x4)
    for start in range(head, len(c), 8):
        total = times(x8, total) ^ circuit(c[start:start + 8], x, x2, x4)
    return total


def binary_polynomial(family: Family, stream: Stream) -> OnIntegers:
    c = stream.several(family.own["k"], WORD)
    return lambda x: scale(monic(c, x), family.range)


def tornado(family: Family, stream: Stream) -> OnIntegers:
    b, d, m = family.own["char_bits"], family.own["derived"], family.range
    c = (family.key_bits + b - 1) // b
    steered = [min(d + 1, c + d - 1 - i) for i in range(c + d)]
    values, steering = [], []
    for n in steered:
        values.append(stream.several(1 << b, entry_bound(m)))
        if n > 0:
            steering.append(stream.several(1 << b, 1 << n * b))

    def value(x: int) -> int:
        y = digits_of(x, 1 << b, c) + [0] * d
        for i, (table, n) in enumerate(zip(steering, steered)):
            for place, character in enumerate(digits_of(table[y[i]], 1 << b, n), c + d - n):
                y[place] ^= character
        return xor_of_entries(values, y, m)

    return value


INTEGER_FAMILIES: Dict[str, Callable[[Family, Stream], OnIntegers]] = {
    "carter-wegman": carter_wegman,
    "polynomial": polynomial,
    "tabulation": tabulation,
    "dot-product": dot_product,
    "multiply-shift": multiply_shift,
    "multiply-add-shift": multiply_add_shift,
    "pair-multiply-shift": pair_multiply_shift,
    "binary-polynomial": binary_polynomial,
    "tornado": tornado,
}


class Function:
    """The function that a seed picks from a family."""

    def __init__(self, family: Family, seed: bytes) -> None:
        self.family = family
        self.descriptor = f"{family.spec}@{seed.hex()}"
        stream = Stream("hashfam function", seed, family.spec)
        self.of_integer: OnIntegers
        if family.name == "string":
            self.digest = Digest(stream)
            self.of_integer = lambda x: self.of_bytes(x.to_bytes(8, "little"))
        else:
            self.digest = Digest(Stream("hashfam digest", seed, family.spec))
            self.of_integer = INTEGER_FAMILIES[family.name](family, stream)
        self.coefficients = stream.drawn

    def of_bytes(self, string: bytes) -> int:
        d = self.digest(string)
        if self.family.name == "string":
            return scale(mixer(d) if self.family.own["mix"] else d, self.family.range)
        return self.of_integer(scale(d, self.family.universe))
