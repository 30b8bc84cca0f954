/* What hashfam probe found, beside the theory, for people and as JSON. */
#include "cli/commands/probe/report.h"

#include "cli/output/json.h"
#include "cli/output/utf8.h"

#include <math.h>
#include <string.h>

static void print_cell(double value, int width, int decimals)
{
    if (isnan(value)) {
        printf(" %*s", width - 1, "-");
    } else {
        printf(" %*.*f", width - 1, value < 1000 ? decimals : 0, value);
    }
}

static void print_map_row(const probe_row *row)
{
    const double load = probe_load(row);
    printf("%5.*f %8zu", load < 10 ? 3 : 2, load, row->keys);
    print_cell(row->hit, 8, 2);
    print_cell(probe_theory_hit(row->table, load), 7, 2);
    print_cell(row->miss, 8, 2);
    print_cell(probe_theory_miss(row->table, load), 7, 2);
    print_cell(row->median_draw, 8, 2);
    print_cell(row->p99_draw, 7, 2);
    print_cell(row->worst_draw, 7, 2);
    print_cell(row->p99_key, 6, 0);
    print_cell(row->worst_key, 7, 0);
    putchar('\n');
    if (row->rehashes > 0) {
        printf("      %.2f rehashes a table\n", row->rehashes);
    }
}

static void print_perfect_line(const char *name, double value, const char *bound, double theory)
{
    printf("%-24s", name);
    print_cell(value, 9, 2);
    printf(isfinite(theory) ? "  %s%.2f\n" : "\n", bound, theory);
}

static void print_perfect_row(const probe_row *row)
{
    const double k = row->space_factor;
    printf("%-24s %8s  %s\n", "", "mean", "theory");
    print_perfect_line("draws, first level", row->first_draws, "at most ",
                       k > 2 ? (k - 1) / (k - 2) : NAN);
    print_perfect_line("draws, a shared bucket", row->second_draws, "at most ", 2);
    print_perfect_line("sum of B^2, a key", row->squares_a_key, "at most ",
                       2 - 1 / (double)row->keys);
    print_perfect_line("bytes a key", row->bytes_a_key, "", NAN);
}

static void print_heading(const probe_row *row)
{
    printf("\n%s, %s, %zu draw%s", hf_family_spec(row->family), probe_table_names[row->table],
           row->draws, row->draws == 1 ? "" : "s");
    if (row->table == PROBE_PERFECT) {
        printf(" of %zu keys\n", row->keys);
        return;
    }
    printf("\n%14s%15s%15s%22s%13s\n", "", "hit", "miss", "hit, by draw", "hit, by key");
    printf("%5s%9s%8s%7s%8s%7s%8s%7s%7s%6s%7s\n", "load", "keys", "mean", "theory", "mean",
           "theory", "median", "99%", "worst", "99%", "worst");
}

/* A file's name may hold anything, so what a terminal could take as a command becomes '?'. */
static void print_name(const char *name)
{
    for (const char *end = name + strlen(name); name < end;) {
        uint32_t code = 0;
        const size_t size = utf8_decode(&code, name, end);
        const bool plain = size && !utf8_is_control(code);
        printf("%.*s", plain ? (int)size : 1, plain ? name : "?");
        name += size ? size : 1;
    }
}

void probe_print(const probe_row *rows, size_t count, const probe_keys *keys)
{
    printf("%zu distinct key%s; each table is filled to its load from the start of the list. "
           "Source: %s",
           keys->column.count, keys->column.count == 1 ? "" : "s",
           keys->built_in ? "built-in set " : "");
    print_name(keys->source);
    putchar('\n');
    for (size_t i = 0; i < count; i++) {
        if (probe_starts_series(rows, i)) {
            print_heading(&rows[i]);
        }
        (rows[i].table == PROBE_PERFECT ? print_perfect_row : print_map_row)(&rows[i]);
        if (rows[i].failed_draws) {
            printf("      the table gave up in %zu of %zu draws, which are left out\n",
                   rows[i].failed_draws, rows[i].draws);
        }
    }
}

static void write_map_figures(json *out, const probe_row *row)
{
    const double load = probe_load(row);
    json_count(out, "slots", row->slots);
    json_real(out, "load", load);
    json_real(out, "hit_theory", probe_theory_hit(row->table, load));
    json_real(out, "miss_theory", probe_theory_miss(row->table, load));
    json_real(out, "median_draw", row->median_draw);
    json_real(out, "p99_draw", row->p99_draw);
    json_real(out, "worst_draw", row->worst_draw);
    json_real(out, "p99_key", row->p99_key);
    json_real(out, "worst_key", row->worst_key);
    json_real(out, "rehashes", row->rehashes);
}

static void write_row(json *out, const probe_row *row)
{
    json_string(out, "spec", hf_family_spec(row->family));
    json_string(out, "strategy", probe_table_names[row->table]);
    json_count(out, "keys", row->keys);
    json_count(out, "draws", row->draws);
    json_count(out, "failed_draws", row->failed_draws);
    json_real(out, "hit_probes", row->hit);
    json_real(out, "miss_probes", row->miss);
    if (row->table != PROBE_PERFECT) {
        write_map_figures(out, row);
        return;
    }
    json_real(out, "space_factor", row->space_factor);
    json_real(out, "first_level_draws", row->first_draws);
    json_real(out, "second_level_draws", row->second_draws);
    json_real(out, "squares_per_key", row->squares_a_key);
    json_real(out, "bytes_per_key", row->bytes_a_key);
}

void probe_print_json(const probe_row *rows, size_t count, const probe_keys *keys,
                      const hf_seed *seed)
{
    char hex[HF_SEED_HEX_SIZE];
    json out = {.stream = stdout};
    json_begin_object(&out, NULL);
    json_string(&out, "source", keys->source);
    json_bool(&out, "built_in_keys", keys->built_in);
    json_count(&out, "distinct_keys", keys->column.count);
    json_count(&out, "duplicates", keys->duplicates);
    json_string(&out, "seed", hf_seed_to_hex(hex, seed));
    if (count == 1) {
        write_row(&out, rows);
    }
    json_begin_array(&out, "results");
    for (size_t i = 0; i < count; i++) {
        json_begin_object(&out, NULL);
        write_row(&out, &rows[i]);
        json_end_object(&out);
    }
    json_end_array(&out);
    json_end_object(&out);
}
