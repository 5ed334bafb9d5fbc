check_tests += tests/test-datatypes tests/test-node-constraints tests/test-patterns \
	tests/test-reference

tests_libsupport_la_SOURCES += \
	tests/support/sample.c tests/support/sample-text.c tests/support/sample.h \
	tests/support/reference.c tests/support/reference-schema.c tests/support/reference.h
