libcore_la_SOURCES += \
	src/graph/cache.c \
	src/graph/cache.h \
	src/graph/graph-private.h \
	src/graph/graph.c \
	src/graph/graph.h \
	src/graph/index.c \
	src/graph/index.h \
	src/graph/intake.c \
	src/graph/intake.h \
	src/graph/model.c \
	src/graph/parcel.c \
	src/graph/parcel.h \
	src/graph/raptor.c \
	src/graph/read.c \
	src/graph/relay.c \
	src/graph/relay.h \
	src/graph/select.c \
	src/graph/slice.c \
	src/graph/source.h \
	src/graph/turtle.c
