libcore_la_SOURCES += \
	src/core/graph/adjacency.c \
	src/core/graph/adjacency.h \
	src/core/graph/arc-query.c \
	src/core/graph/arc-query.h \
	src/core/graph/build.c \
	src/core/graph/cache.c \
	src/core/graph/cache.h \
	src/core/graph/dataset.c \
	src/core/graph/dataset.h \
	src/core/graph/filter.c \
	src/core/graph/filter.h \
	src/core/graph/graph-private.h \
	src/core/graph/graph.c \
	src/core/graph/graph.h \
	src/core/graph/index.c \
	src/core/graph/index.h \
	src/core/graph/named-graphs.c \
	src/core/graph/nquads-write.c \
	src/core/graph/nquads-write.h \
	src/core/graph/reading.c \
	src/core/graph/reading.h \
	src/core/graph/select.c \
	src/core/graph/sink.h \
	src/core/graph/slice.c \
	src/core/graph/source.h
