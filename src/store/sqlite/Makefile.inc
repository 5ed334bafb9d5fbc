libparts_la_SOURCES += \
	src/store/sqlite/sqlite-client.c \
	src/store/sqlite/sqlite-client.h \
	src/store/sqlite/sqlite-indexes.c \
	src/store/sqlite/sqlite-indexes.h \
	src/store/sqlite/sqlite-match.c \
	src/store/sqlite/sqlite-match.h \
	src/store/sqlite/sqlite-write.c \
	src/store/sqlite/sqlite-write.h \
	src/store/sqlite/sqlite.c
