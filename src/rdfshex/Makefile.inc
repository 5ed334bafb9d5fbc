bin_PROGRAMS += rdfshex
rdfshex_SOURCES = \
	src/rdfshex/check.c \
	src/rdfshex/command.c \
	src/rdfshex/command.h \
	src/rdfshex/convert.c \
	src/rdfshex/heap.c \
	src/rdfshex/heap.h \
	src/rdfshex/main.c \
	src/rdfshex/progress.c \
	src/rdfshex/progress.h \
	src/rdfshex/remote.c \
	src/rdfshex/remote.h \
	src/rdfshex/run-flags.c \
	src/rdfshex/run.c \
	src/rdfshex/run.h \
	src/rdfshex/schema-flags.c \
	src/rdfshex/schema-flags.h \
	src/rdfshex/typing.c \
	src/rdfshex/validate.c
rdfshex_LDADD = libredland-shex.la $(REDLAND_LIBS) $(GLIB_LIBS) -lpthread
