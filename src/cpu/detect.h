/* Which vector instructions the processor and its system allow. */
#ifndef HASHFAM_CPU_DETECT_H
#define HASHFAM_CPU_DETECT_H

#include <stdint.h>

/* On x86-64, each has all that the one before it has. */
typedef enum hfi_backend {
    HFI_PORTABLE,
    HFI_AVX2,    /* with BMI2 and PCLMULQDQ */
    HFI_VPCLMUL, /* carry-less multiplication on 256 bits */
    HFI_AVX512,  /* F, BW, DQ, VL, IFMA and VBMI */
    HFI_NEON,    /* with PMULL */
    HFI_BACKEND_COUNT
} hfi_backend;

/* What an x86-64 processor and its system say. xcr0 is 0 where XGETBV may not run. */
typedef struct hfi_x86_report {
    uint32_t leaf1_ecx, leaf7_ebx, leaf7_ecx, xcr0;
} hfi_x86_report;

hfi_backend hfi_x86_backend(const hfi_x86_report *report);

/* The best that this build and this processor allow. Slow: CPUID traps in a virtual machine. */
hfi_backend hfi_detect_backend(void);

#endif
