/* Testing a claim of universality or independence, of a family or of any seeded hash function. The
 * keys stay fixed and the function is drawn again and again. examples/verify.c shows it. */
#ifndef HASHFAM_VERIFY_H
#define HASHFAM_VERIFY_H

#include <hashfam/family.h>
#include <hashfam/row.h>
#include <hashfam/seed.h>

/* Larger requests are refused with HF_ERROR_TOO_LARGE. The last two are for the caller's keys. */
#define HF_VERIFY_MAX_INDEPENDENCE 1024
#define HF_VERIFY_MAX_DRAWS 1000000000
#define HF_VERIFY_MAX_KEYS 1048576
#define HF_VERIFY_MAX_BYTES 33554432

/* The limit on `draws` with only_user_keys, and those on deep_budget and constant_count. */
#define HF_VERIFY_MAX_USER_DRAWS (UINT64_C(1) << 40)
#define HF_VERIFY_MAX_DEEP_BUDGET (UINT64_C(1) << 44)
#define HF_VERIFY_MAX_CONSTANTS 4096

/* From best to worst, so that the verdict on several claims is the greatest. A sample is consistent
 * only if it would have refuted twice the claimed c nine times in ten: on the whole value or, where
 * the range is too wide for that, on the windows or the smaller range that c_covers names. */
typedef enum hf_verdict {
    HF_PROVED = 0,       /* it holds for every function and every tuple of keys */
    HF_CONSISTENT = 1,   /* a sample that would have shown twice the claimed c did not refute it */
    HF_INCONCLUSIVE = 2, /* the sample could not tell */
    HF_REFUTED = 3       /* it is false, and there is a witness */
} hf_verdict;

/* "proved", "consistent", "inconclusive" or "refuted". Never NULL. */
HF_API const char *hf_verdict_text(hf_verdict verdict);

typedef enum hf_verify_method {
    HF_VERIFY_AUTO = 0,       /* exhaustive if that takes seconds, and otherwise sampled */
    HF_VERIFY_EXHAUSTIVE = 1, /* may take a minute; HF_ERROR_TOO_LARGE for more */
    HF_VERIFY_SAMPLED = 2
} hf_verify_method;

typedef struct hf_verify_options {
    /* The claims to test. With neither, all that the family claims. */
    bool universal;
    unsigned independence;
    /* Default: the family's own c for each claim, or 1 where it has none. */
    double c;
    /* Universality is also claimed, with the same c, of every run of adjacent bits in a value, as a
     * table that takes some of them needs. The range must be a power of two. */
    bool any_bits;

    /* The kinds of key to try. With neither, and without `rows` below, integers, and also byte
     * strings if the family has a hash_bytes of its own. */
    bool integers, bytes;
    /* Keys of your own, to try beside the verifier's. Giving any turns their kind on. String i is
     * string_data[string_offsets[i] .. string_offsets[i + 1]). Repeats are ignored. */
    const uint64_t *keys;
    size_t key_count;
    const void *string_data;
    const uint64_t *string_offsets;
    size_t string_count;

    hf_verify_method method;
    /* The functions in a sample, not counting its pilot. By default it follows from the family's
     * size, and never from the machine's speed. */
    uint64_t draws;
    /* The probability, at most, that the call refutes any claim that is true. Default 10^-9. */
    double false_alarm;
    /* Default: a fresh one. The same seed and options give the same result. */
    const hf_seed *seed;
    /* At most this many, with the calling thread; by default one for each processor that this
     * thread may run on. The result does not depend on it. */
    unsigned threads;

    /* Called on the calling thread every few milliseconds of work, with a fraction that rises to 1.
     * If it returns false, hf_verify stops with HF_ERROR_CANCELLED. It must return: it may not
     * throw, longjmp or end its thread, and nor may the function under test. pthread_cancel takes
     * effect only once hf_verify has returned. */
    bool (*progress)(void *context, double fraction);
    void *context;

    /* The work that `deep` may do, in hashes of a short key; a long key counts as several. The
     * default is 10^11, five to ten minutes on two cores for a fast hash. Testing what it finds may
     * add a quarter. */
    uint64_t deep_budget;
    /* Words for `deep` to put into keys: the constants of the hash, the likeliest first. */
    const uint64_t *constants;
    size_t constant_count;
    /* After the sample, searches related keys for a pair that collides in the whole value under
     * few functions, and tests such a pair on fresh draws. It stops at the first that refutes. */
    bool deep;
    /* Samples your keys alone. Collisions of any two of them in the whole value are then counted in
     * a fast loop of `draws` draws, by default some seconds' worth, which stops once they refute.
     * The other events get at most 250,000 draws. */
    bool only_user_keys;
    /* A third kind of key: adversarial rows, as hf_hash_row takes them. Only rows with the same
     * kinds of field are compared. */
    bool rows;

    /* What is left of 64 bytes. */
    uint8_t reserved[53 - sizeof(void *) - sizeof(size_t)];
} hf_verify_options;

/* A hash function that takes a seed. As a family, its draw is a uniform 64-bit seed, and it claims
 * to be universal with c = 1. Several threads call it at once, unless `threads` is 1. */
typedef struct hf_seeded_hash {
    /* Give one or more. Without hash_u64, an integer key is its 8 bytes, the lowest first. */
    uint64_t (*hash_bytes)(const void *data, size_t size, uint64_t seed);
    uint64_t (*hash_u64)(uint64_t key, uint64_t seed);
    uint64_t (*hash_row)(const hf_field *fields, size_t count, uint64_t seed);
    /* The greatest value. Below 2^32, the upper 32 bits of a result are ignored. The default is all
     * 64 bits, and turns any_bits on. */
    uint64_t max_value;
    /* Integer keys are below 2^key_bits. By default every kind of key that the functions above
     * take is tried, but only integers if this is given. */
    unsigned key_bits;

    uint64_t reserved[8];
} hf_seeded_hash;

/* The library owns the three structs below, and later releases may add fields at their ends. */

/* Keys, and something that happened to their values `seen` times in `trials`. */
typedef struct hf_witness {
    const char *spec; /* the family that was drawn, which may have a smaller range */
    size_t key_count;
    /* NULL for byte strings, which are laid out as in the options. So are rows, as text such as
     * (null, -1, 0.5, "ab"). */
    const uint64_t *keys;
    const uint8_t *string_data;
    const uint64_t *string_offsets;
    const char *event; /* in words, with h1, h2, ... for the keys' values */
    uint64_t seen, allowed, trials;
} hf_witness;

/* The result for one claim and one kind of key. */
typedef struct hf_finding {
    unsigned independence; /* the claim's k, or 0 for universality */
    double c;
    bool bytes;

    hf_verdict verdict;
    bool exhaustive;
    const char *method; /* what was done, and what the figures below cover, in words */
    uint64_t draws;     /* of the sample; if exhaustive, all that the family's draw can do */

    /* Exhaustive: the exact c, which is c_numerator / c_denominator in lowest terms. Sampled: the c
     * of the witness or else of the worst event measured, and the fraction is 0 / 0. */
    double c_observed;
    uint64_t c_numerator, c_denominator;
    /* An upper bound on c over the events that c_covers names, wrong with probability at most
     * false_alarm. Other keys and events may be far worse. */
    double c_upper;

    /* Of the events that refute the claim, the one with the greatest c; if proved, the worst tuple;
     * otherwise NULL. */
    const hf_witness *witness;
    /* The same among events on your keys alone, if any refutes. It may be equal to `witness`. */
    const hf_witness *user_witness;

    const char *c_covers; /* in words */
    /* The least probability of a collision in the whole value that the run would have refuted nine
     * times in ten, for the pairs that it tested most. Infinity if it would have refuted none. */
    double rarest_visible;
    /* If inconclusive, a value of `draws` that would give a verdict, though it may pass the limit
     * or be infinity. Otherwise 0. */
    double draws_needed;
    bool rows; /* the keys are rows, and `bytes` is false */
} hf_finding;

typedef struct hf_verification {
    hf_verdict verdict; /* the worst among the findings */
    hf_seed seed;
    double false_alarm;
    size_t finding_count;
    const hf_finding *const *findings; /* universality first; integers, then bytes, then rows */

    /* Signs that an hf_seeded_hash was described wrongly; hf_verify leaves them at 0. */
    bool ignores_bytes, ignores_seed;
    unsigned narrow_bits; /* no max_value was given, yet only this many low bits vary */
} hf_verification;

/* Tests the claims. A refuted claim is a result, and the status is HF_OK. Refuses a k above the
 * number of keys, a key of yours outside the universe, and a family that gives a value outside its
 * range. With no keys of yours it takes at most 256 MiB, for functions of up to 64 MiB. */
HF_API hf_status hf_verify(hf_verification **out, const hf_family *family,
                           const hf_verify_options *options, hf_error *error);

/* The same for a seeded hash function. */
HF_API hf_status hf_verify_seeded(hf_verification **out, const hf_seeded_hash *hash,
                                  const hf_verify_options *options, hf_error *error);

HF_API void hf_verification_free(hf_verification *result);

#endif
