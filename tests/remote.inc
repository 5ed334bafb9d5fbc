tests_libsupport_la_SOURCES += tests/support/server.c tests/support/server.h \
	tests/support/endpoints.c tests/support/endpoints.h

check_tests += tests/test-store
if HAVE_CURL
check_tests += tests/test-endpoint tests/test-endpoint-faults
endif

# Against real PostgreSQL, Virtuoso and Oxigraph servers, which 'make check' does without.
EXTRA_PROGRAMS += tests/integration/print-sample
CLEANFILES += tests/integration/print-sample$(EXEEXT)
EXTRA_DIST += tests/integration/run.py tests/integration/servers.py \
	tests/integration/world.py tests/integration/agreement.py tests/integration/endpoints.py \
	tests/integration/stores.py tests/integration/oxigraph.js \
	tests/integration/awkward.shex tests/integration/awkward.ttl

# 'all' runs a make of its own, which must not build the library at the same time as this one.
check-integration: all integration-packages
	$(MAKE) $(AM_MAKEFLAGS) tests/integration/print-sample$(EXEEXT) \
	  tests/test-storage-database$(EXEEXT) tests/test-storage-random$(EXEEXT) \
	  tests/test-storage-writers$(EXEEXT) tests/test-store-api$(EXEEXT) \
	  tests/test-store-migrate$(EXEEXT)
	NODE_PATH='$(NODE_MODULES)' python3 -B $(srcdir)/tests/integration/run.py $(abs_top_builddir)
