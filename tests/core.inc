check_tests += tests/test-paper tests/test-semantics tests/test-cases tests/test-scale \
	tests/test-reasons tests/test-maps tests/test-input tests/test-command tests/test-model \
	tests/test-threads tests/test-docs tests/test-suite-companion tests/test-suite-fhir
tests_libsupport_la_SOURCES += tests/support/verdicts.c tests/support/verdicts.h
EXTRA_DIST += tests/cases tests/fhir-corrections.txt
