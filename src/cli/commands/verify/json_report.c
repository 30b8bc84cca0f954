/* The report of `hashfam verify --json`. */
#include "cli/commands/verify/report.h"
#include "cli/output/json.h"

#include <stdlib.h>

/* Writes null without memory. */
static void write_hex(json *out, const uint8_t *bytes, size_t size)
{
    char *hex = calloc(size + 1, 2);
    for (size_t i = 0; hex && i < size; i++) {
        snprintf(hex + 2 * i, 3, "%02x", bytes[i]);
    }
    json_string(out, NULL, hex);
    free(hex);
}

static void write_witness(json *out, const char *name, const verify_report *report,
                          const hf_finding *finding, const hf_witness *witness)
{
    if (!witness) {
        return;
    }
    json_begin_object(out, name);
    json_string(out, "spec", report->spec ? witness->spec : NULL);
    json_begin_array(out, finding->rows ? "rows" : finding->bytes ? "keys_hex" : "keys");
    for (size_t i = 0; i < witness->key_count; i++) {
        if (witness->keys) {
            json_u64(out, NULL, witness->keys[i]);
            continue;
        }
        const uint8_t *key = witness->string_data + witness->string_offsets[i];
        const size_t size = (size_t)(witness->string_offsets[i + 1] - witness->string_offsets[i]);
        if (finding->rows) {
            json_text(out, NULL, (const char *)key, size);
        } else {
            write_hex(out, key, size);
        }
    }
    json_end_array(out);
    json_string(out, "event", witness->event);
    json_count(out, "seen", witness->seen);
    json_count(out, "allowed", witness->allowed);
    json_count(out, "trials", witness->trials);
    json_end_object(out);
}

static void write_finding(json *out, const verify_report *report, const hf_finding *finding)
{
    json_string(out, "verdict", hf_verdict_text(finding->verdict));
    json_string(out, "claim", finding->independence ? "independent" : "universal");
    if (finding->independence) {
        json_count(out, "k", finding->independence);
    }
    json_real(out, "c", finding->c);
    json_string(out, "key_kind", finding->rows ? "rows" : finding->bytes ? "bytes" : "integers");
    json_real(out, "c_observed", finding->c_observed);
    json_real(out, "c_upper", finding->c_upper);
    json_bool(out, "exhaustive", finding->exhaustive);
    if (finding->exhaustive) {
        json_u64(out, "c_numerator", finding->c_numerator);
        json_u64(out, "c_denominator", finding->c_denominator);
    }
    json_count(out, "draws", finding->draws);
    json_string(out, "method", finding->method);
    json_string(out, "c_covers", finding->c_covers);
    json_real(out, "rarest_visible", finding->rarest_visible);
    if (finding->verdict == HF_INCONCLUSIVE) {
        json_real(out, "draws_needed", finding->draws_needed);
    }
    write_witness(out, "witness", report, finding, finding->witness);
    write_witness(out, "user_witness", report, finding, finding->user_witness);
}

/* The one with the worst verdict, and among those the greatest c for its claim. */
static const hf_finding *worst_finding(const hf_verification *result)
{
    const hf_finding *worst = result->findings[0];
    for (size_t i = 1; i < result->finding_count; i++) {
        const hf_finding *other = result->findings[i];
        if (other->verdict != worst->verdict
                ? other->verdict > worst->verdict
                : other->c_observed / other->c > worst->c_observed / worst->c) {
            worst = other;
        }
    }
    return worst;
}

void verify_print_json(const verify_report *report)
{
    const hf_verification *result = report->result;
    json out = {.stream = stdout};
    char hex[HF_SEED_HEX_SIZE];
    json_begin_object(&out, NULL);
    if (report->spec) {
        json_string(&out, "spec", report->spec);
    } else {
        json_string(&out, "library", report->library);
        json_string(&out, "symbol", report->symbol);
    }
    write_finding(&out, report, worst_finding(result));
    json_real(&out, "false_alarm", result->false_alarm);
    json_string(&out, "seed", hf_seed_to_hex(hex, &result->seed));
    json_string(&out, "repeat", report->repeat);
    json_bool(&out, "built_in_keys", !report->options->only_user_keys);
    json_string(&out, "file", report->file);
    json_count(&out, "file_keys", report->options->key_count + report->options->string_count);
    json_begin_array(&out, "findings");
    for (size_t i = 0; i < result->finding_count; i++) {
        json_begin_object(&out, NULL);
        write_finding(&out, report, result->findings[i]);
        json_end_object(&out);
    }
    json_end_array(&out);
    json_end_object(&out);
}
