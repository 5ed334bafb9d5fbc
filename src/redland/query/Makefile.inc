libwhole_la_SOURCES += \
	src/redland/query/carrier.c \
	src/redland/query/carrier.h \
	src/redland/query/delivery.c \
	src/redland/query/hand-over.c \
	src/redland/query/hand-over.h \
	src/redland/query/hook.c \
	src/redland/query/hook.h \
	src/redland/query/literal.c \
	src/redland/query/literal.h \
	src/redland/query/model-data.c \
	src/redland/query/model-data.h \
	src/redland/query/private-structs.c \
	src/redland/query/private-structs.h \
	src/redland/query/rasqal-data.c \
	src/redland/query/rasqal-data.h \
	src/redland/query/results.c \
	src/redland/query/routes.c \
	src/redland/query/routes.h \
	src/redland/query/source-factory.c \
	src/redland/query/source-factory.h \
	src/redland/query/sparql.c
