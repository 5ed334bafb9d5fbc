tests_libsupport_la_SOURCES += tests/support/isomorphism.c tests/support/isomorphism.h
tests_libsupport_la_SOURCES += tests/support/outcome.c tests/support/outcome.h

check_tests += tests/test-datasets tests/test-input tests/test-model tests/test-suite-jsonld tests/test-suite-turtle
check_tests += tests/test-lines tests/test-quick-turtle tests/test-web-data
check_tests += tests/test-keep-only
if HAVE_CURL
check_tests += tests/test-http
endif
