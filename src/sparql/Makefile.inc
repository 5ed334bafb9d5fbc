libcore_la_SOURCES += \
	src/sparql/bridge.c src/sparql/bridge.h \
	src/sparql/grouping.c src/sparql/grouping.h \
	src/sparql/walk.c src/sparql/walk.h
