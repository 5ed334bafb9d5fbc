libcore_la_SOURCES += \
	src/core/syntax/byte-stream.h \
	src/core/syntax/iri.c \
	src/core/syntax/iri.h \
	src/core/syntax/json-parser.c \
	src/core/syntax/json-parser.h \
	src/core/syntax/json-scan.c \
	src/core/syntax/json-scan.h \
	src/core/syntax/json-tree.c \
	src/core/syntax/json-tree.h \
	src/core/syntax/json-writer.c \
	src/core/syntax/json-writer.h \
	src/core/syntax/lexer.c \
	src/core/syntax/lexer.h \
	src/core/syntax/names.c \
	src/core/syntax/names.h \
	src/core/syntax/reader.c \
	src/core/syntax/reader.h \
	src/core/syntax/runs.h \
	src/core/syntax/scan.c \
	src/core/syntax/scan.h \
	src/core/syntax/sniff.c \
	src/core/syntax/sniff.h \
	src/core/syntax/text.c \
	src/core/syntax/text.h
