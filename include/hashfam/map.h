/* Hash maps from 64-bit integers or byte strings to 64-bit values, over any family.
 *
 * Calls that take a const map may run on several threads at once. During any other call, no other
 * thread may use the map.
 *
 * A map has one kind of key. A call for the other kind returns HF_ERROR_ARGUMENT if it returns a
 * status, and otherwise finds nothing.
 *
 * A map's load is its number of keys over its number of slots. A probe is one slot that a search
 * looks at. A tombstone is a slot that a removed key still blocks. */
#ifndef HASHFAM_MAP_H
#define HASHFAM_MAP_H

#include <hashfam/family.h>
#include <hashfam/seed.h>

typedef struct hf_map hf_map;

/* Where a key goes when its slot is taken. The defaults and limits depend on the strategy:
 *
 *                  default family      default max_load  greatest max_load
 *   HF_CHAINING    multiply-add-shift  1                 16
 *   HF_CUCKOO      tabulation          0.45              0.5
 *   the others     tabulation          0.75              1 */
typedef enum hf_strategy {
    HF_LINEAR = 0,    /* the next slot */
    HF_CHAINING = 1,  /* a list for each slot */
    HF_QUADRATIC = 2, /* steps of 1, 2, 3, ... slots */
    HF_DOUBLE = 3,    /* steps whose size comes from a second function */
    HF_CUCKOO = 4     /* one of two slots, evicting the key that is there */
} hf_strategy;

/* Start from {0} in C, or {} in C++. */
typedef struct hf_map_options {
    hf_strategy strategy;
    /* Any family. Its range does not matter: the map picks a range that fills its slots evenly. */
    const hf_family *family;
    /* The same seed and calls give the same map. Default: a fresh random seed. */
    const hf_seed *seed;
    /* Keys are byte strings, which the map copies. */
    bool byte_keys;
    /* The map grows rather than let its load pass this. */
    double max_load;
    /* A power of two from 2 up: the map has this many slots and never grows, and max_load defaults
     * to its greatest. All strategies but chaining keep one slot empty. */
    size_t fixed_slots;
    uint64_t reserved[8];
} hf_map_options;

HF_API hf_status hf_map_new(hf_map **out, const hf_map_options *options, hf_error *error);
HF_API void hf_map_free(hf_map *map);

/* Adds the key, or replaces its value. Every entry stays as it was if this fails, with
 *   HF_ERROR_KEY        for an integer above the family's max_key,
 *   HF_ERROR_MEMORY,
 *   HF_ERROR_TOO_LARGE  if the fixed slots are full, or
 *   HF_ERROR_GAVE_UP    if a cuckoo map could not place its keys with 24 pairs of functions. */
HF_API hf_status hf_map_put(hf_map *map, uint64_t key, uint64_t value);
HF_API hf_status hf_map_put_bytes(hf_map *map, const void *data, size_t size, uint64_t value);

/* Points to the key's value, and first adds the key with the value 0 if it is absent. This counts
 * a key with one search:
 *     if (hf_map_entry(&count, map, key) == HF_OK) { ++*count; }
 * The pointer lasts until a key is next added or removed, or the map is reserved, shrunk or
 * cleared. Fails as a put does, and then leaves *value alone. */
HF_API hf_status hf_map_entry(uint64_t **value, hf_map *map, uint64_t key);
HF_API hf_status hf_map_entry_bytes(uint64_t **value, hf_map *map, const void *data, size_t size);

/* Returns whether the key is there. If so its value goes to `value`, which may be NULL. */
HF_API bool hf_map_get(uint64_t *value, const hf_map *map, uint64_t key);
HF_API bool hf_map_get_bytes(uint64_t *value, const hf_map *map, const void *data, size_t size);

/* Looks up `count` keys, and overlaps their cache misses. An absent key gets false and the value 0.
 * Either output may be NULL, and `values` may be `keys`. Byte key i is
 * data[offsets[i] .. offsets[i + 1]); offsets that decrease are refused. */
HF_API hf_status hf_map_get_batch(uint64_t *values, bool *found, const hf_map *map,
                                  const uint64_t *keys, size_t count);
HF_API hf_status hf_map_get_bytes_batch(uint64_t *values, bool *found, const hf_map *map,
                                        const void *data, const uint64_t *offsets, size_t count);

/* Removes the key, and returns whether it was there. Never allocates. */
HF_API bool hf_map_remove(hf_map *map, uint64_t key);
HF_API bool hf_map_remove_bytes(hf_map *map, const void *data, size_t size);

HF_API size_t hf_map_size(const hf_map *map);

/* Makes enough slots for `count` keys in all. Fails as a put does. */
HF_API hf_status hf_map_reserve(hf_map *map, size_t count);

/* Gives back the memory that the present entries do not need, and drops all tombstones. A map with
 * fixed_slots keeps its number of slots. It builds the smaller table before it frees the larger,
 * and fails as a put does. */
HF_API hf_status hf_map_shrink(hf_map *map);

/* Removes every entry, and keeps the memory and the functions. */
HF_API void hf_map_clear(hf_map *map);

/* An entry, and the place that a walk has reached. A walk is one pass over all the entries. */
typedef struct hf_map_cursor {
    uint64_t key; /* 0 for a byte key */
    uint64_t value;
    /* The map's copy of a byte key, or NULL for an integer key. It is valid until a key is next
     * added or the map is shrunk, and may be given to any call, even the one that adds that key. */
    const void *data;
    size_t size;
    uint64_t opaque[4];
} hf_map_cursor;

/* Moves to the next entry, in no useful order, or returns false after the last:
 *     for (hf_map_cursor at = {0}; hf_map_next(&at, map);)
 * Meanwhile you may get any key, replace any value, and call hf_map_remove_at. After any other
 * change the walk is still safe, but may skip or repeat entries.
 * A whole walk takes time in proportion to the slots, and so may its first step: to empty a map,
 * keep one cursor, and do not start a new one for each entry. */
HF_API bool hf_map_next(hf_map_cursor *cursor, const hf_map *map);

/* Removes the entry that hf_map_next last gave. The walk goes on to visit each other entry once,
 * and the cursor's key, value and data stay readable. Returns false if the cursor is at no entry,
 * or its entry is gone. It may also do so once a byte key has been added or the map shrunk, so
 * remove first. Never allocates. */
HF_API bool hf_map_remove_at(hf_map *map, hf_map_cursor *cursor);

/* The number of probes that a get of this key takes, whether the key is there or not. For chaining,
 * a probe is one entry of a list. Returns 0 for a key that the map cannot hold. */
HF_API size_t hf_map_probes(const hf_map *map, uint64_t key);
HF_API size_t hf_map_probes_bytes(const hf_map *map, const void *data, size_t size);

typedef struct hf_map_stats {
    size_t size, slots;
    double load;        /* size / slots */
    double mean_probes; /* over the keys in the map */
    size_t max_probes;
    size_t tombstones; /* slots that removed keys still block */
    uint64_t growths;
    uint64_t rehashes; /* rebuilds to drop tombstones, and cuckoo's tries with new functions */
    size_t bytes;      /* all that the map has allocated */
    uint64_t reserved[8];
} hf_map_stats;

/* Measures the map, which takes as long as getting every key. */
HF_API void hf_map_get_stats(hf_map_stats *out, const hf_map *map);

#endif
