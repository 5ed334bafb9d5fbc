libparts_la_SOURCES += \
	src/read/batch/batch-filter.c \
	src/read/batch/batch-filter.h \
	src/read/batch/chunk-cutter.c \
	src/read/batch/chunk-cutter.h \
	src/read/batch/chunk-format.h \
	src/read/batch/chunks.c \
	src/read/batch/chunks.h \
	src/read/batch/triple-batch.c \
	src/read/batch/triple-batch.h
