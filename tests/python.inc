if HAVE_PYTHON
TESTS += tests/python/run
endif
EXTRA_DIST += tests/python
