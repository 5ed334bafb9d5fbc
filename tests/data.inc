check_tests += tests/test-input tests/test-model tests/test-suite-turtle
if HAVE_CURL
check_tests += tests/test-http
endif
