#include "select/uses.h"

#include "base/text.h"
#include "families/families.h"

static const hfi_use_theorems none = {.by_independence = {.theorem = ""}};

static const hfi_use_theorems chaining = {
    .name = "chaining",
    .by_independence.theorem = "Explicit bound: with n keys in m buckets and a universal family, a "
                               "key shares its bucket with at most cn/m others on average.",
};

static const hfi_use_theorems linear_probing = {
    .name = "linear-probing",
    .by_independence.k = 5,
    .by_independence.theorem = "Asymptotic bound: with 5-independence and a fixed load below 1, "
                               "an operation takes O(1) expected probes (Pagh, Pagh and Ruzic).",
    .by_family.type = &hfi_tabulation,
    .by_family.char_bits = 8,
    .by_family.power_of_two = true,
    .by_family.theorem = "Asymptotic bound: with simple tabulation and a fixed load below 1, an "
                         "operation takes O(1) expected probes (Patrascu and Thorup).",
};

static const hfi_use_theorems cuckoo = {
    .name = "cuckoo",
    .by_independence.k = 3,
    .by_independence.k_per_bit = 2,
    .by_independence.theorem =
        "Explicit bound: with two functions that are (2 log2(m) + 3)-independent, a fixed set of "
        "m/2 keys fails to fit two tables of m slots with probability below c^2/m.",
    .by_family.type = &hfi_tabulation,
    .by_family.char_bits = 8,
    .by_family.power_of_two = true,
    .by_family.theorem = "Asymptotic bound: with two simple tabulation functions and a fixed load "
                         "below 1/2, a fixed set of n keys fails to fit with probability "
                         "O(n^(-1/3)) (Patrascu and Thorup); the time of updates is not covered.",
};

static const hfi_use_theorems perfect = {
    .name = "perfect",
    .by_independence.max_c = 1.001,
    .by_independence.theorem =
        "Explicit bound: with a universal family, the squared sizes of n buckets of n keys sum to "
        "less than (1 + c)n on average, and B keys collide in B^2 slots with probability below "
        "c/2.",
};

static const hfi_use_theorems bloom = {
    .name = "bloom",
    .by_independence.k = 4,
    .by_independence.theorem =
        "Explicit bound: with a 4-independent function for each part of m bits, a part that holds "
        "n keys passes another key at most c(n/m)^4/24 more often than with a random function.",
    .by_family.type = &hfi_tabulation,
    .by_family.char_bits = 8,
    .by_family.theorem = "Asymptotic bound: with a simple tabulation function for each part of a "
                         "partitioned filter, the filter has the false positives of random "
                         "functions, up to terms that vanish as it grows (Aamand and Thorup).",
};

static const hfi_use_theorems count_min = {
    .name = "count-min",
    .by_independence.theorem = "Explicit bound: with counts that are never negative, and a "
                               "universal function for each of r rows of m counters, a count is "
                               "over by more than 2c/m of the total with probability at most 2^-r.",
};

static const hfi_use_theorems count_sketch = {
    .name = "count-sketch",
    .by_independence.k = 2,
    .by_independence.signs = true,
    .by_independence.theorem =
        "Explicit bound: with one 2-independent function for m buckets and another, of range 2, "
        "for signs, a row's estimate is unbiased and has variance at most c/m of the second "
        "moment.",
};

static const hfi_use_theorems second_moment = {
    .name = "second-moment",
    .by_independence.k = 4,
    .by_independence.signs = true,
    .by_independence.theorem =
        "Explicit bound: with 4-independent signs, which are any one bit of a range that is a "
        "power of two, the square of the signed sum has mean F2 and variance at most 2 F2^2.",
    .by_independence.without_bits =
        "No bound: the theorem for this use needs signs that are one bit of a range that is a "
        "power of two, from 2 up, and this range is not; ask for the range 2, or for none.",
};

static const hfi_use_theorems minhash = {
    .name = "minhash",
    .by_independence.k = 16,
    .by_independence.theorem =
        "Asymptotic bound: with k-independence and a set far smaller than the range, the bias in "
        "which key is least falls exponentially in k (Indyk); no figure follows for a given k.",
    .by_family.type = &hfi_tornado,
    .by_family.char_bits = 8,
    .by_family.theorem =
        "Asymptotic bound: with tornado, MinHash does almost as well as with a random function "
        "(Bercea et al.) if one function supplies far fewer minima than its tables have entries. "
        "The use bottom-k estimates similarity too, and is far faster.",
};

/* A sketch has thousands of registers, and a table of 8-bit characters only 256 entries. */
static const hfi_use_theorems hyperloglog = {
    .name = "hyperloglog",
    .by_family.type = &hfi_tornado,
    .by_family.char_bits = 16,
    .by_family.power_of_two = true,
    .by_family.theorem = "Asymptotic bound: with tornado, HyperLogLog does almost as well as with "
                         "a random function (Bercea et al.) if it has far fewer registers than a "
                         "table has entries, 2^char_bits; the usual 16384 registers are too many.",
};

static const hfi_use_theorems bottom_k = {
    .name = "bottom-k",
    .by_independence.k = 2,
    .by_independence.max_c = 1.001,
    .by_independence.theorem =
        "Asymptotic bound: with one 2-independent function and a range far larger than the sets, "
        "the k least values of two sets estimate their similarity f with an expected relative "
        "error of O(1/sqrt(fk)) (Thorup).",
};

static const hfi_use_theorems *const uses[] = {
    [HF_USE_NONE] = &none,
    [HF_USE_CHAINING] = &chaining,
    [HF_USE_LINEAR_PROBING] = &linear_probing,
    [HF_USE_CUCKOO] = &cuckoo,
    [HF_USE_PERFECT] = &perfect,
    [HF_USE_BLOOM] = &bloom,
    [HF_USE_COUNT_MIN] = &count_min,
    [HF_USE_COUNT_SKETCH] = &count_sketch,
    [HF_USE_SECOND_MOMENT] = &second_moment,
    [HF_USE_MINHASH] = &minhash,
    [HF_USE_HYPERLOGLOG] = &hyperloglog,
    [HF_USE_BOTTOM_K] = &bottom_k,
};

const hfi_use_theorems *hfi_theorems_for(hf_use use)
{
    return (size_t)use < HFI_COUNT(uses) ? uses[use] : NULL;
}

const char *hf_use_name(hf_use use)
{
    const hfi_use_theorems *theorems = hfi_theorems_for(use);
    return theorems ? theorems->name : NULL;
}

hf_status hf_use_parse(hf_use *out, const char *name, hf_error *error)
{
    const hfi_span asked = hfi_trim(hfi_span_of(name ? name : ""));
    char known[sizeof error->message] = "";
    for (size_t i = 1; i < HFI_COUNT(uses); i++) {
        if (hfi_span_is(asked, uses[i]->name)) {
            *out = (hf_use)i;
            return HF_OK;
        }
        hfi_append(known, sizeof known, "%s%s", i > 1 ? ", " : "", uses[i]->name);
    }
    return HFI_REFUSE(error, "unknown use '%.*s'; the uses are %s", HFI_QUOTE(asked), known);
}
