/* The report of `hashfam verify`, for people. */
#include "cli/command.h"
#include "cli/commands/verify/report.h"
#include "cli/output/figures.h"
#include "cli/output/messages.h"

#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <string.h>

enum { INDENT = 11, BYTES_SHOWN = 16, DIFFERING_BYTES_SHOWN = 8, SHORTEST_RUN = 4 };

static void begin_field(const char *name)
{
    printf("  %-*s", INDENT - 2, name);
}

static void field(const char *name, const char *text)
{
    begin_field(name);
    cli_print_wrapped(text, INDENT);
}

__attribute__((format(printf, 2, 3))) static void formatted_field(const char *name,
                                                                  const char *format, ...)
{
    char text[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    field(name, text);
}

/* With commas between the thousands, up to where a power of ten is easier to read. */
static figure figure_count(double count)
{
    figure out = {0};
    char digits[HF_U128_TEXT_SIZE];
    if (count >= 1e13) {
        snprintf(out.text, sizeof out.text, "%.2g", count);
        return out;
    }
    char *end = out.text;
    const int size = snprintf(digits, sizeof digits, "%.0f", count);
    for (int i = 0; i < size; i++) {
        if (i && (size - i) % 3 == 0) {
            *end++ = ',';
        }
        *end++ = digits[i];
    }
    return out;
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

typedef struct string {
    const uint8_t *bytes;
    size_t size;
} string;

static string string_of(const hf_witness *witness, size_t index)
{
    const uint64_t *ends = witness->string_offsets + index;
    return (string){witness->string_data + ends[0], (size_t)(ends[1] - ends[0])};
}

/* In hex, with 00*8 for a run of eight. Returns where it stopped. */
static size_t print_bytes(string key, size_t at, int limit)
{
    for (int shown = 0; at < key.size && shown < limit; shown++) {
        size_t run = 1;
        while (at + run < key.size && key.bytes[at + run] == key.bytes[at]) {
            run++;
        }
        printf(" %02x", key.bytes[at]);
        if (run >= SHORTEST_RUN) {
            printf("*%zu", run);
        }
        at += run >= SHORTEST_RUN ? run : 1;
    }
    return at;
}

/* The first byte that tells a key from the one that is most like it. */
static size_t first_difference(const hf_witness *witness, size_t index)
{
    const string key = string_of(witness, index);
    size_t longest = 0;
    for (size_t i = 0; i < witness->key_count; i++) {
        const string other = string_of(witness, i);
        size_t at = 0;
        while (i != index && at < key.size && at < other.size && key.bytes[at] == other.bytes[at]) {
            at++;
        }
        longest = at > longest ? at : longest;
    }
    return longest;
}

static void print_string(const hf_witness *witness, size_t index)
{
    const string key = string_of(witness, index);
    printf("%zu byte%s%s", key.size, key.size == 1 ? "" : "s", key.size ? ":" : "");
    size_t at = print_bytes(key, 0, BYTES_SHOWN);
    const size_t difference = at < key.size ? first_difference(witness, index) : 0;
    if (difference >= at && difference < key.size) {
        printf(" ...\n%*sfrom offset %zu:", INDENT + 2, "", difference);
        at = print_bytes(key, difference, DIFFERING_BYTES_SHOWN);
    }
    puts(at < key.size ? " ... (see --json)" : "");
}

static void print_witness(const char *name, const verify_report *report, const hf_finding *finding,
                          const hf_witness *witness)
{
    if (report->spec && strcmp(report->spec, witness->spec) != 0) {
        field("family", witness->spec);
    }
    if (witness->keys) {
        print_integers(name, witness);
    }
    for (size_t i = 0; !witness->keys && i < witness->key_count; i++) {
        const string key = string_of(witness, i);
        if (finding->rows) {
            formatted_field(i ? "" : name, "%.*s", (int)key.size, (const char *)key.bytes);
        } else {
            begin_field(i ? "" : name);
            print_string(witness, i);
        }
    }
    field("event", witness->event);
    begin_field("seen");
    printf("%" PRIu64 " of %" PRIu64 " times; the claim allows %" PRIu64 "\n", witness->seen,
           witness->trials, witness->allowed);
}

static void print_advice(const verify_report *report, const hf_finding *finding)
{
    static const char cause[] = "no event was expected often enough to tell c from 2c";
    const double needed = finding->draws_needed;
    const bool long_count = report->options->only_user_keys && !finding->independence;
    const double limit = long_count ? (double)HF_VERIFY_MAX_USER_DRAWS : HF_VERIFY_MAX_DRAWS;
    const bool has_windows = !(report->max_value & (report->max_value + 1));
    const char *other_claim =
        !report->spec && has_windows && !finding->independence && !report->options->any_bits
            ? ". --any-bits tests the stronger claim that a few bits of a value are universal too"
            : "";
    if (needed <= limit) {
        formatted_field("why", "%s; --draws %.0f would do%s", cause, needed, other_claim);
    } else if (isfinite(needed)) {
        formatted_field("why",
                        "%s; that would take %s draws, above the limit on --draws, so test a "
                        "smaller range%s",
                        cause, figure_count(needed).text, other_claim);
    } else {
        formatted_field("why", "%s, and no number of --draws would do", cause);
    }
}

static void print_c(const hf_finding *finding)
{
    if (finding->exhaustive && finding->c_denominator == 1) {
        formatted_field("c", "exactly %" PRIu64, finding->c_numerator);
    } else if (finding->exhaustive) {
        formatted_field("c", "exactly %" PRIu64 "/%" PRIu64 ", about %.6g", finding->c_numerator,
                        finding->c_denominator, finding->c_observed);
    } else if (finding->verdict == HF_REFUTED) {
        formatted_field("c", "about %.3g, or more", finding->c_observed);
    } else {
        formatted_field("c", "at most %s for %s; the most seen was %.3g",
                        figure_bound(ceil(100 * finding->c_upper) / 100).text, finding->c_covers,
                        finding->c_observed);
    }
}

/* Two digits, rounded down so that the claim is never more than was tested. */
static double round_down(double number)
{
    double unit = 1;
    while (number >= 100 * unit) {
        unit *= 10;
    }
    return floor(number / unit) * unit;
}

static void print_unseen(const verify_report *report, const hf_finding *finding)
{
    const char *events = finding->independence ? "a rarer event may have a far greater c; " : "";
    if (finding->independence == 1) {
        formatted_field("unseen", "%sso may a key that was not tried", events);
    } else if (finding->rarest_visible > 0.5) {
        formatted_field(
            "unseen", "%seven a pair that collides for half of the seeds would be missed", events);
    } else {
        formatted_field(
            "unseen", "%sa pair that collides in %s for fewer than 1 in %s seeds would be missed%s",
            events, report->max_value == UINT64_MAX ? "all 64 bits" : "the whole value",
            figure_count(round_down(1 / finding->rarest_visible)).text,
            report->options->deep && finding->verdict != HF_REFUTED
                ? ", even among the pairs that were tested most"
                : "");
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
           finding->rows    ? "rows"
           : finding->bytes ? "byte strings"
                            : "integers");
    if (finding->witness) {
        print_witness(finding->verdict == HF_REFUTED ? "keys" : "worst", report, finding,
                      finding->witness);
    }
    if (finding->verdict == HF_INCONCLUSIVE) {
        print_advice(report, finding);
    } else {
        print_c(finding);
    }
    if (finding->user_witness && finding->user_witness == finding->witness) {
        field("yours", "those keys are from your file");
    } else if (finding->user_witness) {
        print_witness("yours", report, finding, finding->user_witness);
    }
    field("tested", finding->method);
    if (!finding->exhaustive) {
        print_unseen(report, finding);
    }
}

static void print_key_source(const verify_report *report)
{
    const hf_verify_options *options = report->options;
    const size_t count = options->key_count + options->string_count;
    if (!report->file) {
        puts("\nKeys: the verifier's own; no FILE was given.");
        return;
    }
    printf("\nKeys: %s %s from %s.\n",
           options->only_user_keys ? "only the" : "the verifier's own, and",
           figure_count((double)count).text,
           strcmp(report->file, "-") == 0 ? "standard input" : report->file);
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
    bool sampled = false;
    for (size_t i = 0; i < result->finding_count; i++) {
        const hf_finding *finding = result->findings[i];
        print_finding(report, finding);
        consistent |= finding->verdict == HF_CONSISTENT;
        refuted_by_sample |= finding->verdict == HF_REFUTED && !finding->exhaustive;
        sampled |= !finding->exhaustive;
    }
    if (sampled) {
        print_key_source(report);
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
