/* The initializers name no members, since C++11 has no way to. The structs' layouts are frozen. */
#include "cli/commands/draw_c.h"

#include "cli/command.h"
#include "cli/output/messages.h"

#include <inttypes.h>

#define WORD "0x%016" PRIx64

enum { WORDS_A_LINE = 4 };

typedef struct heading {
    const char *name, *descriptor;
} heading;

static void begin(const heading *head, const char *type, const char *arguments)
{
    printf("/* %s\n * Hash with %s_hash(&%s, %s). */\n", head->descriptor, type, head->name,
           arguments);
    puts("#if !defined HASHFAM_STANDALONE_H && !defined HASHFAM_INLINE_H\n"
         "#include <hashfam/standalone.h>\n"
         "#endif\n");
    printf("static const %s %s = {\n", type, head->name);
}

/* Each of these prints one member. */

static void print_word(uint64_t value)
{
    printf("    " WORD ",\n", value);
}

static void print_small(unsigned value)
{
    printf("    %u,\n", value);
}

static void print_wide(hf_u128 value)
{
    printf("    {" WORD ", " WORD "},\n", value.lo, value.hi);
}

static void print_words(const uint64_t *values, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const char *before = i == 0 ? "    {" : i % WORDS_A_LINE ? ", " : ",\n     ";
        printf("%s" WORD, before, values[i]);
    }
    puts("},");
}

static void print_wides(const hf_u128 *values, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        printf("%s{" WORD ", " WORD "}", i ? ",\n     " : "    {", values[i].lo, values[i].hi);
    }
    puts("},");
}

static void print_range(const hfi_range *value)
{
    const uint64_t members[] = {value->m, value->mask, value->reciprocal, value->wide};
    print_words(members, COUNT(members));
}

/* Each of these prints the members of one struct. */

static void print_string(const hf_string *f)
{
    print_wides(f->a, COUNT(f->a));
    print_wide(f->b);
    print_words(f->c, COUNT(f->c));
    print_words(f->k, COUNT(f->k));
    print_words(f->q, COUNT(f->q));
    print_wide(f->r);
    print_word(f->range);
    printf("    %s,\n", f->mix ? "true" : "false");
}

static void print_multiply_shift(const hf_multiply_shift *f)
{
    print_word(f->a);
    print_small(f->shift);
}

static void print_multiply_add_shift(const hf_multiply_add_shift *f)
{
    print_wide(f->a);
    print_wide(f->b);
    print_word(f->range);
}

static void print_pair_multiply_shift(const hf_pair_multiply_shift *f)
{
    print_word(f->a0);
    print_word(f->a1);
    print_word(f->b);
    print_word(f->range);
}

static void print_carter_wegman61(const hf_carter_wegman61 *f)
{
    print_range(&f->range);
    print_word(f->a);
    print_word(f->b);
}

static void print_carter_wegman89(const hf_carter_wegman89 *f)
{
    print_range(&f->range);
    print_wide(f->a);
    print_wide(f->b);
}

static void print_polynomial61(const hf_polynomial61 *f)
{
    print_range(&f->range);
    print_small(f->k);
    print_words(f->t, f->k);
}

static void print_polynomial89(const hf_polynomial89 *f)
{
    print_range(&f->range);
    print_small(f->k);
    print_wides(f->t, f->k);
}

static void print_tabulation(const hf_tabulation *f)
{
    puts("    {");
    for (size_t i = 0; i < COUNT(f->tables); i++) {
        print_words(f->tables[i], COUNT(f->tables[i]));
    }
    puts("    },");
    print_word(f->range);
}

/* Prints the constant and returns, if this evaluator takes the function. */
#define PRINT_IF_FITS(evaluator, arguments)                                                        \
    do {                                                                                           \
        hf_##evaluator f;                                                                          \
        if (hf_##evaluator##_init(&f, hash, NULL) == HF_OK) {                                      \
            begin(&head, "hf_" #evaluator, arguments);                                             \
            print_##evaluator(&f);                                                                 \
            puts("};");                                                                            \
            return true;                                                                           \
        }                                                                                          \
    } while (0)

bool cli_print_constant(const char *name, const char *descriptor, const hf_hash *hash)
{
    const heading head = {name, descriptor};
    PRINT_IF_FITS(string, "data, size");
    PRINT_IF_FITS(multiply_shift, "key");
    PRINT_IF_FITS(multiply_add_shift, "key");
    PRINT_IF_FITS(pair_multiply_shift, "key");
    PRINT_IF_FITS(carter_wegman61, "key");
    PRINT_IF_FITS(carter_wegman89, "key");
    PRINT_IF_FITS(polynomial61, "key");
    PRINT_IF_FITS(polynomial89, "key");
    PRINT_IF_FITS(tabulation, "key");
    return CLI_REFUSE("%s has no inline evaluator; --emit-c takes string, multiply-shift, "
                      "multiply-add-shift, pair-multiply-shift, tabulation with char_bits=8, and "
                      "carter-wegman or polynomial with k up to %d and p=2^61-1 or 2^89-1",
                      hf_family_spec(hf_hash_family(hash)), HF_INLINE_MAX_K);
}
