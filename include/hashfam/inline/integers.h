/* The small integer families, inline. Each *_hash gives hf_hash_u64's value for every key of the
 * universe, and a value in range for any other. */
#ifndef HASHFAM_INLINE_INTEGERS_H
#define HASHFAM_INLINE_INTEGERS_H

#include <hashfam/arithmetic.h>

typedef struct hf_multiply_shift {
    uint64_t a; /* 0 if the range is 1 */
    unsigned shift;
} hf_multiply_shift;

HFI_EVALUATOR uint64_t hf_multiply_shift_hash(const hf_multiply_shift *f, uint64_t key)
{
    return f->a * key >> f->shift;
}

typedef struct hf_multiply_add_shift {
    hf_u128 a, b;
    uint64_t range; /* 0 for 2^64 */
} hf_multiply_add_shift;

HFI_EVALUATOR uint64_t hf_multiply_add_shift_hash(const hf_multiply_add_shift *f, uint64_t key)
{
    const uint64_t carried = hfi_add_word(hfi_mul(f->a.lo, key), f->b.lo).hi;
    return hfi_scale(carried + f->a.hi * key + f->b.hi, f->range);
}

typedef struct hf_pair_multiply_shift {
    uint64_t a0, a1, b;
    uint64_t range; /* from 1 to 2^32 */
} hf_pair_multiply_shift;

HFI_EVALUATOR uint64_t hf_pair_multiply_shift_hash(const hf_pair_multiply_shift *f, uint64_t key)
{
    const uint64_t sum = (f->a0 + (key >> 32)) * (f->a1 + (key & UINT32_MAX)) + f->b;
    return (sum >> 32) * f->range >> 32;
}

/* carter-wegman with p = 2^61 - 1, the default for keys of up to 60 bits. */
typedef struct hf_carter_wegman61 {
    hfi_range range;
    uint64_t a, b;
} hf_carter_wegman61;

HFI_EVALUATOR uint64_t hf_carter_wegman61_hash(const hf_carter_wegman61 *f, uint64_t key)
{
    return hfi_reduce64(hfi_residue61(hfi_step61(f->a, key, f->b)), &f->range);
}

/* carter-wegman with p = 2^89 - 1, the default for wider keys. */
typedef struct hf_carter_wegman89 {
    hfi_range range;
    hf_u128 a, b;
} hf_carter_wegman89;

HFI_EVALUATOR uint64_t hf_carter_wegman89_hash(const hf_carter_wegman89 *f, uint64_t key)
{
    return hfi_reduce89(hfi_step89(f->a, key, f->b), &f->range);
}

/* The largest k that an inline polynomial holds. */
#define HF_INLINE_MAX_K 8

/* polynomial with p = 2^61 - 1. */
typedef struct hf_polynomial61 {
    hfi_range range;
    unsigned k;
    uint64_t t[HF_INLINE_MAX_K];
} hf_polynomial61;

HFI_EVALUATOR uint64_t hf_polynomial61_hash(const hf_polynomial61 *f, uint64_t key)
{
    return hfi_reduce64(hfi_horner61(f->t, f->k, key), &f->range);
}

/* polynomial with p = 2^89 - 1. */
typedef struct hf_polynomial89 {
    hfi_range range;
    unsigned k;
    hf_u128 t[HF_INLINE_MAX_K];
} hf_polynomial89;

HFI_EVALUATOR uint64_t hf_polynomial89_hash(const hf_polynomial89 *f, uint64_t key)
{
    return hfi_reduce89(hfi_horner89(f->t, f->k, key), &f->range);
}

/* tabulation with 8-bit characters, the default. It takes 16 KiB. */
typedef struct hf_tabulation {
    uint64_t tables[8][256]; /* zeros where narrower keys never reach */
    uint64_t range;          /* 0 for a power of two, where the entries are already that narrow */
} hf_tabulation;

HFI_EVALUATOR uint64_t hf_tabulation_hash(const hf_tabulation *f, uint64_t key)
{
    return hfi_scale(hfi_tabulate64(f->tables, key), f->range);
}

#endif
