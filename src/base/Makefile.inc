libcore_la_SOURCES += \
	src/base/arena.c \
	src/base/arena.h \
	src/base/bytes.h \
	src/base/common.c \
	src/base/debug.h \
	src/base/digraph.c \
	src/base/digraph.h \
	src/base/error.c \
	src/base/error.h \
	src/base/escape.c \
	src/base/escape.h \
	src/base/id-table.h \
	src/base/limits.h \
	src/base/nearest.c \
	src/base/nearest.h \
	src/base/pages.c \
	src/base/pages.h \
	src/base/problems.c \
	src/base/problems.h \
	src/base/redland.h \
	src/base/turns.c \
	src/base/turns.h \
	src/base/vector.c \
	src/base/vector.h
