tests_libsupport_la_SOURCES += tests/support/server.c tests/support/server.h

check_tests += tests/test-store
if HAVE_CURL
check_tests += tests/test-endpoint
endif

# Against real PostgreSQL and Virtuoso servers, which 'make check' does without.
EXTRA_PROGRAMS += tests/integration/print-sample
CLEANFILES += tests/integration/print-sample$(EXEEXT)
EXTRA_DIST += tests/integration/run.py tests/integration/servers.py \
	tests/integration/awkward.shex tests/integration/awkward.ttl

# 'all' runs a make of its own, which must not build the library at the same time as this one.
check-integration: all
	$(MAKE) $(AM_MAKEFLAGS) tests/integration/print-sample$(EXEEXT)
	python3 -B $(srcdir)/tests/integration/run.py $(abs_top_builddir)
