libcore_la_SOURCES += \
	src/storage/codec.c \
	src/storage/codec.h \
	src/storage/feed.c \
	src/storage/feed.h \
	src/storage/inner.c \
	src/storage/inner.h \
	src/storage/methods.h \
	src/storage/postgresql.c \
	src/storage/postgresql.h \
	src/storage/quad-source.c \
	src/storage/quad-source.h \
	src/storage/quads.c \
	src/storage/quads.h \
	src/storage/read.c \
	src/storage/settings.c \
	src/storage/settings.h \
	src/storage/storage.c \
	src/storage/store.c \
	src/storage/store.h \
	src/storage/streams.c \
	src/storage/streams.h \
	src/storage/targets.c \
	src/storage/targets.h \
	src/storage/virtual.c \
	src/storage/virtual.h \
	src/storage/write.c
