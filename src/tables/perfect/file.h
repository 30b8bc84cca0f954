/* Mapping a file, and replacing one atomically. A failure names the path and the cause. */
#ifndef HASHFAM_TABLES_PERFECT_FILE_H
#define HASHFAM_TABLES_PERFECT_FILE_H

#include <hashfam/base.h>

typedef struct hfi_bytes {
    const unsigned char *start;
    size_t size;
} hfi_bytes;

/* Maps a regular file for reading. An empty file has a start too. */
hf_status hfi_map_file(hfi_bytes *out, const char *path, hf_error *error);
void hfi_unmap_file(const unsigned char *start, size_t size);

/* Writes the pieces to a new file beside `path`, syncs it, and renames it to `path`. So at every
 * moment the path holds either its old contents or all of the new. */
hf_status hfi_replace_file(const char *path, const hfi_bytes *pieces, size_t count,
                           hf_error *error);

#endif
