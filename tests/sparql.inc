check_tests += \
	tests/test-query-evaluation \
	tests/test-query-functions \
	tests/test-query-planner \
	tests/test-roqet \
	tests/test-selectors \
	tests/test-sparql \
	tests/test-suite-sparql \
	tests/test-suite-w3c-sparql

tests_libsupport_la_SOURCES += tests/support/answers.c tests/support/answers.h \
	tests/support/queries.c tests/support/queries.h

# Seeded queries by every route, compared with Oxigraph.
EXTRA_PROGRAMS += tests/integration/sparql-routes
CLEANFILES += tests/integration/sparql-routes$(EXEEXT)
EXTRA_DIST += tests/integration/sparql-compare.js tests/integration/sparql-generate.js

check-integration: check-sparql-integration
check-sparql-integration: all integration-packages
	$(MAKE) $(AM_MAKEFLAGS) tests/integration/sparql-routes$(EXEEXT)
	NODE_PATH='$(NODE_MODULES)' node $(srcdir)/tests/integration/sparql-compare.js $(abs_top_builddir)
	NODE_PATH='$(NODE_MODULES)' node $(srcdir)/tests/integration/update-compare.js $(abs_top_builddir)
EXTRA_DIST += tests/integration/update-compare.js

# librdf's Berkeley DB cursor gives memcmp the length of the longer key.
AM_TESTS_ENVIRONMENT += \
	export LSAN_OPTIONS='suppressions=$(abs_top_srcdir)/tests/redland.supp:print_suppressions=0'; \
	export ASAN_OPTIONS=strict_memcmp=0;
EXTRA_DIST += tests/redland.supp
