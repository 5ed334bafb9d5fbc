libparts_la_SOURCES += \
	src/sparql/graph-answer.c \
	src/sparql/graph-answer.h \
	src/sparql/graph-query.c \
	src/sparql/graph-query.h \
	src/sparql/names.c \
	src/sparql/names.h \
	src/sparql/selector.c \
	src/sparql/selector.h \
	src/sparql/settings.c \
	src/sparql/shex-functions.c \
	src/sparql/shex-functions.h
