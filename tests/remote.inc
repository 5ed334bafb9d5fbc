tests_libsupport_la_SOURCES += tests/support/server.c tests/support/server.h

if HAVE_CURL
check_tests += tests/test-endpoint tests/test-http
endif
