libparts_la_SOURCES += \
	src/report/formats/causes.c \
	src/report/formats/failure-list.c \
	src/report/formats/failure-list.h \
	src/report/formats/formats.h \
	src/report/formats/html-text.c \
	src/report/formats/html-text.h \
	src/report/formats/html.c \
	src/report/formats/json.c \
	src/report/formats/junit.c \
	src/report/formats/source-lines.c \
	src/report/formats/source-lines.h \
	src/report/formats/summary.c \
	src/report/formats/summary.h \
	src/report/formats/text.c \
	src/report/formats/totals.c \
	src/report/formats/totals.h \
	src/report/formats/writer.c

# The HTML report's style and script, as C strings.
page_strings = src/report/formats/page.css.inc src/report/formats/page.js.inc
EXTRA_DIST += src/report/formats/page.css src/report/formats/page.js
CLEANFILES += $(page_strings)
to_c_string = $(AM_V_GEN)$(MKDIR_P) src/report/formats && \
	$(SED) -e 's/[\\"?]/\\&/g' -e 's/.*/"&\\n"/' $(srcdir)/$(@:.inc=) >$@

src/report/formats/page.css.inc: src/report/formats/page.css
	$(to_c_string)
src/report/formats/page.js.inc: src/report/formats/page.js
	$(to_c_string)

# The variable hides the target from automake, which would otherwise drop its own rule for it.
page_object = src/report/formats/libparts_la-html.lo
$(page_object): $(page_strings)
