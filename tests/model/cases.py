"""The specs and string lengths that get vectors in the file of 1.0.0."""

from typing import Iterable, List

FAMILIES = """carter-wegman polynomial tabulation dot-product multiply-shift multiply-add-shift
binary-polynomial tornado string""".split()


def each(prefix: str, values: Iterable[object], suffix: str = "") -> List[str]:
    return [f"{prefix}{value}{suffix}" for value in values]


# Primes on both sides of the widths at which a reduction may change its method.
PRIMES = "2^31-1 2^31+11 2^32-5 2^32+15 2^37-25 2^37+9 2^62-57 2^62+135 2^64-59".split()
ODD = "2^31+1 2^37-1 2^37+1 2^62-1 2^62+1 2^64-1".split()
SCALED = "1 1000 2^20 2^31-1 2^32+15 2^62+135 2^64-1".split()
KS = [*range(1, 5), *range(6, 18)]

FUNCTIONS = [
    *FAMILIES,
    *each("", FAMILIES, ":key_bits=32"),
    *each("", FAMILIES, ":key_bits=1,range=2"),
    *each("carter-wegman:range=", [1, 3, "2^20", *PRIMES, *ODD]),
    *each("carter-wegman:key_bits=60,range=", [1, 1000, "2^20", *PRIMES[:6], "2^61-2", "2^61"]),
    *each("carter-wegman:p=", [2, 17, "2^31-1", "2^32+15", "2^61-1", "2^63+29", "2^64-59"]),
    "carter-wegman:p=313,range=100",
    "carter-wegman:p=2^64-59,range=2^37+9",
    *each("polynomial:k=", [*KS, 256]),
    *each("polynomial:key_bits=60,k=", [*KS, 100]),
    *each("polynomial:range=", ["2^31-1", "2^37+9", "2^62+135"]),
    *each("polynomial:p=", [3, "2^31+11", "2^61-1,range=1000003", "2^64-59,k=33,range=2^32"]),
    *each("tabulation:char_bits=", [1, 2, 3, 4, 5, 7, 9, 11, 13, 16]),
    *each("tabulation:key_bits=", [8, 20, 33, 56, "5,char_bits=16", "32,char_bits=16,range=7"]),
    *each("tabulation:range=", [*SCALED, "2^32"]),
    *each("dot-product:range=", [2, 257, 65537, *PRIMES]),
    *each("dot-product:digits=", [1, 9, "2,range=7", "16,range=257", "65536,range=2^31-1"]),
    *each("multiply-shift:range=", [1, "2^20", "2^32", "2^33", "2^63"]),
    *each("multiply-add-shift:range=", [*SCALED, "2^32", "2^37+9"]),
    *each("binary-polynomial:k=", [*KS, 24, 100, 256]),
    *each("binary-polynomial:range=", SCALED),
    *each("tornado:char_bits=", [1, 3, 7, 9, 12, "13,key_bits=30", "16,key_bits=17"]),
    *each("tornado:derived=", [1, 2, 3, 5, 6, 7, "7,char_bits=4", "1,char_bits=16"]),
    *each("tornado:key_bits=", [8, 9, 20, 56]),
    *each("tornado:range=", SCALED),
    *each("string:range=", SCALED),
    *each("string:mix=0,range=", [1000, "2^20"]),
]

# These are also tried at every length class and join of the digest.
ON_ALL_LENGTHS = ["string", "string:mix=0", "multiply-add-shift"]

STRIPE, BLOCK = 128, 8192
JOINS = [32, 48, 64, 128, 256, 512, 1008, 1024, 9 * STRIPE, 16 * STRIPE, BLOCK - STRIPE, BLOCK]
JOINS += [BLOCK + STRIPE, 2 * BLOCK, 3 * BLOCK]
LENGTHS = [*range(19), *(join + step for join in JOINS for step in (-1, 0, 1)), 5 * BLOCK + 1000]

SPELLINGS = [
    *FAMILIES,
    "Polynomial: degree=4, range=0x400",
    "POLYNOMIAL : RANGE = 0X3E8 , P = 2 ^ 61 - 1 , K = 007",
    *each("polynomial:degree=", [0, "2,k=3"]),
    "polynomial:degree=255,p=618970019642690137449562111,range=18446744073709551616",
    *each("carter-wegman:key_bits=", [60, 61, "60,range=2^61-1", "60,range=2^61", "3,p=17"]),
    *each("carter-wegman:p=", [17, "2^16+1", 131071, "0xffffffffffffffc5", "2^89-1,key_bits=8"]),
    *each("multiply-add-shift:range=", ["2^0", "2^15", "2^16-1", 65536, "2^17-2", "2^63+0"]),
    *each("dot-product:range=", [3, "2,key_bits=10", "2^32-5", "2^32+15", "7,digits=30"]),
    *each("tornado:char_bits=", [12, 13, 16]),
    "tabulation:char_bits=16,key_bits=3",
    "string:range=2^32,key_bits=16,mix=0",
]

REFUSED = [
    *each("polynomial:", ["k=0", "k=257", "degree=256", "k=2,k=2", "k=5,degree=5", "mix=1"]),
    *each("carter-wegman:p=", [1, 24000, 3215031751, "2^64+13", "2^127-1", "17,range=18"]),
    *each("tabulation:", ["char_bits=0", "char_bits=17", "key_bits=0", "key_bits=65"]),
    *each("dot-product:", ["range=1", "range=1000", "digits=0", "digits=65537"]),
    *each("multiply-shift:range=", [0, 1000, "2^65", "3^2", "1e3", "-1"]),
    *each("binary-polynomial:k=", [0, 257]),
    *each("tornado:derived=", [0, 8, "4,char_bits=13", "7,char_bits=9"]),
    *each("string:", ["mix=2", "range=2^64+1"]),
]
