/* One header, and no library: cc with_standalone.c */
#include <hashfam/standalone.h>
#include <stdio.h>
#include <string.h>

/* getrandom, arc4random_buf and BCryptGenRandom do as well. */
static bool fill_randomly(uint8_t *bytes, size_t size)
{
    FILE *source = fopen("/dev/urandom", "rb");
    if (!source) {
        return false;
    }
    const bool filled = fread(bytes, 1, size, source) == size;
    fclose(source);
    return filled;
}

int main(void)
{
    uint8_t random[HF_STRING_RANDOM_BYTES];
    if (!fill_randomly(random, sizeof random)) {
        perror("/dev/urandom");
        return 1;
    }
    hf_string f;
    hf_string_from_random(&f, random);

    const char *key = "pear";
    const uint64_t value = hf_string_hash(&f, key, strlen(key));
    printf("%s goes in slot %u of 1024\n", key, (unsigned)(value % 1024));
    return value != hf_string_hash(&f, "apple", 5) ? 0 : 1;
}
