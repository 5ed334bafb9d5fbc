libparts_la_SOURCES += \
	src/store/database/database-class.h \
	src/store/database/database-source.c \
	src/store/database/database-source.h \
	src/store/database/database.c \
	src/store/database/database.h \
	src/store/database/properties.c \
	src/store/database/properties.h \
	src/store/database/stored-term.c \
	src/store/database/stored-term.h
