libcore_la_SOURCES += \
	src/sparql/functions.c \
	src/sparql/functions.h \
	src/sparql/graph-answer.c \
	src/sparql/model.c \
	src/sparql/model.h \
	src/sparql/names.c \
	src/sparql/names.h \
	src/sparql/sparql.c
