libparts_la_SOURCES += \
	src/store/check/audit.c \
	src/store/check/audit.h \
	src/store/check/checker.c \
	src/store/check/checker.h \
	src/store/check/dependents.c \
	src/store/check/dependents.h \
	src/store/check/targets.c \
	src/store/check/targets.h \
	src/store/check/view.c \
	src/store/check/view.h \
	src/store/check/walk-back.c \
	src/store/check/walk-back.h
