libparts_la_SOURCES += \
	src/read/jsonld/containers.c \
	src/read/jsonld/context-private.h \
	src/read/jsonld/context.c \
	src/read/jsonld/context.h \
	src/read/jsonld/definition.c \
	src/read/jsonld/documents.c \
	src/read/jsonld/documents.h \
	src/read/jsonld/expand-iri.c \
	src/read/jsonld/expand.c \
	src/read/jsonld/expansion.c \
	src/read/jsonld/expansion.h \
	src/read/jsonld/frame.c \
	src/read/jsonld/frame.h \
	src/read/jsonld/items.c \
	src/read/jsonld/json-canonical.c \
	src/read/jsonld/json-canonical.h \
	src/read/jsonld/jsonld.c \
	src/read/jsonld/jsonld.h \
	src/read/jsonld/long-list.c \
	src/read/jsonld/processor.c \
	src/read/jsonld/scopes.c \
	src/read/jsonld/to-rdf.c
