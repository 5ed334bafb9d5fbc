dist_doc_DATA = docs/api.md docs/architecture.md docs/command.md docs/data.md docs/hosts.md \
	docs/inheritance.md \
	docs/large-graphs.md docs/limits.md docs/node-constraints.md docs/performance.md \
	docs/python.md docs/report.png docs/reports.md docs/schemas.md docs/semantics.md \
	docs/sparql.md docs/storage.md
dist_man_MANS += docs/rdfshex.1 docs/roqet-shex.1
EXTRA_DIST += CONTRIBUTING.md scripts/api-reference.py

# The API reference, from the headers.
.PHONY: docs
docs: docs/reference.html
CLEANFILES += docs/reference.html

docs/reference.html: $(pkginclude_HEADERS) scripts/api-reference.py
	$(AM_V_GEN)$(MKDIR_P) docs && python3 $(srcdir)/scripts/api-reference.py $@
