dnl HF_KERNELS
dnl Finds which vector kernels the compiler can build for the host. Each back end's flags reach its
dnl own files alone, and the library chooses among them at run time.
AC_DEFUN([HF_KERNELS], [
  AC_SUBST([AVX2_CFLAGS], ["-mavx2 -mbmi -mbmi2 -mpclmul"])
  AC_SUBST([VPCLMUL_CFLAGS], ["$AVX2_CFLAGS -mvpclmulqdq"])
  AC_SUBST([AVX512_CFLAGS],
    ["$VPCLMUL_CFLAGS -mavx512f -mavx512bw -mavx512dq -mavx512vl -mavx512ifma -mavx512vbmi"])
  AC_SUBST([NEON_CFLAGS], ["-march=armv8-a+crypto"])

  HF_KERNELS_TRY([X86], [x86-64], [$AVX512_CFLAGS], [[
    #if !defined __x86_64__ || defined __ILP32__
    #error not x86-64
    #endif
    #include <immintrin.h>
    __m512i f(__m512i x) { return _mm512_madd52lo_epu64(x, x, _mm512_clmulepi64_epi128(x, x, 0)); }
  ]])
  HF_KERNELS_TRY([NEON], [AArch64], [$NEON_CFLAGS], [[
    #if !defined __AARCH64EL__ || defined __ILP32__
    #error not little-endian AArch64
    #endif
    #include <arm_neon.h>
    poly128_t f(poly64_t x) { return vmull_p64(x, x); }
  ]])
])

dnl HF_KERNELS_TRY(NAME, ARCHITECTURE, FLAGS, PROGRAM)
dnl Defines HFI_<NAME>_KERNELS, and the conditional <NAME>_KERNELS, if the program compiles.
dnl The user's CFLAGS come last, as they will in the build.
AC_DEFUN([HF_KERNELS_TRY], [
  AC_CACHE_CHECK([whether to build the $2 kernels], [hf_cv_kernels_$1], [
    hf_saved_cflags=$CFLAGS
    CFLAGS="$3 $CFLAGS"
    AC_COMPILE_IFELSE([AC_LANG_SOURCE([$4])], [hf_cv_kernels_$1=yes], [hf_cv_kernels_$1=no])
    CFLAGS=$hf_saved_cflags])
  AS_IF([test "$hf_cv_kernels_$1" = yes], [AC_DEFINE([HFI_$1_KERNELS])])
  AM_CONDITIONAL([$1_KERNELS], [test "$hf_cv_kernels_$1" = yes])
])
