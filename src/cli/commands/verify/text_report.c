/* The report of `hashfam verify`, for people. */
#include "cli/command.h"
#include "cli/commands/verify/verify.h"
#include "cli/output/figures.h"
#include "cli/output/messages.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

enum { INDENT = 11, BYTES_SHOWN = 16, SHORTEST_RUN = 4 };

static void begin_field(const char *name)
{
    printf("  %-*s", INDENT - 2, name);
}

static void field(const char *name, const char *text)
{
    begin_field(name);
    cli_print_wrapped(text, INDENT);
}

static void print_integers(const char *name, const hf_witness *witness)
{
    static char list[HF_VERIFY_MAX_INDEPENDENCE * sizeof ", 18446744073709551615"];
    char number[HF_U128_TEXT_SIZE];
    *list = '\0';
    for (size_t i = 0; i < witness->key_count; i++) {
        cli_append_name(list, sizeof list, hf_u128_format(number, (hf_u128){witness->keys[i], 0}));
    }
    field(name, list);
}

/* In hex, with 00*8 for a run of eight. */
static void print_string(const uint8_t *bytes, size_t size)
{
    printf("%zu byte%s%s", size, size == 1 ? "" : "s", size ? ":" : "");
    size_t at = 0;
    for (int shown = 0; at < size && shown < BYTES_SHOWN; shown++) {
        size_t run = 1;
        while (at + run < size && bytes[at + run] == bytes[at]) {
            run++;
        }
        printf(" %02x", bytes[at]);
        if (run >= SHORTEST_RUN) {
            printf("*%zu", run);
        }
        at += run >= SHORTEST_RUN ? run : 1;
    }
    puts(at < size ? " ... (see --json)" : "");
}

static void print_strings(const char *name, const hf_witness *witness)
{
    const uint64_t *offsets = witness->string_offsets;
    for (size_t i = 0; i < witness->key_count; i++) {
        begin_field(i ? "" : name);
        print_string(witness->string_data + offsets[i], (size_t)(offsets[i + 1] - offsets[i]));
    }
}

static void print_witness(const verify_report *report, const hf_finding *finding)
{
    const hf_witness *witness = finding->witness;
    if (report->spec && strcmp(report->spec, witness->spec) != 0) {
        field("family", witness->spec);
    }
    const char *name = finding->verdict == HF_REFUTED ? "keys" : "worst";
    (finding->bytes ? print_strings : print_integers)(name, witness);
    field("event", witness->event);
    begin_field("seen");
    printf("%" PRIu64 " of %" PRIu64 " times; the claim allows %" PRIu64 "\n", witness->seen,
           witness->trials, witness->allowed);
}

static void print_c(const hf_finding *finding)
{
    if (finding->verdict == HF_INCONCLUSIVE) {
        field("why", "no event was expected often enough to tell; "
                     "give more --draws, or a smaller range");
        return;
    }
    begin_field("c");
    if (finding->exhaustive && finding->c_denominator == 1) {
        printf("exactly %" PRIu64 "\n", finding->c_numerator);
    } else if (finding->exhaustive) {
        printf("exactly %" PRIu64 "/%" PRIu64 ", about %.6g\n", finding->c_numerator,
               finding->c_denominator, finding->c_observed);
    } else if (finding->verdict == HF_REFUTED) {
        printf("about %.3g, or more\n", finding->c_observed);
    } else {
        printf("at most %s for the keys and events tried; the most seen was %.3g\n",
               figure_bound(ceil(100 * finding->c_upper) / 100).text, finding->c_observed);
    }
}

static void print_finding(const verify_report *report, const hf_finding *finding)
{
    printf("\n%s: ", hf_verdict_text(finding->verdict));
    if (finding->independence) {
        printf("%u-independent", finding->independence);
    } else {
        printf("universal");
    }
    printf(" with c = %s, on %s\n", figure_bound(finding->c).text,
           finding->bytes ? "byte strings" : "integers");
    if (finding->witness) {
        print_witness(report, finding);
    }
    print_c(finding);
    field("tested", finding->method);
}

void verify_print_text(const verify_report *report)
{
    const hf_verification *result = report->result;
    if (report->spec) {
        puts(report->spec);
    } else {
        printf("%s in %s\n", report->symbol, report->library);
    }
    bool consistent = false;
    bool refuted_by_sample = false;
    for (size_t i = 0; i < result->finding_count; i++) {
        const hf_finding *finding = result->findings[i];
        print_finding(report, finding);
        consistent |= finding->verdict == HF_CONSISTENT;
        refuted_by_sample |= finding->verdict == HF_REFUTED && !finding->exhaustive;
    }
    if (consistent) {
        printf("\nA sample is no proof: other keys may do worse. Its bounds on c are wrong with\n"
               "probability at most %g.\n",
               result->false_alarm);
    }
    if (refuted_by_sample) {
        printf("\nA run refutes a true claim with probability at most %g.\n", result->false_alarm);
    }
    if (result->verdict == HF_REFUTED) {
        printf("\nTo repeat: %s\n", report->repeat);
    }
}
