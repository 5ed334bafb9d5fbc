libcore_la_SOURCES += \
	src/read/read.c \
	src/read/reading.c \
	src/read/reading.h \
	src/read/sink.h \
	src/read/syntaxes.c \
	src/read/syntaxes.h
