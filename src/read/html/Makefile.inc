libparts_la_SOURCES += \
	src/read/html/html.c \
	src/read/html/html.h \
	src/read/html/rdfa-copy.c \
	src/read/html/rdfa-terms.c \
	src/read/html/rdfa-terms.h \
	src/read/html/rdfa.c \
	src/read/html/rdfa.h \
	src/read/html/url.c \
	src/read/html/url.h
