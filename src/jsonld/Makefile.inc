libcore_la_SOURCES += \
	src/jsonld/containers.c \
	src/jsonld/context-private.h \
	src/jsonld/context.c \
	src/jsonld/context.h \
	src/jsonld/definition.c \
	src/jsonld/documents.c \
	src/jsonld/documents.h \
	src/jsonld/expand-iri.c \
	src/jsonld/expand.c \
	src/jsonld/expansion.h \
	src/jsonld/items.c \
	src/jsonld/json-canonical.c \
	src/jsonld/json-canonical.h \
	src/jsonld/json-tree.c \
	src/jsonld/json-tree.h \
	src/jsonld/jsonld.c \
	src/jsonld/jsonld.h \
	src/jsonld/processor.c \
	src/jsonld/scopes.c \
	src/jsonld/to-rdf.c
