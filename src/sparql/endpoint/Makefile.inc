libparts_la_SOURCES += \
	src/sparql/endpoint/blanks.c \
	src/sparql/endpoint/blanks.h \
	src/sparql/endpoint/endpoint-arcs.c \
	src/sparql/endpoint/endpoint-options.c \
	src/sparql/endpoint/endpoint-options.h \
	src/sparql/endpoint/endpoint.c \
	src/sparql/endpoint/endpoint.h \
	src/sparql/endpoint/exchange.c \
	src/sparql/endpoint/exchange.h \
	src/sparql/endpoint/selector-text.c \
	src/sparql/endpoint/selector-text.h \
	src/sparql/endpoint/sparql-client.c \
	src/sparql/endpoint/sparql-client.h \
	src/sparql/endpoint/sparql-terms.c \
	src/sparql/endpoint/sparql-terms.h \
	src/sparql/endpoint/sparql-text.c \
	src/sparql/endpoint/sparql-text.h \
	src/sparql/endpoint/whole-answer.c \
	src/sparql/endpoint/whole-answer.h
