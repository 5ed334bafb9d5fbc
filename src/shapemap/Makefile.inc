libcore_la_SOURCES += \
	src/shapemap/compact.c \
	src/shapemap/format-json.c \
	src/shapemap/format-junit.c \
	src/shapemap/format-text.c \
	src/shapemap/formats.h \
	src/shapemap/json-map.c \
	src/shapemap/map.c \
	src/shapemap/map.h \
	src/shapemap/query.c \
	src/shapemap/query.h \
	src/shapemap/report.c \
	src/shapemap/report.h \
	src/shapemap/resolve.c \
	src/shapemap/resolve.h \
	src/shapemap/summary.c \
	src/shapemap/summary.h \
	src/shapemap/triples.c \
	src/shapemap/triples.h \
	src/shapemap/writer.c
