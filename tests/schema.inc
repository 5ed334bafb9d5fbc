check_tests += tests/test-shexc tests/test-shexj tests/test-load tests/test-lint tests/test-findings \
	tests/test-paper tests/test-semantics tests/test-scale tests/test-witness \
	tests/test-hints tests/test-declarations tests/test-suite-slips \
	tests/test-suite-schemas tests/test-suite-companion tests/test-suite-validation
tests_libsupport_la_SOURCES += \
	tests/support/witness-checker.c tests/support/witness-checker.h \
	tests/support/documents.c tests/support/documents.h \
	tests/support/manifest.c tests/support/manifest.h
include tests/fuzz/Makefile.inc
