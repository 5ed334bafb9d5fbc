libparts_la_SOURCES += \
	src/read/schema/detect.c \
	src/read/schema/detect.h \
	src/read/schema/document.c \
	src/read/schema/finder.c \
	src/read/schema/finder.h \
	src/read/schema/load.c \
	src/read/schema/load.h \
	src/read/schema/options.c \
	src/read/schema/options.h
