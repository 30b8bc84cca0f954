/* A map's copies of its byte keys, packed in one block. A record is named by a link: its offset in
 * words, plus 1. Strings with one digest form a list, which the link 0 ends. */
#ifndef HASHFAM_TABLES_MAP_RECORDS_H
#define HASHFAM_TABLES_MAP_RECORDS_H

#include <hashfam/arithmetic.h>
#include <string.h>

typedef struct hfi_record {
    uint64_t value, next, size;
    unsigned char data[];
} hfi_record;

typedef struct hfi_records {
    uint64_t *words;
    size_t capacity, used, live; /* in words; removed records are used but not live */
    size_t count;
} hfi_records;

HFI_INLINE hfi_record *hfi_record_at(const hfi_records *records, uint64_t link)
{
    return (hfi_record *)&records->words[link - 1];
}

HFI_INLINE size_t hfi_record_words(size_t size)
{
    return sizeof(hfi_record) / 8 + size / 8 + (size % 8 != 0);
}

/* Writes a record, for which there is room, and returns its link. Once a map is cleared, `data` may
 * lie where the record goes, so it is moved first. */
static inline uint64_t hfi_record_append(hfi_records *records, const void *data, size_t size,
                                         uint64_t value, uint64_t next)
{
    const uint64_t link = records->used + 1;
    hfi_record *record = hfi_record_at(records, link);
    if (size) {
        memmove(record->data, data, size);
    }
    record->value = value;
    record->next = next;
    record->size = size;
    records->used += hfi_record_words(size);
    records->live += hfi_record_words(size);
    records->count++;
    return link;
}

HFI_INLINE bool hfi_record_is(const hfi_record *record, const void *data, size_t size)
{
    return record->size == size && (!size || memcmp(record->data, data, size) == 0);
}

/* The record of that string in the list that starts at `link`, or NULL. */
HFI_INLINE hfi_record *hfi_record_find(const hfi_records *records, uint64_t link, const void *data,
                                       size_t size)
{
    for (; link; link = hfi_record_at(records, link)->next) {
        if (hfi_record_is(hfi_record_at(records, link), data, size)) {
            return hfi_record_at(records, link);
        }
    }
    return NULL;
}

#endif
