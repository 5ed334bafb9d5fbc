libparts_la_SOURCES += \
	src/sparql/results/results-json.c \
	src/sparql/results/results-xml.c \
	src/sparql/results/results.c \
	src/sparql/results/results.h \
	src/sparql/results/write-json.c \
	src/sparql/results/write-text.c \
	src/sparql/results/write-turtle.c \
	src/sparql/results/write-xml.c \
	src/sparql/results/writer.c \
	src/sparql/results/writer.h
