check_tests += tests/test-bridge tests/test-selectors
