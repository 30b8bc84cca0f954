/* A key file gives the same keys, or is refused, however its bytes are cut into reads. The first
 * byte of the input chooses the options. */
#include "fuzz.h"

#include "cli/input/keys.h"

typedef struct {
    uint64_t checksum, count;
    bool refused;
} reading;

static void take_batch(reading *so_far, const key_column *batch, const key_format *format)
{
    EXPECT(batch->count >= 1 && batch->count <= KEY_BATCH);
    so_far->count += batch->count;
    for (size_t i = 0; i < batch->count; i++) {
        if (format->kind == KEYS_INT) {
            EXPECT(batch->integers[i] <= format->max_key);
            mix_in(&so_far->checksum, batch->integers[i]);
            continue;
        }
        EXPECT(format->kind != KEYS_TEXT || batch->offsets[i] < batch->offsets[i + 1]);
        for (uint64_t at = batch->offsets[i]; at < batch->offsets[i + 1]; at++) {
            mix_in(&so_far->checksum, (uint8_t)batch->bytes[at]);
        }
        mix_in(&so_far->checksum, 256);
    }
}

static reading read_all(const uint8_t *data, size_t size, size_t piece, const key_format *format)
{
    reading result = {0};
    input in = input_of_memory(data, size, piece);
    key_reader *reader = key_reader_new(&in, format);
    EXPECT(reader);
    for (key_column batch; key_reader_next(&batch, reader);) {
        take_batch(&result, &batch, format);
    }
    key_reader_free(reader);
    result.refused = in.problem[0] != '\0';
    return result;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0) {
        return 0;
    }
    const key_format format = {
        .kind = (key_kind)(data[0] % KEY_KINDS),
        .skip = data[0] >> 2 & 1,
        .max_key = data[0] & 8 ? UINT32_MAX : UINT64_MAX,
        .zero = data[0] & 16,
        .positional = true,
    };
    const reading whole = read_all(data + 1, size - 1, size, &format);
    const reading cut = read_all(data + 1, size - 1, 1 + (data[0] >> 5U), &format);
    EXPECT(whole.refused == cut.refused);
    EXPECT(whole.refused || (whole.count == cut.count && whole.checksum == cut.checksum));
    return 0;
}
