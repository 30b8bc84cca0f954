/* Send each row of a table to one of 16 shards, by its id and its name. */
#include <hashfam.h>
#include <stdio.h>

/* The rows (1, "pear"), (2, null) and (-7, "fig"), laid out as in Arrow. */
static hf_status place_table(uint64_t shards[3], const hf_hash *hash, hf_error *error)
{
    const int64_t ids[] = {1, 2, -7};
    const int32_t offsets[] = {0, 4, 4, 7};
    const uint8_t present[] = {0x5}; /* a bit for each row, from the lowest */
    const hf_column columns[] = {
        {.type = HF_COLUMN_INT64, .data = ids},
        {.type = HF_COLUMN_BYTES32, .data = "pearfig", .offsets = offsets, .validity = present},
    };
    return hf_hash_columns(shards, hash, columns, 2, 3, error);
}

static hf_status place_fig(uint64_t *shard, const hf_hash *hash, hf_error *error)
{
    const hf_field row[] = {hf_field_int(-7), hf_field_bytes("fig", 3)};
    return hf_hash_row(shard, hash, row, 2, error);
}

int main(void)
{
    hf_family *family = NULL;
    hf_hash *hash = NULL;
    uint64_t shards[3];
    uint64_t shard;
    hf_error error;
    const bool failed = hf_family_parse(&family, "string:range=16", &error) ||
                        hf_draw(&hash, family, NULL, &error) || place_table(shards, hash, &error) ||
                        place_fig(&shard, hash, &error);
    hf_hash_free(hash);
    hf_family_free(family);
    if (failed) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    printf("the rows go to shards %d, %d and %d\n", (int)shards[0], (int)shards[1], (int)shards[2]);
    printf("look for (-7, \"fig\") in shard %d\n", (int)shard);
    return shard != shards[2];
}
