libcore_la_SOURCES += \
	src/constraint/calendar.c src/constraint/calendar.h \
	src/constraint/characters.c src/constraint/characters.h src/constraint/unicode-blocks.inc \
	src/constraint/datatype.c src/constraint/datatype.h \
	src/constraint/node-test.c src/constraint/node-test.h \
	src/constraint/node-words.c src/constraint/node-words.h \
	src/constraint/number.c src/constraint/number.h \
	src/constraint/pattern-scanner.c src/constraint/pattern-scanner.h \
	src/constraint/pattern-syntax.c src/constraint/pattern-syntax.h \
	src/constraint/regex.c src/constraint/regex.h \
	src/constraint/value-set.c src/constraint/value-set.h
