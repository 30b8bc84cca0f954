/* Writes indented JSON. Start from `json out = {.stream = stdout}`. Each call takes the member's
 * name, which is NULL inside an array and for the outermost value. */
#ifndef HASHFAM_CLI_OUTPUT_JSON_H
#define HASHFAM_CLI_OUTPUT_JSON_H

#include <hashfam.h>
#include <stdio.h>

typedef struct json {
    FILE *stream;
    int depth;
    bool has_members;
} json;

void json_begin_object(json *out, const char *name);
void json_end_object(json *out);
void json_begin_array(json *out, const char *name);
void json_end_array(json *out);

/* The output is valid whatever the text: a byte that is not UTF-8 becomes U+FFFD. NULL is null. */
void json_string(json *out, const char *name, const char *text);
void json_text(json *out, const char *name, const char *text, size_t size);

/* A number that reads back as the same double; null if it is not finite. */
void json_real(json *out, const char *name, double number);

/* A number, for what stays below 2^53. What can pass it is a string of decimal digits. */
void json_count(json *out, const char *name, uint64_t number);
void json_u64(json *out, const char *name, uint64_t number);
void json_u128(json *out, const char *name, hf_u128 number);

void json_bool(json *out, const char *name, bool truth);
void json_null(json *out, const char *name);

#endif
