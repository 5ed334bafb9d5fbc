libcore_la_SOURCES += \
	src/core/term/batch.h \
	src/core/term/term.c \
	src/core/term/terms.c \
	src/core/term/terms.h \
	src/core/term/vocabulary.h
