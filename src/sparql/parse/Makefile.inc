libparts_la_SOURCES += \
	src/sparql/parse/parse-expressions.c \
	src/sparql/parse/parse-patterns.c \
	src/sparql/parse/parse-query.c \
	src/sparql/parse/parse-triples.c \
	src/sparql/parse/parser.c \
	src/sparql/parse/parser.h \
	src/sparql/parse/projection.c \
	src/sparql/parse/scope.c \
	src/sparql/parse/tokens.c \
	src/sparql/parse/tokens.h \
	src/sparql/parse/tree.h \
	src/sparql/parse/variables.c \
	src/sparql/parse/variables.h
