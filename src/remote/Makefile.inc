libcore_la_SOURCES += \
	src/remote/blanks.c src/remote/blanks.h \
	src/remote/database.c src/remote/database.h src/remote/database-class.h \
	src/remote/database-source.c src/remote/database-source.h \
	src/remote/endpoint.c \
	src/remote/endpoint-options.c src/remote/endpoint-options.h \
	src/remote/postgresql.c \
	src/remote/postgresql-client.c src/remote/postgresql-client.h \
	src/remote/postgresql-write.c src/remote/postgresql-write.h \
	src/remote/results.h \
	src/remote/results-json.c \
	src/remote/results-xml.c \
	src/remote/sparql-client.c src/remote/sparql-client.h \
	src/remote/sparql-terms.c src/remote/sparql-terms.h \
	src/remote/sparql-text.c src/remote/sparql-text.h \
	src/remote/sqlite.c \
	src/remote/sqlite-client.c src/remote/sqlite-client.h \
	src/remote/sqlite-write.c src/remote/sqlite-write.h \
	src/remote/star.c src/remote/star.h \
	src/remote/storage-options.c src/remote/storage-options.h \
	src/remote/store.c \
	src/remote/stored-term.c src/remote/stored-term.h
