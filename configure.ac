AC_PREREQ([2.69])
AC_INIT([hashfam],
        m4_esyscmd_s([sed -n 's/^#define HF_VERSION "\(.*\)"/\1/p' include/hashfam/base.h]))
AC_CONFIG_SRCDIR([include/hashfam.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_PROG_CXX
HF_FLAGS_BEFORE_CHECKS
: ${AR_FLAGS=cr}
AC_SUBST([ARFLAGS], [cr])
AM_PROG_AR
AC_SYS_LARGEFILE
LT_INIT
HF_POSIX

m4_ifndef([PKG_CHECK_MODULES], [m4_fatal([pkg-config is needed: install it, and run autoreconf again])])
PKG_CHECK_MODULES([SODIUM], [libsodium >= 1.0.18], [],
  [AC_MSG_ERROR([libsodium 1.0.18 or later is needed (Debian: libsodium-dev)])])

dnl What the library needs of the system, which static linking must repeat.
AC_SEARCH_LIBS([nextafter], [m], [], [AC_MSG_ERROR([the math library is needed; see config.log])])
AC_SEARCH_LIBS([pthread_create], [pthread], [],
  [AC_MSG_ERROR([POSIX threads are needed; see config.log])])
AC_SUBST([SYSTEM_LIBS], [$LIBS])

dnl The tool alone loads other people's hashes.
AC_SEARCH_LIBS([dlopen], [dl])
AC_SUBST([TOOL_LIBS], [$LIBS])
LIBS=

dnl Only `make check` needs Check.
PKG_CHECK_MODULES([CHECK], [check >= 0.12], [have_check=yes], [have_check=no])
AM_CONDITIONAL([HAVE_CHECK], [test "$have_check" = yes])

dnl The examples that feed other people's tables are built where those are installed.
AC_CHECK_HEADER([uthash.h])
AC_CHECK_HEADER([htslib/khash.h])
PKG_CHECK_MODULES([GLIB], [glib-2.0], [have_glib=yes], [have_glib=no])
PKG_CHECK_MODULES([ABSL], [absl_flat_hash_map], [have_absl=yes], [have_absl=no])
HF_CXX17([HAVE_CXX], [optional])
HF_CXX17([HAVE_BOOST], [boost/unordered/unordered_flat_map.hpp])
AM_CONDITIONAL([HAVE_UTHASH], [test "$ac_cv_header_uthash_h" = yes])
AM_CONDITIONAL([HAVE_KHASH], [test "$ac_cv_header_htslib_khash_h" = yes])
AM_CONDITIONAL([HAVE_GLIB], [test "$have_glib" = yes])
AM_CONDITIONAL([HAVE_ABSL], [test "$have_absl" = yes])

HF_KERNELS
HF_LD_WRAP

dnl CMake passes over a package that was built for pointers of another size.
AC_COMPUTE_INT([POINTER_SIZE], [sizeof(void *)])
AC_SUBST([POINTER_SIZE])

HF_FLAGS_AFTER_CHECKS

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
WARNING_CXXFLAGS="-Wall -Wextra -Wconversion -Wshadow -Wpedantic -Wvla -Wundef"
AS_IF([test "$enable_werror" = yes], [WARNING_CXXFLAGS="$WARNING_CXXFLAGS -Werror"])
AC_SUBST([WARNING_CXXFLAGS])
AC_SUBST([WARNING_CFLAGS], ["$WARNING_CXXFLAGS -Wmissing-prototypes"])

AC_CONFIG_FILES([Makefile hashfam.pc:src/hashfam.pc.in])
AC_OUTPUT
