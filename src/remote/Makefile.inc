libcore_la_SOURCES += \
	src/remote/blanks.c src/remote/blanks.h \
	src/remote/endpoint.c \
	src/remote/endpoint-options.c src/remote/endpoint-options.h \
	src/remote/postgresql.c \
	src/remote/results.h \
	src/remote/results-json.c \
	src/remote/results-xml.c \
	src/remote/sparql-client.c src/remote/sparql-client.h \
	src/remote/sparql-terms.c src/remote/sparql-terms.h \
	src/remote/sparql-text.c src/remote/sparql-text.h \
	src/remote/sql.c src/remote/sql.h \
	src/remote/sqlite.c \
	src/remote/star.c src/remote/star.h \
	src/remote/storage-options.c src/remote/storage-options.h \
	src/remote/store.c
