#include "cpu/detect.h"

#include <stdbool.h>

#define BIT(n) (UINT32_C(1) << (n))

#define LEAF1_OSXSAVE BIT(27)
/* PCLMULQDQ, POPCNT, OSXSAVE and AVX; BMI1, AVX2 and BMI2; the system saves XMM and YMM. */
#define AVX2_LEAF1_ECX (BIT(1) | BIT(23) | LEAF1_OSXSAVE | BIT(28))
#define AVX2_LEAF7_EBX (BIT(3) | BIT(5) | BIT(8))
#define AVX2_XCR0 (BIT(1) | BIT(2))
#define VPCLMUL_LEAF7_ECX BIT(10)
/* F, DQ, IFMA, BW and VL; VBMI; the system saves the masks and all of ZMM. */
#define AVX512_LEAF7_EBX (BIT(16) | BIT(17) | BIT(21) | BIT(30) | BIT(31))
#define AVX512_LEAF7_ECX BIT(1)
#define AVX512_XCR0 (BIT(5) | BIT(6) | BIT(7))

static bool has(uint32_t flags, uint32_t wanted)
{
    return (flags & wanted) == wanted;
}

hfi_backend hfi_x86_backend(const hfi_x86_report *report)
{
    if (!has(report->leaf1_ecx, AVX2_LEAF1_ECX) || !has(report->leaf7_ebx, AVX2_LEAF7_EBX) ||
        !has(report->xcr0, AVX2_XCR0)) {
        return HFI_PORTABLE;
    }
    if (!has(report->leaf7_ecx, VPCLMUL_LEAF7_ECX)) {
        return HFI_AVX2;
    }
    if (!has(report->leaf7_ebx, AVX512_LEAF7_EBX) || !has(report->leaf7_ecx, AVX512_LEAF7_ECX) ||
        !has(report->xcr0, AVX512_XCR0)) {
        return HFI_VPCLMUL;
    }
    return HFI_AVX512;
}

#if defined HFI_X86_KERNELS

typedef struct registers {
    uint32_t eax, ebx, ecx, edx;
} registers;

/* Clang's <cpuid.h> does not compile with -masm=intel. */
static registers cpuid(uint32_t leaf)
{
    registers r;
    __asm__ volatile("cpuid"
                     : "=a"(r.eax), "=b"(r.ebx), "=c"(r.ecx), "=d"(r.edx)
                     : "a"(leaf), "c"(0));
    return r;
}

hfi_backend hfi_detect_backend(void)
{
    if (cpuid(0).eax < 7) {
        return HFI_PORTABLE; /* the highest leaf that the processor has */
    }
    const registers leaf7 = cpuid(7);
    hfi_x86_report report = {
        .leaf1_ecx = cpuid(1).ecx, .leaf7_ebx = leaf7.ebx, .leaf7_ecx = leaf7.ecx};
    if (has(report.leaf1_ecx, LEAF1_OSXSAVE)) {
        __asm__ volatile("xgetbv" : "=a"(report.xcr0) : "c"(0) : "edx");
    }
    return hfi_x86_backend(&report);
}

#elif defined HFI_NEON_KERNELS && defined __linux__

#include <sys/auxv.h>

hfi_backend hfi_detect_backend(void)
{
    return has((uint32_t)getauxval(AT_HWCAP), HWCAP_ASIMD | HWCAP_PMULL) ? HFI_NEON : HFI_PORTABLE;
}

#elif defined HFI_NEON_KERNELS && defined __FreeBSD__

#include <sys/auxv.h>

hfi_backend hfi_detect_backend(void)
{
    unsigned long flags = 0; /* and so it stays if the call fails */
    elf_aux_info(AT_HWCAP, &flags, sizeof flags);
    return has((uint32_t)flags, HWCAP_ASIMD | HWCAP_PMULL) ? HFI_NEON : HFI_PORTABLE;
}

#elif defined HFI_NEON_KERNELS && (defined __ARM_FEATURE_CRYPTO || defined __ARM_FEATURE_AES)

/* The whole build already assumes PMULL. */
hfi_backend hfi_detect_backend(void)
{
    return HFI_NEON;
}

#else

hfi_backend hfi_detect_backend(void)
{
    return HFI_PORTABLE;
}

#endif
