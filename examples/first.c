/* Name a family, draw a function with a seed, and hash a key. */
#include <hashfam.h>
#include <stdio.h>

int main(void)
{
    hf_family *family;
    hf_hash *hash;
    hf_seed seed;
    hf_error error = {0};
    if (hf_family_parse(&family, "string:range=1000", &error) || hf_seed_from_u64(&seed, 42) ||
        hf_draw(&hash, family, &seed, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    printf("pear goes in bucket %d\n", (int)hf_hash_bytes(hash, "pear", 4));
    hf_hash_free(hash);
    hf_family_free(family);
}
