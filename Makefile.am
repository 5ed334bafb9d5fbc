# One non-recursive Makefile: each folder's Makefile.inc adds to the variables below.
ACLOCAL_AMFLAGS = -I m4

# The headers that core/ may see; that the other parts may see; and that redland/ and programs may.
CORE_CFLAGS = $(GLIB_CFLAGS) $(PCRE2_CFLAGS)
PARTS_CFLAGS = $(CORE_CFLAGS) $(ZLIB_CFLAGS) $(LZMA_CFLAGS) $(ZSTD_CFLAGS) $(XML_CFLAGS) \
	$(GMP_CFLAGS) $(CURL_CFLAGS)
DEPS_CFLAGS = $(PARTS_CFLAGS) $(REDLAND_CFLAGS) $(RASQAL_CFLAGS) $(RAPTOR_CFLAGS) $(CHECK_CFLAGS)
PUBLIC_LIBS = $(REDLAND_LIBS) $(RASQAL_LIBS) $(RAPTOR_LIBS) $(GLIB_LIBS)

OWN_CPPFLAGS = -include config.h -I$(srcdir)/src -DG_LOG_DOMAIN=\"redland-shex\"
AM_CPPFLAGS = $(OWN_CPPFLAGS) $(DEPS_CFLAGS:-I%=-isystem %)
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

# The library is built in three layers. The lower two have no Redland header on their include path.
# The tests link libwhole.la directly, to reach what the shared library hides.
noinst_LTLIBRARIES = libcore.la libparts.la libwhole.la

libcore_la_SOURCES =
libcore_la_CPPFLAGS = $(OWN_CPPFLAGS) -DSHEX_WITHOUT_REDLAND $(CORE_CFLAGS:-I%=-isystem %)
CORE_LIBS = $(GLIB_LIBS) $(PCRE2_LIBS) $(LIBM) -lpthread

libparts_la_SOURCES =
libparts_la_CPPFLAGS = $(OWN_CPPFLAGS) -DSHEX_WITHOUT_REDLAND $(PARTS_CFLAGS:-I%=-isystem %)

libwhole_la_SOURCES =
libwhole_la_LIBADD = libparts.la libcore.la $(PUBLIC_LIBS) $(CORE_LIBS) $(ZLIB_LIBS) $(LZMA_LIBS) \
	$(ZSTD_LIBS) $(BZIP2_LIBS) $(XML_LIBS) $(GMP_LIBS) $(CURL_LIBS)

# nodelete: librdf unloads its modules with the world, which GLib does not survive.
lib_LTLIBRARIES = libredland-shex.la
libredland_shex_la_SOURCES =
libredland_shex_la_LIBADD = libwhole.la
libredland_shex_la_LDFLAGS = $(AM_LDFLAGS) -version-info 2:0:2 -Wl,-z,nodelete \
	-Wl,--version-script=$(srcdir)/src/redland-shex.map
EXTRA_libredland_shex_la_DEPENDENCIES = src/redland-shex.map

pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = redland-shex.pc

include src/redland-shex/Makefile.inc
include src/core/base/Makefile.inc
include src/core/term/Makefile.inc
include src/core/xsd/Makefile.inc
include src/core/syntax/Makefile.inc
include src/core/graph/Makefile.inc
include src/core/schema/Makefile.inc
include src/core/constraint/Makefile.inc
include src/core/compile/Makefile.inc
include src/core/validate/Makefile.inc
include src/core/explain/Makefile.inc
include src/core/shapemap/Makefile.inc
include src/net/Makefile.inc
include src/read/Makefile.inc
include src/read/batch/Makefile.inc
include src/read/turtle/Makefile.inc
include src/read/jsonld/Makefile.inc
include src/read/page/Makefile.inc
include src/read/html/Makefile.inc
include src/read/schema/Makefile.inc
include src/sparql/Makefile.inc
include src/sparql/parse/Makefile.inc
include src/sparql/functions/Makefile.inc
include src/sparql/plan/Makefile.inc
include src/sparql/evaluate/Makefile.inc
include src/sparql/update/Makefile.inc
include src/sparql/results/Makefile.inc
include src/sparql/endpoint/Makefile.inc
include src/report/Makefile.inc
include src/report/formats/Makefile.inc
include src/store/Makefile.inc
include src/store/check/Makefile.inc
include src/store/database/Makefile.inc
include src/store/sqlite/Makefile.inc
include src/store/postgresql/Makefile.inc
include src/redland/Makefile.inc
include src/redland/query/Makefile.inc
include src/redland/storage/Makefile.inc
include src/redland/modules/storage/Makefile.inc
include src/redland/modules/roqet/Makefile.inc
include src/tools/rdfshex/Makefile.inc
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
