/* Store a fingerprint with its function's descriptor, and check data against it later. */
#include <hashfam.h>
#include <inttypes.h>
#include <stdio.h>

int main(void)
{
    hf_fingerprint *f;
    hf_error error;
    if (hf_fingerprint_draw(&f, NULL, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    char descriptor[HF_DESCRIPTOR_SIZE];
    const hf_u128 stored = hf_fingerprint_bytes(f, "apples and pears", 16);
    printf("%s\n", hf_fingerprint_descriptor(descriptor, f));
    printf("%016" PRIx64 "%016" PRIx64 "\n", stored.hi, stored.lo);
    hf_fingerprint_free(f);

    /* Later, perhaps on another machine, the data arrives in pieces. */
    if (hf_fingerprint_parse(&f, descriptor, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    hf_fingerprint_stream stream;
    hf_fingerprint_stream_init(&stream, f);
    hf_fingerprint_stream_update(&stream, "apples ", 7);
    hf_fingerprint_stream_update(&stream, "and pears", 9);
    const hf_u128 found = hf_fingerprint_stream_final(&stream);
    hf_fingerprint_free(f);

    const bool same = found.lo == stored.lo && found.hi == stored.hi;
    puts(same ? "unchanged" : "changed");
    return !same;
}
