check_tests += tests/test-cases tests/test-api tests/test-completion \
	tests/test-reasons tests/test-maps tests/test-command \
	tests/test-threads tests/test-docs tests/test-suite-fhir \
	tests/test-causes tests/test-runs tests/test-compatibility tests/test-fetch-suites
tests_libsupport_la_SOURCES += tests/support/verdicts.c tests/support/verdicts.h
EXTRA_DIST += tests/cases tests/compatibility tests/fhir scripts/fetch-suites.py
