/* The verifier's own pairs and tuples, for each kind of key. */
#ifndef HASHFAM_VERIFY_KEYS_ADVERSARIAL_H
#define HASHFAM_VERIFY_KEYS_ADVERSARIAL_H

#include "verify/keys/keys.h"

/* Fills `out` with the tuple of integers of that shape. Shapes count from 0, the most likely to
 * show a fault first. Returns false if the shape does not fit below max_key. */
#define HFI_SHAPES 24
bool hfi_integer_tuple(uint64_t *out, const hfi_keys *keys, unsigned size, unsigned shape);

/* Each adds its kind's pairs, or one tuple. */
void hfi_add_integer_pairs(hfi_keys *keys);
void hfi_add_integer_tuple(hfi_keys *keys, unsigned size, unsigned shape);
void hfi_add_string_pairs(hfi_keys *keys);
void hfi_add_string_tuple(hfi_keys *keys, unsigned size, unsigned shape);
void hfi_add_row_pairs(hfi_keys *keys);
void hfi_add_row_tuple(hfi_keys *keys, unsigned size, unsigned shape);

#endif
