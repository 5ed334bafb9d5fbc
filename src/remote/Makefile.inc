libcore_la_SOURCES += \
	src/remote/http.c src/remote/http.h

if HAVE_CURL
libcore_la_SOURCES += src/remote/http-curl.c
else
libcore_la_SOURCES += src/remote/http-absent.c
endif
