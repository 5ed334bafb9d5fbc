# Every test program speaks TAP, so that the totals count cases and not programs.
LOG_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(top_srcdir)/build-aux/tap-driver.sh
AM_TESTS_ENVIRONMENT = \
	export SHEX_SRCDIR='$(abs_top_srcdir)' SHEX_BUILDDIR='$(abs_top_builddir)' G_SLICE=always-malloc; \
	export SHEX_SHARED="$${SHEX_SHARED:-$(abs_top_srcdir)/../shared}"; \
	export G_DEBUG=fatal-criticals;

.PHONY: check-integration check-sparql-integration check-page integration-packages \
	check-web check-web-suites check-rdflib

# What the integration tests compare with, a driver for the browser, and the checks of our JavaScript.
# Run them with NODE_PATH=$(NODE_MODULES).
NPM_PACKAGES = oxigraph@0.5.11 playwright-core@1.64.1 jsonld@9.0.0 rdfa-streaming-parser@3.0.2 \
	parse5@8.1.1 whatwg-url@16.0.1 @exodus/bytes@1.16.0 typescript@5.9.3 @types/node@20.19.0 eslint@9.39.1
NODE_MODULES = $(abs_top_builddir)/npm/node_modules
integration-packages:
	test "$$(cat npm/installed 2>/dev/null)" = '$(NPM_PACKAGES)' || { \
	  $(MKDIR_P) npm && npm install --prefix npm --silent --no-save --no-package-lock \
	    $(NPM_PACKAGES) && echo '$(NPM_PACKAGES)' >npm/installed; }

# The HTML report in headless Chromium.
EXTRA_DIST += tests/integration/page.js
check-page: all integration-packages
	NODE_PATH='$(NODE_MODULES)' node $(srcdir)/tests/integration/page.js '$(abs_top_builddir)/rdfshex'

distclean-local:
	rm -rf npm conda

if HAVE_CHECK
# A test called tests/test-x is built from tests/test-x.c and needs no further rule.
check_tests =
check_PROGRAMS += $(check_tests)
TESTS += $(check_tests)
LDADD = tests/libsupport.la libwhole.la $(CHECK_LIBS)

check_LTLIBRARIES += tests/libsupport.la
tests_libsupport_la_SOURCES = tests/support/support.c tests/support/support.h tests/support/json-c.h

include tests/core.inc
include tests/data.inc
include tests/schema.inc
include tests/constraint.inc
include tests/remote.inc
include tests/sparql.inc
include tests/storage.inc
include tests/python.inc
else
check-local:
	@echo "the tests need the packages check and libjson-c-dev: install them and run configure again" >&2; exit 1
endif
