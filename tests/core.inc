check_tests += tests/test-cases tests/test-core tests/test-diagnostics tests/test-api tests/test-completion \
	tests/test-reasons tests/test-maps tests/test-command \
	tests/test-threads tests/test-docs tests/test-suite-fhir \
	tests/test-causes tests/test-runs tests/test-compatibility tests/test-fetch-suites
tests_libsupport_la_SOURCES += tests/support/verdicts.c tests/support/verdicts.h
EXTRA_DIST += tests/cases tests/compatibility tests/fhir scripts/fetch-suites.py

# All of core/ and nothing else, so that a call into a higher folder fails to link.
tests_test_core_SOURCES = tests/test-core.c tests/support/support.c
tests_test_core_CPPFLAGS = $(libcore_la_CPPFLAGS) $(CHECK_CFLAGS)
tests_test_core_LDFLAGS = $(AM_LDFLAGS) -Wl,--whole-archive,.libs/libcore.a,--no-whole-archive
tests_test_core_LDADD = $(CORE_LIBS) $(CHECK_LIBS)
tests_test_core_DEPENDENCIES = libcore.la
