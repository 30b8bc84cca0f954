#include "cli/input/formats.h"

#include <string.h>

#define AT(offset, literal) offset, sizeof(literal) - 1, literal

static const struct {
    size_t offset, size;
    const char *signature, *advice;
} formats[] = {
    {AT(0, "\x1f\x8b\x08"), "a gzip file; pipe it through `zcat`"},
    {AT(0, "\3757zXZ\0"), "an xz file; pipe it through `xzcat`"},
    {AT(0, "\x28\xb5\x2f\xfd"), "a zstd file; pipe it through `zstdcat`"},
    {AT(0, "\x04\x22\x4d\x18"), "an lz4 file; pipe it through `lz4cat`"},
    {AT(4, "1AY&SY"), "a bzip2 file; pipe it through `bzcat`"},
    {AT(0, "7z\xbc\xaf\x27\x1c"), "a 7z archive; unpack it with `7z x`"},
    {AT(257, "ustar\0"), "a tar archive; unpack it with `tar -xf`"},
    {AT(257, "ustar  \0"), "a tar archive; unpack it with `tar -xf`"},
    {AT(0, "PK\3\4"), "a zip archive or an xlsx or ods workbook; unpack an archive with `unzip`, "
                      "and save a sheet as CSV for --column"},
    {AT(0, "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"),
     "an xls workbook or another Office file; save the sheet as CSV for --column"},
    {AT(0, "PAR1\x15"), "a Parquet file; export it as CSV for --column"},
    {AT(0, "ARROW1\0\0"), "an Arrow file; export it as CSV for --column"},
    {AT(0, "SQLite format 3\0"), "an SQLite database; export a table with `sqlite3 -csv -header`"},
    {AT(0, "\x93NUMPY"), "a NumPy array; write it as text with `numpy.savetxt`"},
};

const char *format_advice(const char *head, size_t size)
{
    for (size_t i = 0; i < sizeof formats / sizeof formats[0]; i++) {
        if (size >= formats[i].offset + formats[i].size &&
            memcmp(head + formats[i].offset, formats[i].signature, formats[i].size) == 0) {
            return formats[i].advice;
        }
    }
    return NULL;
}
