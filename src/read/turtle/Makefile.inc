libparts_la_SOURCES += \
	src/read/turtle/batch-queue.c \
	src/read/turtle/batch-queue.h \
	src/read/turtle/chunk-parser.c \
	src/read/turtle/chunk-parser.h \
	src/read/turtle/chunk-scan.h \
	src/read/turtle/line-parser.c \
	src/read/turtle/ntriples.c \
	src/read/turtle/parser.c \
	src/read/turtle/parser.h \
	src/read/turtle/statement-parser.c \
	src/read/turtle/statement-terms.c \
	src/read/turtle/statement-terms.h \
	src/read/turtle/statements.c \
	src/read/turtle/statements.h \
	src/read/turtle/turtle.c
