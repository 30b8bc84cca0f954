/* Strings of more than 1 KiB: the state that their stripes are fed to, and the chain of blocks. */
#ifndef HASHFAM_INLINE_LONG_H
#define HASHFAM_INLINE_LONG_H

#include <hashfam/inline/chunks.h>
#include <hashfam/inline/stripes.h>

typedef struct hfi_long {
    hfi_sums sums;  /* of the open block; unset while that has no stripes */
    hf_u128 chain;  /* the finished blocks, mod 2^127 - 1 */
    size_t stripes; /* in the open block; below HFI_BLOCK_STRIPES */
} hfi_long;

/* For sums that vectors load and store. */
#ifdef HFI_VECTOR_WORDS
#define HFI_VECTOR_ALIGNED __attribute__((aligned(sizeof(hfi_vector))))
#else
#define HFI_VECTOR_ALIGNED
#endif

HFI_INLINE void hfi_long_start(hfi_long *state)
{
    state->chain.lo = 0;
    state->chain.hi = 0;
    state->stripes = 0;
}

#define HFI_126_BITS_HI (UINT64_MAX >> 2)
#define HFI_P127_HI (UINT64_MAX >> 1)

/* (chain + (block mod 2^126)) * r mod 2^127 - 1, for a residue `chain` and r < 2^126. */
HFI_INLINE hf_u128 hfi_chain_step(hf_u128 chain, hf_u128 block, hf_u128 r)
{
    block.hi &= HFI_126_BITS_HI;
    const hf_u128 t = hfi_add(chain, block);

    /* t < 3 * 2^126, so `middle` does not overflow, and the product is below 3 * 2^252. */
    const hf_u128 low = hfi_mul(t.lo, r.lo);
    const hf_u128 from_low = {low.hi, 0};
    const hf_u128 middle = hfi_mul_add(hfi_mul_add(from_low, t.lo, r.hi), t.hi, r.lo);
    const hf_u128 from_middle = {middle.hi, 0};
    const hf_u128 high = hfi_mul_add(from_middle, t.hi, r.hi);

    /* 2^127 = 1. The sum is below 2p, and reaches p just when adding 1 carries into bit 127. */
    const hf_u128 above = {high.lo << 1 | middle.lo >> 63, high.hi << 1 | high.lo >> 63};
    const hf_u128 below = {low.lo, middle.lo & HFI_P127_HI};
    hf_u128 sum = hfi_add(above, below);
    sum = hfi_add_word(sum, hfi_add_word(sum, 1).hi >> 63);
    sum.hi &= HFI_P127_HI;
    return sum;
}

/* Adds `stripes` stripes at `data`, and one more at `last`. The block must have room for them. */
HFI_INLINE void hfi_extend_block(hfi_long *state, const hf_string *f, const uint8_t *data,
                                 size_t stripes, const uint8_t *last)
{
    static const hfi_sums zeros HFI_VECTOR_ALIGNED = {{0}, {0}, {{0}}};
    const hfi_sums *from = state->stripes ? &state->sums : &zeros;
    hfi_add_stripes(&state->sums, from, f->k + 2 * state->stripes, data, stripes, last);
    state->stripes += stripes + 1;
}

/* NH of the sums. */
HFI_INLINE hf_u128 hfi_block_value(const uint64_t *q, const hfi_sums *sums)
{
#ifdef HFI_LITTLE_ENDIAN
    return hfi_nh_of_many(q, HFI_REINTERPRET(const uint8_t *, sums), HFI_BLOCK_KEYS / 2);
#else
    const uint64_t *const rows[] = {sums->plain, sums->weighted, sums->parity[0], sums->parity[1]};
    hf_u128 value = {0, 0};
    for (size_t i = 0; i < HFI_BLOCK_KEYS; i += 2) {
        const uint64_t *pair = rows[i / HFI_ROW_WORDS] + i % HFI_ROW_WORDS;
        value = hfi_mul_add(value, pair[0] + q[i], pair[1] + q[i + 1]);
    }
    return value;
#endif
}

HFI_INLINE void hfi_close_block(hfi_long *state, const hf_string *f)
{
    state->chain = hfi_chain_step(state->chain, hfi_block_value(f->q, &state->sums), f->r);
    state->stripes = 0;
}

/* Takes in stripes of a long string, but never its last. */
HFI_INLINE void hfi_feed(hfi_long *state, const hf_string *f, const uint8_t *data, size_t stripes)
{
    while (stripes) {
        const size_t room = HFI_BLOCK_STRIPES - state->stripes;
        const size_t taken = stripes < room ? stripes : room;
        hfi_extend_block(state, f, data, taken - 1, data + HFI_STRIPE * (taken - 1));
        data += HFI_STRIPE * taken;
        stripes -= taken;
        if (state->stripes == HFI_BLOCK_STRIPES) {
            hfi_close_block(state, f);
        }
    }
}

HFI_INLINE uint64_t hfi_chain_digest(const hf_string *f, hf_u128 chain, uint64_t size)
{
    return hfi_digest_of(f, hfi_add_word(chain, size), HFI_LONG_CLASS);
}

/* Takes in the last 128 bytes, spends the state, and gives the digest of all `size` bytes. */
HFI_INLINE uint64_t hfi_finish(hfi_long *state, const hf_string *f, const uint8_t *last,
                               uint64_t size)
{
    hfi_extend_block(state, f, last, 0, last);
    hfi_close_block(state, f);
    return hfi_chain_digest(f, state->chain, size);
}

/* What hfi_feed and hfi_finish give, but each block's sums start and end in registers. */
HFI_INLINE uint64_t hfi_long_digest(const hf_string *f, const uint8_t *data, size_t size)
{
    const size_t whole = HFI_STRIPE * HFI_BLOCK_STRIPES;
    hfi_long state HFI_VECTOR_ALIGNED;
    hfi_long_start(&state);
    for (size_t left = size; left;) {
        const size_t taken = left < whole ? left : whole;
        hfi_extend_block(&state, f, data, (taken - 1) / HFI_STRIPE, data + taken - HFI_STRIPE);
        hfi_close_block(&state, f);
        data += taken;
        left -= taken;
    }
    return hfi_chain_digest(f, state.chain, size);
}

#endif
