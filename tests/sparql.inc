check_tests += \
	tests/test-roqet \
	tests/test-selectors \
	tests/test-sparql \
	tests/test-suite-sparql

tests_libsupport_la_SOURCES += tests/support/queries.c tests/support/queries.h

# librdf's Berkeley DB cursor gives memcmp the length of the longer key.
AM_TESTS_ENVIRONMENT += \
	export LSAN_OPTIONS='suppressions=$(abs_top_srcdir)/tests/redland.supp:print_suppressions=0'; \
	export ASAN_OPTIONS=strict_memcmp=0;
EXTRA_DIST += tests/redland.supp
