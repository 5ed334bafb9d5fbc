if HAVE_PYTHON
TESTS += tests/python/run
endif
EXTRA_DIST += tests/python/run tests/python/tap.py tests/python/test_package.py \
	tests/python/test_query_command.py \
	tests/python/test_stores.py tests/python/test_validation.py
