libcore_la_SOURCES += \
	src/term/batch.h \
	src/term/literal.c \
	src/term/literal.h \
	src/term/node.c \
	src/term/node.h \
	src/term/term.c \
	src/term/terms.c \
	src/term/terms.h \
	src/term/vocabulary.h
