#include "cli/output/json.h"

#include "cli/output/utf8.h"

#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static void write_quoted(FILE *stream, const char *at, const char *end)
{
    putc('"', stream);
    while (at < end) {
        uint32_t code;
        const size_t length = utf8_decode(&code, at, end);
        if (!length) {
            fputs("\\ufffd", stream);
        } else if (code == '"' || code == '\\') {
            fprintf(stream, "\\%c", *at);
        } else if (utf8_is_control(code)) {
            fprintf(stream, "\\u%04" PRIx32, code);
        } else {
            fwrite(at, 1, length, stream);
        }
        at += length ? length : 1;
    }
    putc('"', stream);
}

static void begin_value(json *out, const char *name)
{
    if (out->depth) {
        fprintf(out->stream, "%s\n%*s", out->has_members ? "," : "", 2 * out->depth, "");
    }
    if (name) {
        write_quoted(out->stream, name, name + strlen(name));
        fputs(": ", out->stream);
    }
    out->has_members = true;
}

static void write_literal(json *out, const char *name, const char *literal)
{
    begin_value(out, name);
    fputs(literal, out->stream);
}

static void begin_group(json *out, const char *name, const char *bracket)
{
    write_literal(out, name, bracket);
    out->depth++;
    out->has_members = false;
}

static void end_group(json *out, const char *bracket)
{
    out->depth--;
    if (out->has_members) {
        fprintf(out->stream, "\n%*s", 2 * out->depth, "");
    }
    fprintf(out->stream, "%s%s", bracket, out->depth ? "" : "\n");
    out->has_members = true;
}

void json_begin_object(json *out, const char *name)
{
    begin_group(out, name, "{");
}

void json_end_object(json *out)
{
    end_group(out, "}");
}

void json_begin_array(json *out, const char *name)
{
    begin_group(out, name, "[");
}

void json_end_array(json *out)
{
    end_group(out, "]");
}

void json_text(json *out, const char *name, const char *text, size_t size)
{
    begin_value(out, name);
    const char *start = size ? text : "";
    write_quoted(out->stream, start, start + size);
}

void json_string(json *out, const char *name, const char *text)
{
    if (text) {
        json_text(out, name, text, strlen(text));
    } else {
        json_null(out, name);
    }
}

void json_real(json *out, const char *name, double number)
{
    char text[32] = "null";
    for (int digits = DBL_DIG; isfinite(number) && digits <= DBL_DECIMAL_DIG; digits++) {
        snprintf(text, sizeof text, "%.*g", digits, number);
        if (strtod(text, NULL) == number) {
            break;
        }
    }
    write_literal(out, name, text);
}

void json_count(json *out, const char *name, uint64_t number)
{
    begin_value(out, name);
    fprintf(out->stream, "%" PRIu64, number);
}

void json_u64(json *out, const char *name, uint64_t number)
{
    json_u128(out, name, (hf_u128){number, 0});
}

void json_u128(json *out, const char *name, hf_u128 number)
{
    char text[HF_U128_TEXT_SIZE];
    json_string(out, name, hf_u128_format(text, number));
}

void json_bool(json *out, const char *name, bool truth)
{
    write_literal(out, name, truth ? "true" : "false");
}

void json_null(json *out, const char *name)
{
    write_literal(out, name, "null");
}
