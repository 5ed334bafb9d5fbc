libparts_la_SOURCES += \
	src/sparql/functions/builtins.c \
	src/sparql/functions/builtins.h \
	src/sparql/functions/casts.c \
	src/sparql/functions/compare.c \
	src/sparql/functions/compare.h \
	src/sparql/functions/number-functions.c \
	src/sparql/functions/numbers.c \
	src/sparql/functions/numbers.h \
	src/sparql/functions/pattern-functions.c \
	src/sparql/functions/string-functions.c \
	src/sparql/functions/sums.c \
	src/sparql/functions/sums.h \
	src/sparql/functions/term-functions.c \
	src/sparql/functions/times.c
