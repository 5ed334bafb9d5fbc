libcore_la_SOURCES += \
	src/shapemap/ask.c \
	src/shapemap/compact.c \
	src/shapemap/failure-list.c \
	src/shapemap/failure-list.h \
	src/shapemap/format-causes.c \
	src/shapemap/format-html.c \
	src/shapemap/format-json.c \
	src/shapemap/format-junit.c \
	src/shapemap/format-text.c \
	src/shapemap/formats.h \
	src/shapemap/html-text.c \
	src/shapemap/html-text.h \
	src/shapemap/json-map.c \
	src/shapemap/map.c \
	src/shapemap/map.h \
	src/shapemap/needs.c \
	src/shapemap/query.c \
	src/shapemap/query.h \
	src/shapemap/report-private.h \
	src/shapemap/report.c \
	src/shapemap/report.h \
	src/shapemap/resolve.c \
	src/shapemap/resolve.h \
	src/shapemap/shard.c \
	src/shapemap/shard.h \
	src/shapemap/source-lines.c \
	src/shapemap/source-lines.h \
	src/shapemap/summary.c \
	src/shapemap/summary.h \
	src/shapemap/totals.c \
	src/shapemap/totals.h \
	src/shapemap/writer.c

# The HTML report's style and script, as C strings.
page_strings = src/shapemap/page.css.inc src/shapemap/page.js.inc
EXTRA_DIST += src/shapemap/page.css src/shapemap/page.js
CLEANFILES += $(page_strings)
to_c_string = $(AM_V_GEN)$(MKDIR_P) src/shapemap && \
	$(SED) -e 's/[\\"?]/\\&/g' -e 's/.*/"&\\n"/' $(srcdir)/$(@:.inc=) >$@

src/shapemap/page.css.inc: src/shapemap/page.css
	$(to_c_string)
src/shapemap/page.js.inc: src/shapemap/page.js
	$(to_c_string)
src/shapemap/format-html.lo: $(page_strings)
