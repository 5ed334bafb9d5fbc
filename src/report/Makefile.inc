libparts_la_SOURCES += \
	src/report/ask.c \
	src/report/report-private.h \
	src/report/report.c \
	src/report/report.h \
	src/report/select.c \
	src/report/select.h \
	src/report/shard.c \
	src/report/shard.h
