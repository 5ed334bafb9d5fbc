libwhole_la_SOURCES += \
	src/redland/cleanup.h \
	src/redland/librdf-source.c \
	src/redland/librdf-source.h \
	src/redland/model.c \
	src/redland/model.h \
	src/redland/node.c \
	src/redland/node.h \
	src/redland/open-store.c \
	src/redland/raptor.c \
	src/redland/schema.c \
	src/redland/validator.c \
	src/redland/xml-scan.c \
	src/redland/xml-scan.h
