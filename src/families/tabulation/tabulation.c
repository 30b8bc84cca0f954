/* h(x) = T0[x0] xor T1[x1] xor ..., over the key's characters from the lowest.
 *
 * 3-independent. Among up to three distinct keys, one has a character that no other has in that
 * place. The entry that it reads makes its value uniform whatever the others' are; set it aside and
 * repeat. With two characters or more it is not 4-independent: the values of (a, b), (a, b'),
 * (a', b) and (a', b') xor to 0.
 *
 * Check value: 1-bit characters, T0 = (1, 2), T1 = (4, 8) and x = 2 give 9. */
#include "families/tabulation/tabulation.h"

#include "base/error.h"
#include "families/families.h"

static const hf_parameter parameters[] = {
    [HFI_TABULATION_CHAR_BITS] = {"char_bits", "bits in a character", 1, 16, 8, false},
};

static unsigned char_bits(const hf_config *config)
{
    return (unsigned)config->values[HFI_TABULATION_CHAR_BITS].lo;
}

static unsigned characters(const hf_config *config)
{
    return (hfi_bit_length(config->max_key) - 1) / char_bits(config) + 1;
}

static size_t entries(const hf_config *config)
{
    const unsigned whole = characters(config) - 1;
    const size_t in_last = (size_t)(config->max_key >> whole * char_bits(config)) + 1;
    return ((size_t)whole << char_bits(config)) + in_last;
}

static hf_status configure(hf_config *config, hf_guarantee *guarantee, hf_error *error)
{
    (void)error;
    hfi_claim_independence(guarantee, config, 3, hfi_count_through(hfi_max_table_entry(config)));
    guarantee->function_size = sizeof(hfi_tabulation_function) + entries(config) * sizeof(uint64_t);
    return HF_OK;
}

static void draw(void *function, const hf_config *config, hf_source *source)
{
    hfi_tabulation_function *f = function;
    f->max_key = config->max_key;
    f->range = hfi_is_mask(config->max_value) ? 0 : config->max_value + 1;
    f->char_bits = char_bits(config);
    f->characters = characters(config);
    f->entry_bytes = (hfi_bit_length(hfi_max_table_entry(config)) + 7) / 8;
    hf_source_fill(f->tables, source, entries(config), hfi_max_table_entry(config));
}

HFI_DEFINE_SPECIALIZE(specialize, hfi_tabulation_kernels)

const hf_family_type hfi_tabulation = {
    .name = "tabulation",
    .summary = "T0[x0] xor T1[x1] xor ..., over the key's characters",
    .parameters = parameters,
    .parameter_count = HFI_COUNT(parameters),
    .configure = configure,
    .draw = draw,
    .specialize = specialize,
};
