dnl HF_FLAGS_BEFORE_CHECKS
dnl Sorts the user's CFLAGS, which Automake puts last on every command.
dnl - Machine flags move into CC, so that a back end's own flags come after them and win.
dnl - Flags that let the compiler change floating-point results are dropped, since bounds must
dnl   round up. Linked into the shared library, they would also change its users' arithmetic.
dnl - Flags that make errors of warnings wait for HF_FLAGS_AFTER_CHECKS: Autoconf's probes warn.
AC_DEFUN([HF_FLAGS_BEFORE_CHECKS], [
  HF_DROP_FAST_MATH([CFLAGS])
  HF_DROP_FAST_MATH([LDFLAGS])
  hf_kept= hf_held= hf_previous=
  for hf_flag in $CFLAGS; do
    AS_CASE([$hf_previous:$hf_flag],
      [-X*:* | -mllvm:* | *:-mllvm], [hf_kept="$hf_kept $hf_flag"],
      [*:-m*], [CC="$CC $hf_flag"],
      [*:-Werror* | *:-Wno-error* | *:-pedantic-errors], [hf_held="$hf_held $hf_flag"],
      [hf_kept="$hf_kept $hf_flag"])
    hf_previous=$hf_flag
  done
  CFLAGS=${hf_kept# }
])

AC_DEFUN([HF_FLAGS_AFTER_CHECKS], [CFLAGS=$CFLAGS$hf_held])

dnl HF_DROP_FAST_MATH(VARIABLE)
AC_DEFUN([HF_DROP_FAST_MATH], [
  hf_kept=
  for hf_flag in $$1; do
    AS_CASE([$hf_flag],
      [-Ofast], [
        AC_MSG_WARN([using -O3 for -Ofast in $1, since bounds need exact floating point])
        hf_kept="$hf_kept -O3"],
      [-ffast-math | -funsafe-math-optimizations | -ffinite-math-only | -fassociative-math | \
       -freciprocal-math | -fno-honor-nans | -fno-honor-infinities | -fapprox-func | \
       -ffp-model=fast | -ffp-model=aggressive],
        [AC_MSG_WARN([leaving $hf_flag out of $1, since bounds need exact floating point])],
      [hf_kept="$hf_kept $hf_flag"])
  done
  $1=${hf_kept# }
])
