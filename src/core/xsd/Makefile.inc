libcore_la_SOURCES += \
	src/core/xsd/calendar.c \
	src/core/xsd/calendar.h \
	src/core/xsd/characters.c \
	src/core/xsd/characters.h \
	src/core/xsd/datatype.c \
	src/core/xsd/datatype.h \
	src/core/xsd/number.c \
	src/core/xsd/number.h \
	src/core/xsd/real.c \
	src/core/xsd/real.h \
	src/core/xsd/unicode-blocks.inc
