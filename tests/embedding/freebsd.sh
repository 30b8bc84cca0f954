#!/bin/sh
# Detecting NEON as on FreeBSD, against a stand-in for that system's <sys/auxv.h>.
# shellcheck source=tests/embedding/common.sh
. "${srcdir:-.}/tests/embedding/common.sh"

mkdir sys
cat >sys/auxv.h <<'END'
#define AT_HWCAP 25
#define HWCAP_ASIMD 0x2
#define HWCAP_PMULL 0x10
int elf_aux_info(int aux, void *buffer, int size);
END
cat >main.c <<'END'
#include <stdbool.h>
#include <stdint.h>
#undef __linux__
#undef __FreeBSD__
#define __FreeBSD__ 14
#define HFI_NEON_KERNELS
#include "cpu/detect.c"

static unsigned long answer;

int elf_aux_info(int aux, void *buffer, int size)
{
    if (!answer || aux != AT_HWCAP || size != sizeof answer) {
        return 1;
    }
    *(unsigned long *)buffer = answer;
    return 0;
}

static bool finds(hfi_backend backend, unsigned long flags)
{
    answer = flags;
    return hfi_detect_backend() == backend;
}

int main(void)
{
    return !(finds(HFI_NEON, 0xff) && finds(HFI_PORTABLE, 0xef) && finds(HFI_PORTABLE, 0));
}
END
builds "$CC" -I. -I"$top/src" -o detect main.c
./detect || fail 'the wrong back end'
