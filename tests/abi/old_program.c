/* scripts/abi compiles this with the headers of 1.0.0, and runs it with today's shared library.
 * Its inline evaluators are the old ones, and read structs that the new library fills. */
#include <hashfam.h>
#include <stdio.h>
#include <stdlib.h>

static void expect(bool condition, const char *what)
{
    if (!condition) {
        fprintf(stderr, "a program built for 1.0.0 fails at %s\n", what);
        exit(1);
    }
}

static hf_hash *draw(const char *spec)
{
    hf_family *family = NULL;
    hf_hash *hash = NULL;
    expect(!hf_family_parse(&family, spec, NULL) && !hf_draw(&hash, family, &(hf_seed){{1}}, NULL),
           spec);
    hf_family_free(family);
    return hash;
}

/* The word after the struct shows whether the library now writes more than it did. */
#define CHECK_INLINE(type, spec)                                                                   \
    do {                                                                                           \
        hf_hash *hash = draw(spec);                                                                \
        struct {                                                                                   \
            type function;                                                                         \
            uint64_t after;                                                                        \
        } old = {.after = 42};                                                                     \
        expect(!type##_init(&old.function, hash, NULL) && old.after == 42, spec);                  \
        const uint64_t max_key = hf_family_guarantee(hf_hash_family(hash))->max_key;               \
        for (uint64_t i = 0; i < 1000; i++) {                                                      \
            const uint64_t key = i * 0x9e3779b97f4a7c15 & max_key;                                 \
            expect(type##_hash(&old.function, key) == hf_hash_u64(hash, key), spec);               \
        }                                                                                          \
        hf_hash_free(hash);                                                                        \
    } while (0)

int main(void)
{
    CHECK_INLINE(hf_multiply_shift, "multiply-shift:range=2^20");
    CHECK_INLINE(hf_multiply_add_shift, "multiply-add-shift");
    CHECK_INLINE(hf_multiply_add_shift, "multiply-add-shift:range=1000");
    CHECK_INLINE(hf_carter_wegman61, "carter-wegman:key_bits=60");
    CHECK_INLINE(hf_carter_wegman61, "carter-wegman:key_bits=32,range=2^20");
    CHECK_INLINE(hf_carter_wegman61, "carter-wegman:key_bits=32,range=1000003");
    CHECK_INLINE(hf_carter_wegman89, "carter-wegman");
    CHECK_INLINE(hf_carter_wegman89, "carter-wegman:range=1000003");
    CHECK_INLINE(hf_carter_wegman89, "carter-wegman:range=2^62+135");
    CHECK_INLINE(hf_polynomial61, "polynomial:k=5,key_bits=60,range=1000");
    CHECK_INLINE(hf_polynomial89, "polynomial:k=8,range=2^37+9");
    CHECK_INLINE(hf_tabulation, "tabulation:range=1000");
    CHECK_INLINE(hf_tabulation, "tabulation:key_bits=20,range=2^10");
    return 0;
}
