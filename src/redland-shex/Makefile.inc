pkginclude_HEADERS += \
	src/redland-shex/build.h \
	src/redland-shex/causes.h \
	src/redland-shex/common.h \
	src/redland-shex/diagnostic.h \
	src/redland-shex/document.h \
	src/redland-shex/graph.h \
	src/redland-shex/map.h \
	src/redland-shex/query.h \
	src/redland-shex/remote.h \
	src/redland-shex/report.h \
	src/redland-shex/schema.h \
	src/redland-shex/shex.h \
	src/redland-shex/sparql.h \
	src/redland-shex/storage.h \
	src/redland-shex/store.h \
	src/redland-shex/term.h \
	src/redland-shex/validator.h \
	src/redland-shex/violation.h \
	src/redland-shex/witness.h
