bin_PROGRAMS += rdfshex
rdfshex_SOURCES = \
	src/rdfshex/advice.c \
	src/rdfshex/advice.h \
	src/rdfshex/check.c \
	src/rdfshex/command.c \
	src/rdfshex/command.h \
	src/rdfshex/convert.c \
	src/rdfshex/data.c \
	src/rdfshex/data.h \
	src/rdfshex/folders.c \
	src/rdfshex/folders.h \
	src/rdfshex/heap.c \
	src/rdfshex/heap.h \
	src/rdfshex/load.c \
	src/rdfshex/main.c \
	src/rdfshex/memory.c \
	src/rdfshex/memory.h \
	src/rdfshex/progress.c \
	src/rdfshex/progress.h \
	src/rdfshex/remote.c \
	src/rdfshex/remote.h \
	src/rdfshex/run-flags.c \
	src/rdfshex/run.c \
	src/rdfshex/run.h \
	src/rdfshex/schema-flags.c \
	src/rdfshex/schema-flags.h \
	src/rdfshex/selection.c \
	src/rdfshex/selection.h \
	src/rdfshex/triples.c \
	src/rdfshex/typing.c \
	src/rdfshex/validate.c \
	src/rdfshex/workers.c \
	src/rdfshex/workers.h
rdfshex_LDADD = libredland-shex.la $(REDLAND_LIBS) $(GLIB_LIBS) -lpthread
