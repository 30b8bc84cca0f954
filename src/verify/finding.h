/* A finding, with the storage that it points to. */
#ifndef HASHFAM_VERIFY_FINDING_H
#define HASHFAM_VERIFY_FINDING_H

#include "verify/dictionary.h"
#include "verify/run.h"

typedef struct hfi_record {
    hf_finding finding;
    hf_witness witness;
    char spec[HFI_SPEC_SIZE];
    hfi_dictionary keys; /* the witness's */
    hfi_buffer event;    /* text, with no NUL until the record is complete */
    hfi_buffer method;
} hfi_record;

/* Appends up to HFI_SPEC_SIZE + 255 bytes of text. */
HFI_PRINTF(2) void hfi_write(hfi_buffer *text, const char *format, ...);

/* Makes the keys and the event that were added the finding's witness. */
void hfi_record_witness(hfi_record *record, const hf_family *family, uint64_t seen,
                        uint64_t allowed, uint64_t trials);

/* Points the finding at its storage, after which the record must not move. */
hf_status hfi_record_complete(hfi_record *record, hf_error *error);

void hfi_record_free(hfi_record *record);

#endif
