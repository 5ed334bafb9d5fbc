libwhole_la_SOURCES += \
	src/redland/storage/at-exit.c \
	src/redland/storage/at-exit.h \
	src/redland/storage/codec.c \
	src/redland/storage/codec.h \
	src/redland/storage/database-reader.c \
	src/redland/storage/database-reader.h \
	src/redland/storage/inner-librdf.c \
	src/redland/storage/inner-librdf.h \
	src/redland/storage/methods.h \
	src/redland/storage/read.c \
	src/redland/storage/round-trip.c \
	src/redland/storage/round-trip.h \
	src/redland/storage/row-reader.c \
	src/redland/storage/row-reader.h \
	src/redland/storage/storage.c \
	src/redland/storage/streams.c \
	src/redland/storage/streams.h \
	src/redland/storage/write-order.c \
	src/redland/storage/write-order.h \
	src/redland/storage/write.c
