# One non-recursive Makefile: each folder's Makefile.inc adds to the variables below.
ACLOCAL_AMFLAGS = -I m4

DEPS_CFLAGS = $(REDLAND_CFLAGS) $(RASQAL_CFLAGS) $(RAPTOR_CFLAGS) $(GLIB_CFLAGS) $(PCRE2_CFLAGS) \
	$(JSONC_CFLAGS) $(ZLIB_CFLAGS) $(LZMA_CFLAGS) $(ZSTD_CFLAGS) $(GUMBO_CFLAGS) $(GMP_CFLAGS) \
	$(CURL_CFLAGS) $(CHECK_CFLAGS)
PUBLIC_LIBS = $(REDLAND_LIBS) $(RASQAL_LIBS) $(RAPTOR_LIBS) $(GLIB_LIBS)

AM_CPPFLAGS = -include config.h -I$(srcdir)/src -DG_LOG_DOMAIN=\"redland-shex\" \
	$(DEPS_CFLAGS:-I%=-isystem %)
AM_CFLAGS = -std=c11 -fvisibility=hidden $(WARN_CFLAGS) $(SANITIZER_FLAGS)
AM_LDFLAGS = $(SANITIZER_FLAGS)

bin_PROGRAMS =
bin_SCRIPTS =
check_PROGRAMS =
check_LTLIBRARIES =
EXTRA_PROGRAMS =
pkginclude_HEADERS =
TESTS =
CLEANFILES =
dist_man_MANS =
EXTRA_DIST = autogen.sh src/redland-shex.map scripts/build.sh scripts/demo.sh \
	scripts/install-packages.sh scripts/test.sh

# The tests link the core directly, to reach what the shared library hides.
noinst_LTLIBRARIES = libcore.la
libcore_la_SOURCES =
libcore_la_LIBADD = $(PUBLIC_LIBS) $(PCRE2_LIBS) $(JSONC_LIBS) $(ZLIB_LIBS) $(LZMA_LIBS) \
	$(ZSTD_LIBS) $(BZIP2_LIBS) $(GUMBO_LIBS) $(GMP_LIBS) $(CURL_LIBS) $(LIBM) -lpthread

# nodelete: librdf unloads its modules with the world, which GLib does not survive.
lib_LTLIBRARIES = libredland-shex.la
libredland_shex_la_SOURCES =
libredland_shex_la_LIBADD = libcore.la
libredland_shex_la_LDFLAGS = $(AM_LDFLAGS) -version-info 1:0:1 -Wl,-z,nodelete \
	-Wl,--version-script=$(srcdir)/src/redland-shex.map
EXTRA_libredland_shex_la_DEPENDENCIES = src/redland-shex.map

pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = redland-shex.pc

include src/redland-shex/Makefile.inc
include src/base/Makefile.inc
include src/term/Makefile.inc
include src/syntax/Makefile.inc
include src/net/Makefile.inc
include src/jsonld/Makefile.inc
include src/html/Makefile.inc
include src/graph/Makefile.inc
include src/remote/Makefile.inc
include src/query/Makefile.inc
include src/schema/Makefile.inc
include src/constraint/Makefile.inc
include src/compile/Makefile.inc
include src/validate/Makefile.inc
include src/explain/Makefile.inc
include src/shapemap/Makefile.inc
include src/sparql/Makefile.inc
include src/storage/Makefile.inc
include src/rdfshex/Makefile.inc
include plugin/storage/Makefile.inc
include plugin/roqet/Makefile.inc
include python/Makefile.inc
include tests/Makefile.inc
include examples/Makefile.inc
include bench/Makefile.inc
include docs/Makefile.inc
include completion/Makefile.inc

EXTRA_DIST += LICENSE scripts/check-install.sh

installcheck-local:
	CC='$(CC) $(SANITIZER_FLAGS)' $(srcdir)/scripts/check-install.sh '$(bindir)' '$(libdir)' '$(docdir)'

# The folders that are this package's alone.
uninstall-hook:
	-for folder in '$(examplesdir)' '$(docdir)' '$(pkglibdir)' '$(pkgincludedir)' \
	  '$(pythondir)/redland_shex'; do \
	  test ! -d "$(DESTDIR)$$folder" || rmdir "$(DESTDIR)$$folder"; \
	done
