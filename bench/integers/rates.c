/* How many instructions of each kind this x86-64 starts in a cycle. The limits in
 * docs/performance.md follow from these. */
#include "harness.h"

#include <stdio.h>
#include <string.h>

#ifdef __x86_64__

enum { REPEATS = 64, CHAINS = 8, LOOPS = 100 };

static _Alignas(64) uint64_t scratch[1024];

/* Defines a run of one instruction, in which \n counts through eight registers so that no
 * instruction waits for the one before it. */
#define DEFINE_RUN(name, instruction, ending)                                                      \
    static void name(void *memory)                                                                 \
    {                                                                                              \
        for (int i = 0; i < LOOPS; i++) {                                                          \
            __asm__ volatile(".rept %c2; .irp n, 8, 9, 10, 11, 12, 13, 14, 15;" instruction        \
                             "; .endr; .endr;" ending                                              \
                             :                                                                     \
                             : "S"(memory), "d"(1L), "i"(REPEATS)                                  \
                             : "rax", "r8", "r9", "r10", "r11", "r12", "r13", "r14", "r15",        \
                               "xmm8", "xmm9", "xmm10", "xmm11", "xmm12", "xmm13", "xmm14",        \
                               "xmm15", "cc", "memory");                                           \
        }                                                                                          \
    }
#define DEFINE_SCALAR(name, instruction) DEFINE_RUN(name, instruction, "")
#define DEFINE_VECTOR(name, instruction) DEFINE_RUN(name, instruction, "vzeroupper")

/* For an instruction that also reads its destination. Clearing that is free, and ends the wait. */
#define CLEARED "vpxor %%xmm\\n, %%xmm\\n, %%xmm\\n;"

DEFINE_SCALAR(add, "add %%rdx, %%r\\n")
DEFINE_SCALAR(load, "mov 8*\\n(%%rsi,%%rdx,8), %%r\\n")
DEFINE_SCALAR(multiply, "imul $77, %%rdx, %%r\\n")
DEFINE_VECTOR(multiply_wide, "mulx %%rsi, %%rax, %%r\\n")
DEFINE_VECTOR(add256, "vpaddq %%ymm0, %%ymm1, %%ymm\\n")
DEFINE_VECTOR(multiply256, "vpmuludq %%ymm0, %%ymm1, %%ymm\\n")
DEFINE_VECTOR(carryless128, "vpclmulqdq $0, %%xmm0, %%xmm1, %%xmm\\n")
DEFINE_VECTOR(add512, "vpaddq %%zmm0, %%zmm1, %%zmm\\n")
DEFINE_VECTOR(multiply512, CLEARED "vpmadd52luq %%zmm0, %%zmm1, %%zmm\\n")
DEFINE_VECTOR(carryless512, "vpclmulqdq $0, %%zmm0, %%zmm1, %%zmm\\n")
DEFINE_VECTOR(permute512, CLEARED "vpermi2b %%zmm0, %%zmm1, %%zmm\\n")
DEFINE_VECTOR(store512, "vmovdqa64 %%zmm0, 64*\\n(%%rsi)")

static const struct {
    const char *name;
    void (*run)(void *memory);
} kinds[] = {
    {"scalar additions", add},
    {"scalar loads", load},
    {"64-bit multiplications", multiply},
    {"64 x 64 -> 128 multiplications", multiply_wide},
    {"256-bit additions", add256},
    {"256-bit multiplications", multiply256},
    {"128-bit carry-less multiplications", carryless128},
    {"512-bit additions", add512},
    {"512-bit multiplications", multiply512},
    {"512-bit carry-less multiplications", carryless512},
    {"512-bit byte permutations", permute512},
    {"512-bit stores", store512},
};

/* How many of the kinds, from the first, the back end can run. */
static size_t kinds_that_run(const char *backend)
{
    return strcmp(backend, "portable") == 0 ? 3 : strcmp(backend, "avx512") == 0 ? COUNT(kinds) : 7;
}

int main(void)
{
    contender all[COUNT(kinds)];
    const size_t count = kinds_that_run(hf_backend());
    for (size_t i = 0; i < count; i++) {
        all[i] = (contender){.run = kinds[i].run, .context = scratch};
    }
    const double hertz = cycles_per_second();
    race(all, count);
    printf("Instructions a cycle, at %.1f GHz.\n", hertz / 1e9);
    for (size_t i = 0; i < count; i++) {
        printf("%-36s %5.2f\n", kinds[i].name, REPEATS * CHAINS * LOOPS / (all[i].seconds * hertz));
    }
    printf("\n");
}

#else

int main(void)
{
    printf("Instruction rates are measured on x86-64 alone.\n\n");
}

#endif
