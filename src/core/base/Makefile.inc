libcore_la_SOURCES += \
	src/core/base/arena.c \
	src/core/base/arena.h \
	src/core/base/bytes.h \
	src/core/base/common.c \
	src/core/base/debug.h \
	src/core/base/digraph.c \
	src/core/base/digraph.h \
	src/core/base/error.c \
	src/core/base/error.h \
	src/core/base/escape.c \
	src/core/base/escape.h \
	src/core/base/id-table.h \
	src/core/base/limits.h \
	src/core/base/nearest.c \
	src/core/base/nearest.h \
	src/core/base/pages.c \
	src/core/base/pages.h \
	src/core/base/problems.c \
	src/core/base/problems.h \
	src/core/base/turns.c \
	src/core/base/turns.h \
	src/core/base/vector.c \
	src/core/base/vector.h
