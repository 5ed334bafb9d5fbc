libcore_la_SOURCES += \
	src/shapemap/query.c src/shapemap/query.h \
	src/shapemap/triples.c src/shapemap/triples.h \
	src/sparql/bridge.c src/sparql/bridge.h \
	src/sparql/grouping.c src/sparql/grouping.h \
	src/sparql/walk.c src/sparql/walk.h
