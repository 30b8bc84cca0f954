dnl HF_POSIX
dnl Under -std=c11, glibc and musl hide POSIX until _POSIX_C_SOURCE asks for it. macOS and the BSDs
dnl show everything, and that macro would hide the rest, such as _SC_NPROCESSORS_ONLN.
AC_DEFUN([HF_POSIX], [
  AC_CACHE_CHECK([whether POSIX is visible in C11], [hf_cv_posix_visible], [
    hf_saved_cflags=$CFLAGS
    CFLAGS="-std=c11 $CFLAGS"
    AC_COMPILE_IFELSE([AC_LANG_PROGRAM([[
      #include <stdio.h>
      #include <string.h>
      #include <time.h>
    ]], [[(void)fileno; (void)strnlen; (void)clock_gettime;]])],
      [hf_cv_posix_visible=yes], [hf_cv_posix_visible=no])
    CFLAGS=$hf_saved_cflags])
  AS_IF([test "$hf_cv_posix_visible" = no], [POSIX_CPPFLAGS=-D_POSIX_C_SOURCE=200809L])
  AC_SUBST([POSIX_CPPFLAGS])
])

dnl HF_LD_WRAP
dnl Sets the conditional HAVE_LD_WRAP if the linker can put a test's function in another's place.
AC_DEFUN([HF_LD_WRAP], [
  AC_CACHE_CHECK([whether the linker has --wrap], [hf_cv_ld_wrap], [
    hf_saved_ldflags=$LDFLAGS
    LDFLAGS="$LDFLAGS -Wl,--wrap=absent"
    AC_LINK_IFELSE([AC_LANG_PROGRAM([[
      int absent(void);
      int __wrap_absent(void) { return 0; }
    ]], [[return absent();]])], [hf_cv_ld_wrap=yes], [hf_cv_ld_wrap=no])
    LDFLAGS=$hf_saved_ldflags])
  AM_CONDITIONAL([HAVE_LD_WRAP], [test "$hf_cv_ld_wrap" = yes])
])

dnl HF_CXX17(CONDITIONAL, HEADER)
dnl Sets the conditional if the C++ compiler takes C++17, and finds the header.
AC_DEFUN([HF_CXX17], [
  AC_CACHE_CHECK([for C++17 with <$2>], [hf_cv_cxx17_$1], [
    AC_LANG_PUSH([C++])
    hf_saved_cxxflags=$CXXFLAGS
    CXXFLAGS="-std=c++17 $CXXFLAGS"
    AC_COMPILE_IFELSE([AC_LANG_SOURCE([[
      #if __cplusplus < 201703L || !__has_include(<$2>)
      #error missing
      #endif
    ]])], [hf_cv_cxx17_$1=yes], [hf_cv_cxx17_$1=no])
    CXXFLAGS=$hf_saved_cxxflags
    AC_LANG_POP([C++])])
  AM_CONDITIONAL([$1], [test "$hf_cv_cxx17_$1" = yes])
])
