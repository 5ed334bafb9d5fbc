libparts_la_SOURCES += \
	src/sparql/results/results-json.c \
	src/sparql/results/results-xml.c \
	src/sparql/results/results.c \
	src/sparql/results/results.h
