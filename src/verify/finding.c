#include "verify/finding.h"

#include "base/memory.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void hfi_write(hfi_buffer *text, const char *format, ...)
{
    char piece[HFI_SPEC_SIZE + 256];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(piece, sizeof piece, format, arguments);
    va_end(arguments);
    hfi_buffer_add(text, piece, strlen(piece));
}

void hfi_record_witness(hfi_record *record, const hf_family *family, uint64_t seen,
                        uint64_t allowed, uint64_t trials)
{
    memcpy(record->spec, family->spec, sizeof record->spec);
    record->witness = (hf_witness){.seen = seen, .allowed = allowed, .trials = trials};
    record->finding.witness = &record->witness;
}

hf_status hfi_record_complete(hfi_record *record, hf_error *error)
{
    hfi_buffer_add(&record->event, "", 1);
    hfi_buffer_add(&record->method, "", 1);
    if (record->event.failed || record->method.failed || record->keys.failed) {
        return HFI_NO_MEMORY(error);
    }
    record->finding.method = record->method.data;
    hf_witness *witness = &record->witness;
    witness->spec = record->spec;
    witness->event = record->event.data;
    witness->key_count = record->keys.count;
    if (record->finding.bytes) {
        witness->string_data = record->keys.bytes.data;
        witness->string_offsets = record->keys.offsets.data;
    } else {
        witness->keys = record->keys.bytes.data;
    }
    return HF_OK;
}

void hfi_record_free(hfi_record *record)
{
    hfi_dictionary_free(&record->keys);
    hfi_release(record->event.data);
    hfi_release(record->method.data);
}
