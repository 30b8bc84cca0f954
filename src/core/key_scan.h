#ifndef HASHFAM_CORE_KEY_SCAN_H
#define HASHFAM_CORE_KEY_SCAN_H

#include "families/kernels.h"

/* Whether any of the keys is above max_key. */
typedef bool hfi_key_scan(const uint64_t *keys, size_t count, uint64_t max_key);
HFI_DECLARE_TUNED(hfi_key_scan, hfi_any_key_above);

#endif
