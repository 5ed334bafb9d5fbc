libparts_la_SOURCES += \
	src/sparql/update/modify.c \
	src/sparql/update/operations.h \
	src/sparql/update/parse-update.c \
	src/sparql/update/update-run.h \
	src/sparql/update/update.c \
	src/sparql/update/update.h
