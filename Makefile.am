## One Makefile builds everything. Each folder lists its own files in its local.am.
ACLOCAL_AMFLAGS = -I m4

AM_CPPFLAGS = -I$(srcdir)/include -I$(srcdir)/src -I$(srcdir)/tests -I$(srcdir)/bench \
	$(POSIX_CPPFLAGS) $(SODIUM_CFLAGS) $(CHECK_CFLAGS) -DSOURCE_DIR='"$(srcdir)"'
## Tests take this: Check's macros would not pass the warnings that everything else is held to.
AM_CFLAGS = -std=c11 -Wall
strict_cflags = -std=c11 $(WARNING_CFLAGS)
strict_cxxflags = -std=c++17 $(WARNING_CXXFLAGS)

check_LIBRARIES =
check_PROGRAMS =
EXTRA_PROGRAMS =
TESTS =
## Check programs that link with --wrap, and are skipped where the linker lacks it.
wrap_suites =
CLEANFILES = $(EXTRA_PROGRAMS)
EXTRA_DIST = LICENSE README.md docs proofs scripts .clang-format .clang-tidy

include include/local.am
include src/local.am
include tests/local.am
## Some tests compile programs as users would.
AM_TESTS_ENVIRONMENT += export CC='$(CC)' CXX='$(CXX)';
include examples/local.am
include bench/local.am
include python/local.am

install-data-local: install-cmake-package install-man-links
uninstall-local: uninstall-cmake-package uninstall-man-links

dist-hook:
	find $(distdir) -name __pycache__ -prune -exec rm -rf {} +
