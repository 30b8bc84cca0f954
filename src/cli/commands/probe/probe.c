/* hashfam probe */
#include "cli/commands/probe/plan.h"
#include "cli/commands/probe/report.h"
#include "cli/commands/probe/svg.h"
#include "cli/input/unread.h"
#include "cli/key_options.h"
#include "cli/options.h"
#include "cli/output/messages.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

enum { STRATEGY, LOAD, DRAWS, SEED, SET, SLOTS, KEYS, SKIP, ZERO, SPACE_FACTOR, SVG, JSON };

static const cli_option options[] = {
    [STRATEGY] = {"--strategy", "NAME,...",
                  "linear (the default), chaining, quadratic, double, cuckoo, perfect, or all"},
    [LOAD] = {"--load", "A,...",
              "keys per slot: below 1, up to 0.5 for cuckoo and up to 16 for chaining; default: "
              "several, up to 0.9"},
    [DRAWS] = {"--draws", "N", "tables for each load; default 100, and fewer past 200,000 keys"},
    [SEED] = CLI_SEED_OPTION,
    [SET] = {"--set", "NAME",
             "the keys if there is no FILE: random (the default), consecutive, cube (every byte "
             "is small), or intervals (two runs of integers, which are bad for carter-wegman when "
             "p is near twice the slots)"},
    [SLOTS] = {"--slots", "M",
               "a power of two; default: the most that a FILE's keys can fill, or else 2^16"},
    [KEYS] = {"--keys", CLI_KEY_KINDS, "what FILE's lines are, as for `hashfam hash`"},
    [SKIP] = {"--skip", "N", "pass over FILE's first N lines, such as a title"},
    [ZERO] = CLI_ZERO_OPTION,
    [SPACE_FACTOR] = {"--space-factor", "K", "for perfect: at most K slots per key; default 3"},
    [SVG] = {"--svg", "OUT", "also plot probes against load in the file OUT"},
    [JSON] = {"--json", NULL, "print JSON"},
};

enum { MAX_DRAWS = 1000000, MAX_CHAINING_LOAD = 16 };

/* The last operand is the file, unless it names a family and no file. */
static bool is_file(const char *operand)
{
    struct stat facts;
    if (stat(operand, &facts) == 0 && !S_ISDIR(facts.st_mode)) {
        return true;
    }
    const size_t size = strcspn(operand, ": ");
    const hf_family_type *type;
    for (size_t i = 0; (type = hf_builtin_type(i)); i++) {
        if (strlen(type->name) == size && strncasecmp(operand, type->name, size) == 0) {
            return false;
        }
    }
    return true;
}

static bool read_operands(probe_request *r)
{
    char **operands = r->arguments->operands;
    size_t count = r->arguments->operand_count;
    if (count > 1 && is_file(operands[count - 1])) {
        r->path = operands[--count];
    }
    if (count > PROBE_MAX_SPECS) {
        return CLI_REFUSE("probe compares at most %d specs, not %zu", PROBE_MAX_SPECS, count);
    }
    for (; r->family_count < count; r->family_count++) {
        hf_family **family = &r->families[r->family_count];
        hf_error error;
        if (cli_is_descriptor(operands[r->family_count])) {
            return CLI_REFUSE("probe draws many functions; give only the spec before the '@'");
        }
        if (!cli_ok(hf_family_parse(family, operands[r->family_count], &error), &error)) {
            return false;
        }
        const uint64_t max_key = hf_family_guarantee(*family)->max_key;
        r->format.max_key = max_key < r->format.max_key ? max_key : r->format.max_key;
    }
    return true;
}

static bool add_table(probe_request *r, const cli_arguments *item)
{
    const char *names[PROBE_TABLES + 1] = {[PROBE_TABLES] = "all"};
    memcpy(names, probe_table_names, sizeof probe_table_names);
    size_t choice = 0;
    if (!cli_choice(&choice, item, STRATEGY, names, COUNT(names))) {
        return false;
    }
    for (size_t table = 0; table < PROBE_TABLES; table++) {
        r->tables[table] |= choice == table || choice == PROBE_TABLES;
    }
    return true;
}

static bool add_load(probe_request *r, const cli_arguments *item)
{
    double load = 0;
    if (!cli_real(&load, item, LOAD, 0.001, MAX_CHAINING_LOAD)) {
        return false;
    }
    if (r->load_count == PROBE_MAX_LOADS) {
        return CLI_REFUSE("--load takes at most %d numbers", PROBE_MAX_LOADS);
    }
    size_t place = r->load_count++;
    for (; place && r->loads[place - 1] > load; place--) {
        r->loads[place] = r->loads[place - 1];
    }
    r->loads[place] = load;
    return true;
}

/* Gives `add` each item between commas as if it were the option's whole value. */
static bool read_list(probe_request *r, size_t option, const char *default_list,
                      bool (*add)(probe_request *, const cli_arguments *))
{
    cli_arguments item = *r->arguments;
    char *list = strdup(item.values[option] ? item.values[option] : default_list);
    bool ok = cli_ok(list ? HF_OK : HF_ERROR_MEMORY, NULL);
    for (char *next = list; ok && next;) {
        item.values[option] = next;
        if ((next = strchr(next, ','))) {
            *next++ = '\0';
        }
        ok = add(r, &item);
    }
    free(list);
    return ok;
}

static const char *default_loads(const probe_request *r)
{
    if (r->arguments->values[SVG]) {
        return r->tables[HF_CUCKOO] ? "0.1,0.2,0.3,0.4,0.45,0.6,0.7,0.8,0.9"
                                    : "0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8,0.9";
    }
    return r->tables[HF_CUCKOO] ? "0.1,0.25,0.45,0.75,0.9" : "0.1,0.25,0.5,0.75,0.9";
}

static bool check_request(const probe_request *r)
{
    const char *const *given = r->arguments->values;
    if (r->slots & (r->slots - 1)) {
        return CLI_REFUSE("--slots must be a power of two, such as 2^16, not %.60s", given[SLOTS]);
    }
    if (r->path && given[SET]) {
        return CLI_REFUSE("--set and the file %s both give keys; keep one", r->path);
    }
    if (!r->path && (r->format.kind != KEYS_INT || given[SKIP] || given[ZERO])) {
        return CLI_REFUSE(
            "--keys, --skip and --zero are for a FILE; name one, or - for standard input");
    }
    if (r->path && given[SVG] && input_is_file(r->path, given[SVG])) {
        return CLI_REFUSE("--svg would write over the keys in %s; name another file", given[SVG]);
    }
    bool has_maps = false;
    for (size_t table = 0; table < PROBE_PERFECT; table++) {
        has_maps |= r->tables[table];
        if (r->tables[table] && !probe_can_reach(table, r->loads[0])) {
            return CLI_REFUSE("%s cannot reach the load %g; give one %s", probe_table_names[table],
                              r->loads[0], table == HF_CUCKOO ? "up to 0.5" : "below 1");
        }
    }
    return has_maps || !given[SVG] ||
           CLI_REFUSE("a perfect table has no load to plot; leave out --svg, or add a strategy");
}

static bool read_request(probe_request *r)
{
    const cli_arguments *arguments = r->arguments;
    const bool ok = read_operands(r) && read_list(r, STRATEGY, "linear", add_table) &&
                    read_list(r, LOAD, default_loads(r), add_load) &&
                    cli_number(&r->draws, arguments, DRAWS, 1, MAX_DRAWS) &&
                    cli_choice(&r->set, arguments, SET, probe_set_names, PROBE_SETS) &&
                    cli_number(&r->slots, arguments, SLOTS, 2, PROBE_MAX_SLOTS) &&
                    cli_key_format(&r->format, arguments) &&
                    cli_real(&r->space_factor, arguments, SPACE_FACTOR, 2, 64);
    return ok && check_request(r);
}

static int run(const cli_arguments *arguments)
{
    probe_request r = {.arguments = arguments, .format.max_key = UINT64_MAX, .space_factor = 3};
    probe_keys keys = {0};
    probe_row *rows = NULL;
    size_t count = 0;
    bool ok = read_request(&r) && cli_seed(&r.seed, arguments, SEED) &&
              probe_run(&rows, &count, &keys, &r);
    if (ok && !r.path) {
        warn_of_unread_input();
    }
    if (ok && arguments->values[JSON]) {
        probe_print_json(rows, count, &keys, &r.seed);
    } else if (ok) {
        probe_print(rows, count, &keys);
    }
    if (ok && arguments->values[SVG]) {
        const size_t perfect_rows = r.tables[PROBE_PERFECT] ? r.family_count : 0;
        ok = probe_write_svg(arguments->values[SVG], rows, count - perfect_rows, &keys);
    }
    free(rows);
    probe_keys_free(&keys);
    for (size_t i = 0; i < r.family_count; i++) {
        hf_family_free(r.families[i]);
    }
    return ok ? CLI_DONE : CLI_BAD;
}

const cli_command cli_probe = {
    .name = "probe",
    .summary = "measure families in real tables, on your keys",
    .usage = "SPEC... [--strategy NAME] [--load A] [OPTION...] [FILE]",
    .description =
        "Measures how a family does in a hash table. It fills many tables, each with its own "
        "function from the family, and counts probes: the slots that a lookup reads. It prints "
        "the mean for a hit (a key that is there) and a miss, beside the means for a fully "
        "random function. It also shows the hits of the unluckiest tables and keys.\n"
        "The load is the number of keys over the number of slots, which is a power of two. Each "
        "table is filled to its load, to the nearest key, from the start of the keys. A key "
        "that FILE repeats counts once. A FILE of - is standard input.",
    .example = "hashfam probe tabulation --strategy linear,double --load 0.9 --seed 1\n"
               "hashfam probe carter-wegman polynomial:k=5 --set consecutive --svg probes.svg",
    .options = options,
    .option_count = COUNT(options),
    .min_operands = 1,
    .max_operands = SIZE_MAX,
    .run = run,
};
