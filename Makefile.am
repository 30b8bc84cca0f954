## One Makefile builds everything. Each folder lists its own files in its local.am.
ACLOCAL_AMFLAGS = -I m4

AM_CPPFLAGS = -I$(srcdir)/include -I$(srcdir)/src -I$(srcdir)/tests -I$(srcdir)/bench \
	-D_POSIX_C_SOURCE=200809L $(SODIUM_CFLAGS) $(CHECK_CFLAGS) -DSOURCE_DIR='"$(srcdir)"'
## Tests take this: Check's macros would not pass the warnings that everything else is held to.
AM_CFLAGS = -std=c11 -Wall
strict_cflags = -std=c11 $(WARNING_CFLAGS)

check_LIBRARIES =
check_PROGRAMS =
EXTRA_PROGRAMS =
TESTS =
CLEANFILES = $(EXTRA_PROGRAMS)
EXTRA_DIST = LICENSE README.md docs scripts .clang-format .clang-tidy

include include/local.am
include src/local.am
include tests/local.am
include examples/local.am
include bench/local.am

dist-hook:
	find $(distdir) -name __pycache__ -prune -exec rm -rf {} +
