libparts_la_SOURCES += \
	src/read/page/page.c \
	src/read/page/page.h
