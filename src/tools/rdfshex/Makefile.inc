bin_PROGRAMS += rdfshex
rdfshex_SOURCES = \
	src/tools/rdfshex/check.c \
	src/tools/rdfshex/command.c \
	src/tools/rdfshex/command.h \
	src/tools/rdfshex/convert.c \
	src/tools/rdfshex/data.c \
	src/tools/rdfshex/data.h \
	src/tools/rdfshex/folders.c \
	src/tools/rdfshex/folders.h \
	src/tools/rdfshex/heap.c \
	src/tools/rdfshex/heap.h \
	src/tools/rdfshex/load.c \
	src/tools/rdfshex/main.c \
	src/tools/rdfshex/memory.c \
	src/tools/rdfshex/memory.h \
	src/tools/rdfshex/progress.c \
	src/tools/rdfshex/progress.h \
	src/tools/rdfshex/query.c \
	src/tools/rdfshex/remote.c \
	src/tools/rdfshex/remote.h \
	src/tools/rdfshex/run-flags.c \
	src/tools/rdfshex/run.c \
	src/tools/rdfshex/run.h \
	src/tools/rdfshex/schema-flags.c \
	src/tools/rdfshex/schema-flags.h \
	src/tools/rdfshex/selection.c \
	src/tools/rdfshex/selection.h \
	src/tools/rdfshex/store-command.c \
	src/tools/rdfshex/store-command.h \
	src/tools/rdfshex/triples.c \
	src/tools/rdfshex/typing.c \
	src/tools/rdfshex/update.c \
	src/tools/rdfshex/validate.c \
	src/tools/rdfshex/workers.c \
	src/tools/rdfshex/workers.h
rdfshex_LDADD = libredland-shex.la $(REDLAND_LIBS) $(GLIB_LIBS) -lpthread
