libparts_la_SOURCES += \
	src/sparql/evaluate/aggregates.c \
	src/sparql/evaluate/answer.c \
	src/sparql/evaluate/answer.h \
	src/sparql/evaluate/automaton.c \
	src/sparql/evaluate/automaton.h \
	src/sparql/evaluate/cursor.c \
	src/sparql/evaluate/cursor.h \
	src/sparql/evaluate/data-match.c \
	src/sparql/evaluate/data.c \
	src/sparql/evaluate/data.h \
	src/sparql/evaluate/evaluation.h \
	src/sparql/evaluate/expressions.c \
	src/sparql/evaluate/graph-forms.c \
	src/sparql/evaluate/groups.c \
	src/sparql/evaluate/joins.c \
	src/sparql/evaluate/keys.c \
	src/sparql/evaluate/memo.c \
	src/sparql/evaluate/paths.c \
	src/sparql/evaluate/quad-table.c \
	src/sparql/evaluate/quad-table.h \
	src/sparql/evaluate/select.c \
	src/sparql/evaluate/service.c \
	src/sparql/evaluate/table.c \
	src/sparql/evaluate/table.h \
	src/sparql/evaluate/triples.c \
	src/sparql/evaluate/walks.c \
	src/sparql/evaluate/walks.h
