#include "cli/commands/guarantee.h"

#include "cli/command.h"
#include "cli/output/figures.h"

#include <math.h>

static const struct {
    uint64_t bytes;
    const char *name;
} lengths[] = {{16, "16 bytes"}, {1 << 10, "1 KiB"}, {1 << 20, "1 MiB"}, {1 << 30, "1 GiB"}};

static void print_claims(const hf_guarantee *has)
{
    if (has->universality > 0) {
        printf("universality  c = %s: two keys collide with probability at most c/m\n",
               figure_bound(has->universality).text);
    } else {
        puts("universality  none");
    }
    if (has->independence) {
        printf("independence  k = %u, with c = %s\n", has->independence,
               figure_bound(has->independence_c).text);
    } else {
        puts("independence  none");
    }
    printf("any bits      %s\n", has->any_bits ? "yes: any subset of a value's bits may be used"
                                               : "no: the claims are for the whole value");
}

static void print_bytes_bounds(const hf_family *family)
{
    puts("byte strings  two become one key with probability at most");
    for (size_t i = 0; i < COUNT(lengths); i++) {
        const double bound = hf_family_bytes_bound(family, lengths[i].bytes);
        printf("              %-12s up to %s", figure_bound(bound).text, lengths[i].name);
        if (bound > 0 && bound < 0.5) {
            printf(" (2^%.1f)", ceil(10 * log2(bound)) / 10);
        }
        putchar('\n');
    }
}

void guarantee_print(const hf_family *family)
{
    const hf_guarantee *has = hf_family_guarantee(family);
    printf("spec          %s\n", hf_family_spec(family));
    printf("keys          0 to %s\n", figure_whole((hf_u128){has->max_key, 0}).text);
    printf("range         m = %s\n", figure_whole(count_through(has->max_value)).text);
    print_claims(has);
    printf("size          %zu bytes a function\n", has->function_size);
    printf("back end      %s\n", hf_family_backend(family));
    print_bytes_bounds(family);
}

static void write_claim(json *out, const char *name, double c)
{
    if (c > 0) {
        json_real(out, name, c);
    } else {
        json_null(out, name);
    }
}

void guarantee_write(json *out, const hf_family *family)
{
    const hf_guarantee *has = hf_family_guarantee(family);
    json_string(out, "spec", hf_family_spec(family));
    json_string(out, "family", hf_family_name(family));
    json_u64(out, "max_key", has->max_key);
    json_u128(out, "range", count_through(has->max_value));
    write_claim(out, "universality", has->universality);
    json_count(out, "independence", has->independence);
    write_claim(out, "independence_c", has->independence_c);
    json_bool(out, "any_bits", has->any_bits);
    json_count(out, "function_size", has->function_size);
    json_string(out, "backend", hf_family_backend(family));
    json_begin_array(out, "bytes_bounds");
    for (size_t i = 0; i < COUNT(lengths); i++) {
        json_begin_object(out, NULL);
        json_count(out, "length", lengths[i].bytes);
        json_real(out, "bound", hf_family_bytes_bound(family, lengths[i].bytes));
        json_end_object(out);
    }
    json_end_array(out);
}
