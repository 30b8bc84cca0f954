#include "tables/map/strategies/tags.h"

#define TAG(f, distance) (HFI_FINGERPRINTS * (distance) + (f))
#define FOUR_FAR(f) TAG(f, HFI_FAR), TAG(f, HFI_FAR), TAG(f, HFI_FAR), TAG(f, HFI_FAR)
#define ROW(f)                                                                                     \
    {                                                                                              \
        (f) < HFI_LEAST_KEY_TAG ? HFI_LEAST_KEY_TAG : (f), TAG(f, 1), TAG(f, 2), TAG(f, 3),        \
            TAG(f, 4), TAG(f, 5), TAG(f, 6), FOUR_FAR(f), FOUR_FAR(f), FOUR_FAR(f), FOUR_FAR(f)    \
    }
#define FOUR_ROWS(f) ROW(f), ROW((f) + 1), ROW((f) + 2), ROW((f) + 3)

/* A row is filled as far as a group that starts at HFI_FAR reads. */
_Alignas(32) const uint8_t hfi_tags_by_distance[HFI_FINGERPRINTS][32] = {
    FOUR_ROWS(0),  FOUR_ROWS(4),  FOUR_ROWS(8),  FOUR_ROWS(12),
    FOUR_ROWS(16), FOUR_ROWS(20), FOUR_ROWS(24), FOUR_ROWS(28),
};
