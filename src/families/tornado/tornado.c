/* Tornado tabulation (Bercea, Beretta, Klausen, Houen and Thorup, "Locally Uniform Hashing").
 * The key's last character is twisted: xored with a simple tabulation of those before it. Then d
 * derived characters are appended, each a simple tabulation of all before it. The value is a simple
 * tabulation of this derived key.
 *
 * 3-independent. Whatever the other tables hold, the twist can be undone, so distinct keys have
 * distinct derived keys, and simple tabulation is 3-independent on those. With two characters or
 * more it is not 4-independent, since the other tables may hold zeros. But four derived keys are
 * dependent only if their characters pair off in every place, and in each derived place that has
 * probability at most 3 / 2^char_bits. docs/guarantees.md says what the paper adds.
 *
 * Check value: 1-bit characters, d = 1, the values (1, 2), (4, 8), (16, 32), the steering (0, 3),
 * (1, 0) and x = 3 give the derived key (1, 0, 0) and the value 22. */
#include "families/tornado/tornado.h"

#include "base/error.h"
#include "families/families.h"

enum { CHAR_BITS, DERIVED };

static const hf_parameter parameters[] = {
    [CHAR_BITS] = {"char_bits", "bits in a character", 1, 16, 8, false},
    [DERIVED] = {"derived", "derived characters; by default 4, or 3 if they have over 12 bits", 1,
                 7, 4, false},
};

static hfi_tornado_shape shape_of(const hf_config *config)
{
    const unsigned char_bits = (unsigned)config->values[CHAR_BITS].lo;
    return (hfi_tornado_shape){
        .char_bits = char_bits,
        .characters = (hfi_bit_length(config->max_key) - 1) / char_bits + 1,
        .derived = (unsigned)config->values[DERIVED].lo,
    };
}

static hf_status configure(hf_config *config, hf_guarantee *guarantee, hf_error *error)
{
    /* The twist and the derived characters share one word. */
    const unsigned most = 64 / shape_of(config).char_bits - 1;
    if (!config->given[DERIVED]) {
        config->values[DERIVED].lo = hfi_min(config->values[DERIVED].lo, most);
    }
    const hfi_tornado_shape shape = shape_of(config);
    if (shape.derived > most) {
        return HFI_REFUSE(error,
                          "derived=%u is too many for char_bits=%u; take derived=%u or "
                          "char_bits=%u",
                          shape.derived, shape.char_bits, most, 64 / (shape.derived + 1));
    }
    const size_t tables = 2 * (shape.characters + shape.derived) - 1;
    hfi_claim_independence(guarantee, config, 3, hfi_count_through(hfi_max_table_entry(config)));
    guarantee->function_size =
        sizeof(hfi_tornado_function) + (tables << shape.char_bits) * sizeof(uint64_t);
    return HF_OK;
}

static void draw(void *function, const hf_config *config, hf_source *source)
{
    hfi_tornado_function *f = function;
    f->range = hfi_is_mask(config->max_value) ? 0 : config->max_value + 1;
    f->shape = shape_of(config);
    f->value_bytes = (hfi_bit_length(hfi_max_table_entry(config)) + 7) / 8;
    const size_t size = (size_t)1 << f->shape.char_bits;
    uint64_t *values = f->tables;
    for (unsigned later = f->shape.characters + f->shape.derived - 1; later > 0; later--) {
        const unsigned steered = (unsigned)hfi_min(later, f->shape.derived + 1);
        hf_source_fill(values, source, size, hfi_max_table_entry(config));
        hf_source_fill(values + size, source, size, hfi_low_bits(steered * f->shape.char_bits));
        values += 2 * size;
    }
    hf_source_fill(values, source, size, hfi_max_table_entry(config));
}

static void specialize(hf_kernels *kernels, const hf_config *config)
{
    const hfi_backend backend = hfi_backend_now();
    HFI_COPY_FOR(backend, hfi_tornado_kernels)(kernels, shape_of(config));
}

const hf_family_type hfi_tornado = {
    .name = "tornado",
    .summary = "tabulation of the key, with its last character twisted and more derived from it",
    .parameters = parameters,
    .parameter_count = HFI_COUNT(parameters),
    .configure = configure,
    .draw = draw,
    .specialize = specialize,
};
