libcore_la_SOURCES += \
	src/html/html.c \
	src/html/html.h \
	src/html/page.c \
	src/html/page.h \
	src/html/rdfa-copy.c \
	src/html/rdfa-terms.c \
	src/html/rdfa-terms.h \
	src/html/rdfa.c \
	src/html/rdfa.h \
	src/html/source.c \
	src/html/source.h
