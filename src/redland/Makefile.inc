libcore_la_SOURCES += \
	src/redland/cleanup.h \
	src/redland/librdf-source.c \
	src/redland/librdf-source.h \
	src/redland/model.c \
	src/redland/node.c \
	src/redland/node.h \
	src/redland/open-store.c \
	src/redland/raptor.c \
	src/redland/xml-scan.c \
	src/redland/xml-scan.h
