libparts_la_SOURCES += \
	src/store/postgresql/postgresql-client.c \
	src/store/postgresql/postgresql-client.h \
	src/store/postgresql/postgresql-copy.c \
	src/store/postgresql/postgresql-copy.h \
	src/store/postgresql/postgresql-write.c \
	src/store/postgresql/postgresql-write.h \
	src/store/postgresql/postgresql.c
