/* A line of a checksum list is refused, or means what it means when written again. And any name can
 * be written into a list and read back. */
#include "fuzz.h"

#include "cli/input/sums.h"

#include <strings.h>

static void check_round_trip(hf_u128 value, const char *name)
{
    char *line;
    size_t size;
    FILE *stream = open_memstream(&line, &size);
    EXPECT(stream);
    sums_write_file(stream, value, name);
    fclose(stream);
    EXPECT(strcspn(line, "\r\n") == size - 1);
    char *text = malloc(size);
    hf_u128 again;
    EXPECT(text && sums_parse_line(text, &again, (text_span){line, line + size - 1}) == SUMS_FILE);
    EXPECT(again.lo == value.lo && again.hi == value.hi && strcmp(text, name) == 0);
    free(text);
    free(line);
}

static void check_function(const char *descriptor)
{
    hf_fingerprint *function = NULL;
    hf_error error = {0};
    if (!refused(hf_fingerprint_parse(&function, descriptor, &error), &error)) {
        char written[HF_DESCRIPTOR_SIZE];
        hf_fingerprint_descriptor(written, function);
        EXPECT(strncasecmp(descriptor + strspn(descriptor, " \t\v\f"), written,
                           strlen("fingerprint")) == 0);
    }
    hf_fingerprint_free(function);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *input = text_of(data, size);
    const size_t length = strcspn(input, "\r\n");
    char *text = malloc(length + 1);
    hf_u128 value;
    EXPECT(text);
    const sums_line_kind kind =
        sums_parse_line(text, &value, (text_span){(const char *)data, (const char *)data + length});
    if (kind == SUMS_FILE) {
        check_round_trip(value, text);
    } else if (kind == SUMS_FUNCTION) {
        check_function(text);
    }
    if (*input) {
        check_round_trip((hf_u128){size, ~(uint64_t)length}, input);
    }
    free(text);
    free(input);
    return 0;
}
