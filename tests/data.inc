tests_libsupport_la_SOURCES += tests/support/isomorphism.c tests/support/isomorphism.h
tests_libsupport_la_SOURCES += tests/support/outcome.c tests/support/outcome.h

check_tests += tests/test-datasets tests/test-input tests/test-model tests/test-suite-jsonld tests/test-suite-turtle
check_tests += tests/test-lines tests/test-quick-turtle tests/test-web-data
check_tests += tests/test-cgroup tests/test-keep-only tests/test-long-jsonld tests/test-pages
if HAVE_CURL
check_tests += tests/test-http
endif

# The page reader beside other implementations, and on the suites that fetch-suites.py calls html5lib
# and rdfa.
EXTRA_PROGRAMS += tests/integration/page-tool
CLEANFILES += tests/integration/page-tool$(EXEEXT)
EXTRA_DIST += eslint.config.js tests/integration/untyped.d.ts
EXTRA_DIST += tests/integration/web.js tests/integration/web-generate.js tests/integration/web-suites.py
check-web: all integration-packages
	$(MAKE) $(AM_MAKEFLAGS) tests/integration/page-tool$(EXEEXT)
	NODE_PATH='$(NODE_MODULES)' node $(srcdir)/tests/integration/web.js '$(abs_top_builddir)'
check-web-suites: all
	$(MAKE) $(AM_MAKEFLAGS) tests/integration/page-tool$(EXEEXT)
	PYTHONPATH=$(srcdir)/python REDLAND_SHEX_LIBRARY=.libs/libredland-shex.so.0 \
	  python3 -B $(srcdir)/tests/integration/web-suites.py '$(abs_top_builddir)' \
	  "$${SHEX_SHARED:-$(abs_top_srcdir)/../shared}/suites"
