libparts_la_SOURCES += \
	src/read/page/body-mode.c \
	src/read/page/builder.c \
	src/read/page/builder.h \
	src/read/page/charmap.c \
	src/read/page/charmap.h \
	src/read/page/declared.c \
	src/read/page/decode.c \
	src/read/page/doctype.c \
	src/read/page/encoding.c \
	src/read/page/encoding.h \
	src/read/page/foreign.c \
	src/read/page/formatting.c \
	src/read/page/markup.c \
	src/read/page/outer-modes.c \
	src/read/page/page.c \
	src/read/page/page.h \
	src/read/page/reference-names.inc \
	src/read/page/references.c \
	src/read/page/references.h \
	src/read/page/table-modes.c \
	src/read/page/tags.c \
	src/read/page/tags.h \
	src/read/page/tokenizer.c \
	src/read/page/tokenizer.h \
	src/read/page/tree.c \
	src/read/page/tree.h \
	src/read/page/xhtml.c
