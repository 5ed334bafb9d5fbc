libcore_la_SOURCES += \
	src/sparql/audit.c \
	src/sparql/audit.h \
	src/sparql/bridge.c \
	src/sparql/bridge.h \
	src/sparql/dataset.c \
	src/sparql/dataset.h \
	src/sparql/functions.c \
	src/sparql/functions.h \
	src/sparql/grouping.c \
	src/sparql/grouping.h \
	src/sparql/guard.c \
	src/sparql/guard.h \
	src/sparql/mend.c \
	src/sparql/mend.h \
	src/sparql/model.c \
	src/sparql/model.h \
	src/sparql/sparql.c \
	src/sparql/tap.c \
	src/sparql/tap.h \
	src/sparql/walk.c \
	src/sparql/walk.h
