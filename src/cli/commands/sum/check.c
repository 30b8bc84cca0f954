#include "cli/commands/sum/check.h"

#include "cli/commands/sum/file.h"
#include "cli/input/lines.h"
#include "cli/input/sums.h"
#include "cli/output/messages.h"

#include <inttypes.h>
#include <stdlib.h>

typedef struct checker {
    input list;
    bool list_is_piped;
    hf_fingerprint *function; /* the one that was named last */
    uint64_t files, different, unreadable, malformed;
    lines lines;
    char text[LINE_LIMIT + 1];
} checker;

static bool use_function(checker *self)
{
    hf_error error;
    hf_fingerprint_free(self->function);
    self->function = NULL;
    return hf_fingerprint_parse(&self->function, self->text, &error) == HF_OK ||
           INPUT_REFUSE(&self->list, self->lines.taken, "%s", error.message);
}

static void check_file(checker *self, const char *name, hf_u128 listed)
{
    input in;
    hf_u128 value = {0, 0};
    if (input_open(&in, name) && self->list_is_piped && strcmp(name, "-") == 0) {
        input_report(&in, 0, "it holds the list, and so cannot be checked; put the list in a file");
    }
    if (!in.problem[0]) {
        value = fingerprint_of(self->function, &in);
    }
    const char *verdict = "OK";
    if (!input_close(&in)) {
        verdict = "FAILED open or read";
        self->unreadable++;
    } else if (value.lo != listed.lo || value.hi != listed.hi) {
        verdict = "FAILED";
        self->different++;
    }
    self->files++;
    sums_write_verdict(stdout, name, verdict);
}

/* Returns false if the rest of the list cannot be checked. */
static bool check_line(checker *self, text_span line)
{
    hf_u128 listed;
    const sums_line_kind kind = sums_parse_line(self->text, &listed, line);
    if (kind == SUMS_NOTHING || kind == SUMS_FUNCTION) {
        return kind == SUMS_NOTHING || use_function(self);
    }
    if (!self->function) {
        return INPUT_REFUSE(&self->list, self->lines.taken,
                            "a list from `hashfam sum` starts with a line that names the function, "
                            "as in fingerprint@...; this one has lost it, or is from another tool");
    }
    if (kind == SUMS_FILE) {
        check_file(self, self->text, listed);
    } else {
        cli_note("%s, line %" PRIu64 ": expected 32 hex digits, two spaces and a file's name",
                 self->list.name, self->lines.taken);
        self->malformed++;
    }
    return !ferror(stdout);
}

static int conclude(const checker *self)
{
    const char *name = self->list.name;
    if (self->different) {
        cli_note("%s: %" PRIu64 " of %" PRIu64 " files did not match", name, self->different,
                 self->files);
    }
    if (self->unreadable) {
        cli_note("%s: %" PRIu64 " of %" PRIu64 " files could not be read", name, self->unreadable,
                 self->files);
    }
    if (self->malformed) {
        return CLI_FAIL("%s: the list is damaged; %" PRIu64 " of its lines could not be checked",
                        name, self->malformed);
    }
    return self->different || self->unreadable ? CLI_DIFFERENT : CLI_DONE;
}

int check_list(const char *path)
{
    checker *self = calloc(1, sizeof *self);
    if (!self) {
        return CLI_FAIL("out of memory");
    }
    self->list_is_piped = strcmp(path, "-") == 0;
    bool going = input_open(&self->list, path) && input_is_not_output(&self->list);
    lines_init(&self->lines, &self->list, LINES_OF_TEXT);
    for (text_span line; going && lines_fill(&self->lines) && lines_take(&line, &self->lines);) {
        going = check_line(self, line);
    }
    if (!self->files) {
        input_report(&self->list, 0, "it lists no files");
    }
    input_blame_format(&self->list);
    const bool read = input_close(&self->list);
    const int status = conclude(self);
    hf_fingerprint_free(self->function);
    free(self);
    return read ? status : CLI_BAD;
}
