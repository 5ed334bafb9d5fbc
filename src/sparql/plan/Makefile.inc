libparts_la_SOURCES += \
	src/sparql/plan/estimate.c \
	src/sparql/plan/estimate.h \
	src/sparql/plan/explain.c \
	src/sparql/plan/filters.c \
	src/sparql/plan/order.c \
	src/sparql/plan/plan.h \
	src/sparql/plan/plans.c \
	src/sparql/plan/precedence.c \
	src/sparql/plan/precedence.h \
	src/sparql/plan/query-text.c \
	src/sparql/plan/query-text.h \
	src/sparql/plan/statistics.c \
	src/sparql/plan/statistics.h
