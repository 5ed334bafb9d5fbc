check_tests += tests/test-datatypes tests/test-patterns
