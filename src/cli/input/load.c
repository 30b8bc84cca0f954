/* A whole key file in memory. */
#include "cli/input/keys.h"

#include <stdlib.h>
#include <string.h>

typedef struct buffer {
    char *data;
    size_t size, capacity;
} buffer;

/* No allocation passes SIZE_MAX / 2 and a batch is small, so only the doubling can overflow. */
static bool append(buffer *to, const void *data, size_t size)
{
    if (size >= to->capacity - to->size) {
        const size_t capacity = 2 * (to->size + size) + 1;
        char *grown = capacity > to->size + size ? realloc(to->data, capacity) : NULL;
        if (!grown) {
            return false;
        }
        to->data = grown;
        to->capacity = capacity;
    }
    memcpy(to->data + to->size, data, size);
    to->size += size;
    return true;
}

static bool append_strings(buffer *offsets, buffer *bytes, const key_column *batch)
{
    for (size_t i = 1; i <= batch->count; i++) {
        const uint64_t offset = bytes->size + batch->offsets[i];
        if (!append(offsets, &offset, sizeof offset)) {
            return false;
        }
    }
    return append(bytes, batch->bytes, (size_t)batch->offsets[batch->count]);
}

static bool is_within(key_limits room, const key_column *batch)
{
    return batch->count <= room.count &&
           (batch->integers || batch->offsets[batch->count] <= room.bytes);
}

/* Fills `out` even after a problem, so that it can be freed. */
static void gather(key_column *out, key_reader *reader, input *in, bool strings, key_limits limits)
{
    const uint64_t first_offset = 0;
    buffer words = {0};
    buffer bytes = {0};
    bool fits = !strings || append(&words, &first_offset, sizeof first_offset);
    for (key_column batch; fits && key_reader_next(&batch, reader); out->count += batch.count) {
        if (!is_within((key_limits){limits.count - out->count, limits.bytes - bytes.size},
                       &batch)) {
            input_report(in, 0, "past the limit of %zu keys and %zu MiB; use a part of the file",
                         limits.count, limits.bytes >> 20);
            break;
        }
        fits = strings ? append_strings(&words, &bytes, &batch)
                       : append(&words, batch.integers, batch.count * sizeof(uint64_t));
    }
    if (!fits) {
        input_report(in, 0, "out of memory after %zu keys; use a part of the file", out->count);
    }
    *(strings ? &out->offsets : &out->integers) = (void *)words.data;
    out->bytes = bytes.data;
}

bool keys_load(key_column *out, const char *path, const key_format *format, key_limits limits)
{
    *out = (key_column){0};
    input in;
    key_reader *reader = input_open(&in, path) ? key_reader_new(&in, format) : NULL;
    if (reader) {
        gather(out, reader, &in, format->kind != KEYS_INT, limits);
    }
    key_reader_free(reader);
    if (!input_close(&in)) {
        keys_free(out);
        return false;
    }
    return true;
}

void keys_free(key_column *keys)
{
    free(keys->integers);
    free(keys->bytes);
    free(keys->offsets);
    *keys = (key_column){0};
}
