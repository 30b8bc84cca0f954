/* Constructors for the built-in families. Each does what hf_family_parse does, from a struct in
 * place of text.
 *
 * Below, x is the key, m is the range, p is a prime, and a and b are random coefficients. family.h
 * defines "universal", "k-independent" and c. hf_family_guarantee gives c for your parameters. */
#ifndef HASHFAM_BUILTIN_H
#define HASHFAM_BUILTIN_H

#include <hashfam/family.h>

/* Leave a field at 0 for its default. Setting one that the family does not have is an error. */
typedef struct hf_family_options {
    uint64_t range;      /* m, the number of values; default: all that the family can give */
    unsigned range_bits; /* in place of range: m = 2^range_bits, up to 2^64 */
    unsigned key_bits;   /* 1 to 64; default 64 */
    uint64_t p;          /* carter-wegman, polynomial: default 2^61-1 if it suffices, else 2^89-1 */
    unsigned char_bits;  /* tabulation, tornado: 1 to 16; default 8 */
    unsigned derived;    /* tornado: 1 to 7; default 4, or 3 where char_bits is above 12 */
    unsigned digits;     /* dot-product: up to 65536; default: enough for the keys */
    bool unmixed;        /* string: leave out the final mixing step, as mix=0 does */
    uint64_t reserved[8];
} hf_family_options;

/* ((ax + b) mod p) mod m, with a not 0: universal with c = 1, and nearly 2-independent. */
HF_API hf_status hf_family_carter_wegman(hf_family **out, const hf_family_options *options,
                                         hf_error *error);

/* A polynomial with k coefficients, from 1 to 256, mod p and then mod m: k-independent. */
HF_API hf_status hf_family_polynomial(hf_family **out, unsigned k, const hf_family_options *options,
                                      hf_error *error);

/* Cuts the key into characters of char_bits bits, looks each up in its own random table, and xors
 * the entries: 3-independent. */
HF_API hf_status hf_family_tabulation(hf_family **out, const hf_family_options *options,
                                      hf_error *error);

/* The dot product mod m of random coefficients and the key's base-m digits: universal with c = 1.
 * The range m is prime, by default 2^61-1. */
HF_API hf_status hf_family_dot_product(hf_family **out, const hf_family_options *options,
                                       hf_error *error);

/* The top bits of ax mod 2^64, with a odd: universal with c = 2. m is a power of two. */
HF_API hf_status hf_family_multiply_shift(hf_family **out, const hf_family_options *options,
                                          hf_error *error);

/* The top bits of (ax + b) mod 2^128: 2-independent. */
HF_API hf_status hf_family_multiply_add_shift(hf_family **out, const hf_family_options *options,
                                              hf_error *error);

/* The top 32 bits of (a0 + x1)(a1 + x0) + b mod 2^64, where x0 and x1 are the key's low and high
 * halves: 2-independent with one multiplication. m is at most 2^32, which is the default. */
HF_API hf_status hf_family_pair_multiply_shift(hf_family **out, const hf_family_options *options,
                                               hf_error *error);

/* A polynomial over GF(2^64) with k coefficients, from 1 to 256: k-independent. */
HF_API hf_status hf_family_binary_polynomial(hf_family **out, unsigned k,
                                             const hf_family_options *options, hf_error *error);

/* Tornado tabulation: 3-independent, and close to fully random on small sets of keys. */
HF_API hf_status hf_family_tornado(hf_family **out, const hf_family_options *options,
                                   hf_error *error);

/* The fastest family for byte strings: 2-independent, except with the small probability that
 * hf_family_bytes_bound gives. The other families first reduce a string to an integer, its digest;
 * this family is that step alone. */
HF_API hf_status hf_family_string(hf_family **out, const hf_family_options *options,
                                  hf_error *error);

#endif
