libcore_la_SOURCES += \
	src/validate/actions.c \
	src/validate/actions.h \
	src/validate/branch.c \
	src/validate/engine.h \
	src/validate/evaluate.c \
	src/validate/evaluation.c \
	src/validate/flat.c \
	src/validate/flat.h \
	src/validate/flow.c \
	src/validate/flow.h \
	src/validate/intervals.c \
	src/validate/intervals.h \
	src/validate/match.c \
	src/validate/match.h \
	src/validate/pairs.c \
	src/validate/pairs.h \
	src/validate/relaxation.c \
	src/validate/search-private.h \
	src/validate/search.c \
	src/validate/search.h \
	src/validate/tally.c \
	src/validate/tally.h \
	src/validate/typing.c \
	src/validate/typing.h \
	src/validate/validator.c \
	src/validate/validator.h
