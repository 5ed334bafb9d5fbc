libcore_la_SOURCES += \
	src/read/read.c \
	src/read/syntaxes.c \
	src/read/syntaxes.h
