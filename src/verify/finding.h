/* A finding, with the storage that it points to. */
#ifndef HASHFAM_VERIFY_FINDING_H
#define HASHFAM_VERIFY_FINDING_H

#include "verify/dictionary.h"
#include "verify/run.h"

/* Text has no NUL until the record is complete. */
typedef struct hfi_stored_witness {
    hf_witness witness; /* its `trials` is 0 while there is none */
    double c;
    char spec[HFI_SPEC_SIZE];
    hfi_dictionary keys;
    hfi_buffer event;
} hfi_stored_witness;

typedef struct hfi_stored_finding {
    hf_finding finding;
    hfi_stored_witness worst, users;
    bool has_collision; /* a collision in the whole value is the worst witness */
    hfi_buffer method, c_covers;
} hfi_stored_finding;

/* Appends up to HFI_SPEC_SIZE + 255 bytes of text. */
HFI_PRINTF(2) void hfi_write(hfi_buffer *text, const char *format, ...);

/* Replaces a witness by one with these counts and this c. The caller adds its keys and event. */
void hfi_witness_start(hfi_stored_witness *out, const hf_family *family, hf_witness counts,
                       double c);

/* Points the finding at its storage, after which the record must not move. */
hf_status hfi_finding_complete(hfi_stored_finding *record, hf_error *error);

void hfi_finding_free(hfi_stored_finding *record);

#endif
