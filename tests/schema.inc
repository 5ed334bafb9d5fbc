check_tests += tests/test-shexc tests/test-shexj tests/test-load
tests_libsupport_la_SOURCES += tests/support/documents.c tests/support/documents.h
include tests/fuzz/Makefile.inc
