libcore_la_SOURCES += \
	src/compile/choice-filter.c \
	src/compile/choice-filter.h \
	src/compile/choices.c \
	src/compile/choices.h \
	src/compile/compile.c \
	src/compile/compiled.c \
	src/compile/compiled.h \
	src/compile/dependencies.c \
	src/compile/dependencies.h \
	src/compile/goals.c \
	src/compile/goals.h \
	src/compile/hierarchy.c \
	src/compile/hierarchy.h \
	src/compile/includes.c \
	src/compile/includes.h \
	src/compile/lint-constraints.c \
	src/compile/lint.c \
	src/compile/lint.h \
	src/compile/narrow.c \
	src/compile/narrow.h \
	src/compile/plan.c \
	src/compile/plan.h \
	src/compile/range.h \
	src/compile/restrictions.c \
	src/compile/schema.c \
	src/compile/variants.c \
	src/compile/variants.h
