libcore_la_SOURCES += \
	src/syntax/byte-stream.c \
	src/syntax/byte-stream.h \
	src/syntax/decoder.c \
	src/syntax/decoder.h \
	src/syntax/iri.c \
	src/syntax/iri.h \
	src/syntax/json.c \
	src/syntax/json.h \
	src/syntax/lexer.c \
	src/syntax/lexer.h \
	src/syntax/names.c \
	src/syntax/names.h \
	src/syntax/reader.c \
	src/syntax/reader.h \
	src/syntax/runs.h \
	src/syntax/scan.c \
	src/syntax/scan.h \
	src/syntax/sink.h \
	src/syntax/sniff.c \
	src/syntax/sniff.h \
	src/syntax/text.c \
	src/syntax/text.h
