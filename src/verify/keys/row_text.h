/* A row as a witness shows it: (null, -1, 0.5, "ab\x00"). */
#ifndef HASHFAM_VERIFY_KEYS_ROW_TEXT_H
#define HASHFAM_VERIFY_KEYS_ROW_TEXT_H

#include "verify/dictionary.h"

/* Adds the text of the row that has that number. */
void hfi_add_row_text(hfi_dictionary *texts, const hfi_dictionary *rows, size_t number);

#endif
