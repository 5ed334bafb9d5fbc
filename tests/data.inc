tests_libsupport_la_SOURCES += tests/support/isomorphism.c tests/support/isomorphism.h

check_tests += tests/test-datasets tests/test-input tests/test-model tests/test-suite-jsonld tests/test-suite-turtle
if HAVE_CURL
check_tests += tests/test-http
endif
