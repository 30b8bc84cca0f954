/* Prints what the emitted function gives for each line of standard input. */
#include <stdio.h>

long keyword(const char *key, size_t size);

int main(void)
{
    char line[2048];
    size_t size = 0;
    for (int byte; (byte = getchar()) != EOF && size < sizeof line;) {
        if (byte == '\n') {
            printf("%ld\n", keyword(line, size));
            size = 0;
        } else {
            line[size++] = (char)byte;
        }
    }
    return 0;
}
