libcore_la_SOURCES += \
	src/explain/census.h \
	src/explain/closeness.c \
	src/explain/closeness.h \
	src/explain/counts.c \
	src/explain/diagnose.c \
	src/explain/explain.c \
	src/explain/explain.h \
	src/explain/fault.h \
	src/explain/root-cause.c \
	src/explain/root-cause.h \
	src/explain/shape.c \
	src/explain/violation.c \
	src/explain/violation.h \
	src/explain/wording.c \
	src/explain/wording.h
