/* Choosing a back end. The bit numbers are those of Intel's manual. */
#include "cpu/backend.h"
#include "support/support.h"

#include <stdlib.h>

#define ALL UINT32_MAX
#define WITHOUT(bit) (ALL ^ UINT32_C(1) << (bit))

static const struct {
    hfi_x86_report report;
    hfi_backend backend;
} machines[] = {
    {{ALL, ALL, ALL, ALL}, HFI_AVX512},
    {{WITHOUT(27), ALL, ALL, ALL}, HFI_PORTABLE}, /* no OSXSAVE */
    {{ALL, ALL, ALL, WITHOUT(2)}, HFI_PORTABLE},  /* the system does not save YMM */
    {{WITHOUT(1), ALL, ALL, ALL}, HFI_PORTABLE},  /* no PCLMULQDQ */
    {{ALL, WITHOUT(5), ALL, ALL}, HFI_PORTABLE},  /* no AVX2 */
    {{ALL, WITHOUT(8), ALL, ALL}, HFI_PORTABLE},  /* no BMI2 */
    {{ALL, ALL, WITHOUT(10), ALL}, HFI_AVX2},     /* no VPCLMULQDQ */
    {{ALL, WITHOUT(21), ALL, ALL}, HFI_VPCLMUL},  /* no IFMA */
    {{ALL, ALL, WITHOUT(1), ALL}, HFI_VPCLMUL},   /* no VBMI */
    {{ALL, ALL, ALL, WITHOUT(7)}, HFI_VPCLMUL},   /* the system does not save ZMM16 to ZMM31 */
};

START_TEST(both_processor_and_system_must_agree)
{
    ck_assert_int_eq(hfi_x86_backend(&machines[_i].report), machines[_i].backend);
}
END_TEST

START_TEST(detection_agrees_with_the_compilers)
{
    const hfi_backend found = hfi_detect_backend();
#ifdef HFI_X86_KERNELS
    const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") &&
                      __builtin_cpu_supports("pclmul");
    ck_assert_int_eq(found >= HFI_AVX2, avx2);
    ck_assert(found < HFI_VPCLMUL || __builtin_cpu_supports("vpclmulqdq"));
    ck_assert(found < HFI_AVX512 || __builtin_cpu_supports("avx512ifma"));
#else
    ck_assert(found == HFI_PORTABLE || found == HFI_NEON);
#endif
}
END_TEST

START_TEST(the_environment_only_lowers_the_choice)
{
    const hfi_backend best = hfi_detect_backend();
    setenv("HASHFAM_BACKEND", "", 1);
    ck_assert_int_eq(hfi_backend_now(), best);
    setenv("HASHFAM_BACKEND", "portable", 1);
    ck_assert_str_eq(hf_backend(), "portable");
    setenv("HASHFAM_BACKEND", "no-such-thing", 1);
    ck_assert_str_eq(hf_backend(), "portable");
    setenv("HASHFAM_BACKEND", "AVX512", 1);
    ck_assert_int_eq(hfi_backend_now(), best == HFI_NEON ? HFI_PORTABLE : best);
    setenv("HASHFAM_BACKEND", "neon", 1);
    ck_assert_int_eq(hfi_backend_now(), best == HFI_NEON ? HFI_NEON : HFI_PORTABLE);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "cpu");
    ADD_ROWS(tests, both_processor_and_system_must_agree, machines);
    tcase_add_test(tests, detection_agrees_with_the_compilers);
    tcase_add_test(tests, the_environment_only_lowers_the_choice);
    return suite;
}
