/* The sums of a block. Each track multiplies pairs of words as complex numbers with 32-bit parts,
 * which collides at 2^-62 with two multiplications a word. As in the string hash, a parity and a
 * weighted sum then square that. Two string hashes side by side would multiply as often, but add
 * the keys and shift twice. */
#ifndef HASHFAM_HASHING_FINGERPRINT_STRIPES_H
#define HASHFAM_HASHING_FINGERPRINT_STRIPES_H

#include "hashing/fingerprint/fingerprint.h"

/* A word from each of as many tracks as the back end takes at once. */
#if HFI_LANES
typedef hfi_vector tracks;
#else
typedef uint64_t tracks;
#endif

typedef struct complex_tracks {
    tracks real, imaginary;
} complex_tracks;

#if HFI_LANES

#define load_tracks hfi_vector_load
#define store_tracks hfi_vector_store

/* Has x worked out here. Compilers otherwise start on a whole stripe, and run out of registers. */
#define SETTLE(x) __asm__ volatile("" : "+" HFI_VECTOR_REGISTER(x))

/* Only the low 32 bits of each part count. */
HFI_INLINE complex_tracks add_key(tracks words, uint64_t key)
{
    const tracks keyed = hfi_add_halves(words, hfi_vector_of(key));
    return (complex_tracks){keyed, keyed >> 32};
}

HFI_INLINE tracks times(tracks a, tracks b)
{
    return (tracks)lanes_mul32((lanes)a, (lanes)b);
}

#else

#define load_tracks hfi_read64
#define store_tracks hfi_write64
#define SETTLE(x) (void)(x)

HFI_INLINE complex_tracks add_key(tracks word, uint64_t key)
{
    return (complex_tracks){word + key, (word >> 32) + (key >> 32)};
}

HFI_INLINE tracks times(tracks a, tracks b)
{
    return (a & UINT32_MAX) * (b & UINT32_MAX);
}

#endif

/* The rows of hfi_fingerprint_state's sums. */
enum { PLAIN = 0, WEIGHTED = 2, PARITY = 4 };

/* Adds the product of rows `row` and `row + 1` of a stripe. */
HFI_INLINE void add_rows(tracks sums[HFI_FINGERPRINT_SUM_ROWS], const uint64_t *keys,
                         const uint8_t *stripe, size_t row)
{
    complex_tracks factors[2];
    HFI_UNROLL(2)
    for (size_t i = 0; i < 2; i++, row++) {
        tracks words = load_tracks(stripe + HFI_ROW * row);
        SETTLE(words);
        sums[PARITY + row] ^= words;
        SETTLE(sums[PARITY + row]);
        factors[i] = add_key(words, keys[row]);
    }
    const complex_tracks a = factors[0];
    const complex_tracks b = factors[1];
    tracks real = times(a.real, b.real) - times(a.imaginary, b.imaginary);
    tracks imaginary = times(a.real, b.imaginary) + times(a.imaginary, b.real);
    SETTLE(real);
    SETTLE(imaginary);
    sums[PLAIN] += real;
    sums[PLAIN + 1] += imaginary;
    SETTLE(sums[PLAIN]);
    SETTLE(sums[PLAIN + 1]);
}

/* Stores the sums in `from` plus those of some whole stripes. Row i takes keys[i]. */
HFI_INLINE void add_stripes(uint8_t *to, const uint8_t *from, const uint64_t *keys,
                            const uint8_t *data, size_t stripes)
{
    for (size_t place = 0; place < HFI_ROW; place += sizeof(tracks)) {
        tracks sums[HFI_FINGERPRINT_SUM_ROWS];
        HFI_UNROLL(8)
        for (size_t i = 0; i < HFI_FINGERPRINT_SUM_ROWS; i++) {
            sums[i] = load_tracks(from + HFI_ROW * i + place);
        }
        for (size_t i = 0; i < stripes; i++) {
            const uint8_t *stripe = data + HFI_FINGERPRINT_STRIPE * i + place;
            add_rows(sums, keys + HFI_FINGERPRINT_ROWS * i, stripe, 0);
            add_rows(sums, keys + HFI_FINGERPRINT_ROWS * i, stripe, 2);
            sums[WEIGHTED] += sums[PLAIN];
            sums[WEIGHTED + 1] += sums[PLAIN + 1];
        }
        HFI_UNROLL(8)
        for (size_t i = 0; i < HFI_FINGERPRINT_SUM_ROWS; i++) {
            store_tracks(to + HFI_ROW * i + place, sums[i]);
        }
    }
}

#endif
