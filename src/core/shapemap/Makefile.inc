libcore_la_SOURCES += \
	src/core/shapemap/compact.c \
	src/core/shapemap/json-map.c \
	src/core/shapemap/map.c \
	src/core/shapemap/map.h \
	src/core/shapemap/needs.c \
	src/core/shapemap/resolve.c \
	src/core/shapemap/resolve.h
