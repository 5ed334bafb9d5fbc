# libFuzzer targets. They link only in the build that scripts/fuzz.sh makes.
EXTRA_PROGRAMS += tests/fuzz/shexc tests/fuzz/shexj tests/fuzz/shexr tests/fuzz/turtle \
	tests/fuzz/map tests/fuzz/query tests/fuzz/validate tests/fuzz/jsonld tests/fuzz/html \
	tests/fuzz/xhtml tests/fuzz/rdfxml tests/fuzz/archive
tests_libsupport_la_SOURCES += tests/fuzz/data.c tests/fuzz/fuzz.c tests/fuzz/fuzz.h \
	tests/fuzz/reports.c
EXTRA_DIST += scripts/fuzz.sh tests/fuzz/words.dict tests/fuzz/seeds
