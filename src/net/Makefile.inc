libparts_la_SOURCES += \
	src/net/decoder.c \
	src/net/decoder.h \
	src/net/file-stream.c \
	src/net/file-stream.h \
	src/net/http.c \
	src/net/http.h \
	src/net/links.c \
	src/net/links.h \
	src/net/loader.c \
	src/net/loader.h \
	src/net/spool.c \
	src/net/spool.h

if HAVE_CURL
libparts_la_SOURCES += src/net/http-curl.c
else
libparts_la_SOURCES += src/net/http-absent.c
endif
