/* Using these functions in a hash table that someone else wrote. Such a table takes whichever bits
 * of a value it likes, and often gives its hash callback no pointer through which to find a
 * function. */
#ifndef HASHFAM_ADAPT_H
#define HASHFAM_ADAPT_H

#include <hashfam/bytes.h>
#include <hashfam/inline/digest.h>
#include <string.h>

/* Checks that a function is safe for a table that has keys of `key_bits` bits, and may take any of
 * the low `value_bits` bits of a value. Both numbers are from 1 to 64. For byte strings give 64 key
 * bits, so that the integer to which each string is reduced keeps its full width.
 *
 * A function passes if its guarantee covers those keys, and it is 2-independent with c at most 2 in
 * every subset of those bits (family.h defines the terms). Any other gets HF_ERROR_NO_FIT. */
HF_API hf_status hf_hash_check_bits(const hf_hash *hash, unsigned key_bits, unsigned value_bits,
                                    hf_error *error);

/* Gives one random function of the `string` family that the whole process shares, both as an
 * hf_hash and as a struct for hf_string_hash. The first call that succeeds draws it from a fresh
 * seed, and every later call, on any thread, gives the same function. It lasts until the process
 * ends, so never free it. */
HF_API hf_status hf_process_function(const hf_hash **hash, const hf_string **inlined,
                                     hf_error *error);

/* The call behind name_bind below: stores the function, or NULL, in *slot, by the same rules. */
HF_API hf_status hf_hash_bind(const hf_hash **slot, const hf_hash *hash, unsigned value_bits,
                              hf_error *error);

/* Defines, for this translation unit, callbacks that need no context and return the unsigned
 * integer type `value_type`:
 *
 *     value_type name_u64(uint64_t key);
 *     value_type name_u64_at(const void *key);    an integer key through a pointer
 *     value_type name_bytes(const void *data, size_t size);
 *     value_type name_string(const void *text);   up to its NUL
 *     hf_status  name_bind(const hf_hash *hash, hf_error *error);
 *
 * Bind a function before any callback runs, and keep it until the tables that use it are gone.
 * Binding refuses a function that hf_hash_check_bits refuses for 64-bit keys and every bit of
 * `value_type`. It also refuses to replace a bound function, which would lose the tables' entries:
 * bind NULL first. The callbacks may run on several threads, but not while one is binding. */
#define HF_DEFINE_CALLBACKS(name, value_type)                                                      \
    static const hf_hash *name##_function;                                                         \
    HFI_CALLBACK hf_status name##_bind(const hf_hash *hash, hf_error *error)                       \
    {                                                                                              \
        return hf_hash_bind(&name##_function, hash, 8 * sizeof(value_type), error);                \
    }                                                                                              \
    HFI_CALLBACK value_type name##_u64(uint64_t key)                                               \
    {                                                                                              \
        return (value_type)hf_hash_u64(name##_function, key);                                      \
    }                                                                                              \
    HFI_CALLBACK value_type name##_u64_at(const void *key)                                         \
    {                                                                                              \
        uint64_t value;                                                                            \
        memcpy(&value, key, sizeof value);                                                         \
        return name##_u64(value);                                                                  \
    }                                                                                              \
    HFI_CALLBACK value_type name##_bytes(const void *data, size_t size)                            \
    {                                                                                              \
        return (value_type)hf_hash_bytes(name##_function, data, size);                             \
    }                                                                                              \
    HFI_CALLBACK value_type name##_string(const void *text)                                        \
    {                                                                                              \
        return name##_bytes(text, strlen((const char *)text));                                     \
    }

#ifdef __GNUC__
#define HFI_CALLBACK static inline __attribute__((unused))
#else
#define HFI_CALLBACK static inline
#endif

#endif
