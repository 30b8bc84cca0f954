#include "cli/commands/perfect/emit.h"

#include "cli/output/messages.h"

#include <inttypes.h>
#include <string.h>

/* Octal escapes end after three digits, as hex ones do not, and a bare ? could start a trigraph. */
static void print_literal(const char *text, size_t size)
{
    putchar('"');
    for (size_t i = 0; i < size; i++) {
        const unsigned char byte = (unsigned char)text[i];
        if (byte < ' ' || byte > '~') {
            printf("\\%03o", byte);
        } else {
            printf(strchr("\"\\?", byte) ? "\\%c" : "%c", byte);
        }
    }
    putchar('"');
}

static void print_keywords(const key_column *keys)
{
    printf("    static const struct {\n"
           "        const char *text;\n"
           "        size_t size;\n"
           "    } keywords[%zu] = {\n",
           keys->count);
    for (size_t i = 0; i < keys->count; i++) {
        const size_t size = key_size(keys, i);
        fputs("        {", stdout);
        print_literal(key_bytes(keys, i), size);
        printf(", %zu},\n", size);
    }
    puts("    };");
}

static void print_slots(const char *name, const uint16_t *numbers, size_t slots)
{
    printf("    static const %s %s[%zu] = {", slots <= 256 ? "uint8_t" : "uint16_t", name, slots);
    for (size_t i = 0; i < slots; i++) {
        printf("%s%u,", i % 12 ? " " : "\n        ", (unsigned)numbers[i]);
    }
    puts("\n    };");
}

static void print_factors(const keyword_table *table)
{
    printf("    static const uint64_t factors[%zu] = {", table->factor_count);
    for (size_t i = 0; i < table->factor_count; i++) {
        printf("%s0x%016" PRIx64 "u,", i % 3 ? " " : "\n        ", table->factors[i]);
    }
    puts("\n    };");
}

/* The steps of sum_of, in keywords.c. */
static void print_search(const char *name, const keyword_table *table)
{
    printf("    const unsigned char *bytes = (const unsigned char *)key;\n"
           "    uint64_t sum = factors[0] + factors[1] * size;\n"
           "    size_t position;\n"
           "    if (size > %zu) {\n"
           "        return -1;\n"
           "    }\n"
           "    if (size >= 4) {\n"
           "        const size_t step = size >= 8 ? 4 : 0;\n"
           "        sum += factors[2] * %s_word(bytes);\n"
           "        sum += factors[3] * %s_word(bytes + step);\n"
           "        sum += factors[4] * %s_word(bytes + size - 4);\n"
           "        sum += factors[5] * %s_word(bytes + size - 4 - step);\n",
           table->longest, name, name, name, name);
    if (table->longest > 16) {
        printf("        for (size_t i = 8; i + 8 < size; i += 4) {\n"
               "            sum += factors[4 + i / 4] * %s_word(bytes + i);\n"
               "        }\n",
               name);
    }
    printf("    } else if (size) {\n"
           "        sum += factors[2] *\n"
           "               (bytes[0] | (uint64_t)bytes[size / 2] << 8 | "
           "(uint64_t)bytes[size - 1] << 16);\n"
           "    }\n"
           "    position = positions[(sum >> 32 & %zu) ^ displacements[sum >> 48 & %zu]];\n"
           "    if (keywords[position].size != size ||\n"
           "        (size && memcmp(keywords[position].text, key, size) != 0)) {\n"
           "        return -1;\n"
           "    }\n"
           "    return (long)position;\n",
           table->slots - 1, table->slots - 1);
}

bool emit_keywords(const char *name, const key_column *keys, const hf_seed *seed)
{
    static keyword_table table;
    if (!keys->count) {
        return CLI_REFUSE("there are no keys to write C for");
    }
    if (!keywords_arrange(&table, keys, seed)) {
        return false;
    }
    printf("/* Written by `hashfam perfect --emit-c`. It is C99 and C++, and needs no library. */\n"
           "#include <stddef.h>\n"
           "#include <stdint.h>\n"
           "#include <string.h>\n\n"
           "/* The key's position among the %zu keywords, counting from 0, or -1. */\n"
           "long %s(const char *key, size_t size);\n\n"
           "static inline uint32_t %s_word(const unsigned char *at)\n"
           "{\n"
           "    return at[0] | (uint32_t)at[1] << 8 | (uint32_t)at[2] << 16 | "
           "(uint32_t)at[3] << 24;\n"
           "}\n\n"
           "long %s(const char *key, size_t size)\n"
           "{\n",
           keys->count, name, name, name);
    print_keywords(keys);
    print_factors(&table);
    print_slots("displacements", table.displacements, table.slots);
    print_slots("positions", table.positions, table.slots);
    print_search(name, &table);
    puts("}");
    return true;
}
