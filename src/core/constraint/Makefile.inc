libcore_la_SOURCES += \
	src/core/constraint/node-test.c \
	src/core/constraint/node-test.h \
	src/core/constraint/node-words.c \
	src/core/constraint/node-words.h \
	src/core/constraint/pattern-scanner.c \
	src/core/constraint/pattern-scanner.h \
	src/core/constraint/pattern-syntax.c \
	src/core/constraint/pattern-syntax.h \
	src/core/constraint/regex.c \
	src/core/constraint/regex.h \
	src/core/constraint/value-set.c \
	src/core/constraint/value-set.h
