dist_doc_DATA = docs/api.md docs/architecture.md docs/command.md docs/inheritance.md \
	docs/large-graphs.md docs/limits.md docs/node-constraints.md docs/performance.md \
	docs/schemas.md docs/semantics.md docs/sparql.md docs/storage.md
dist_man_MANS += docs/rdfshex.1 docs/roqet-shex.1
