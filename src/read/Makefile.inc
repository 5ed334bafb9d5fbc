libparts_la_SOURCES += \
	src/read/map-file.c \
	src/read/read.c \
	src/read/read.h \
	src/read/settings.c \
	src/read/settings.h \
	src/read/syntaxes.c \
	src/read/syntaxes.h \
	src/read/xml-library.c \
	src/read/xml-library.h
