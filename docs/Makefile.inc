EXTRA_DIST += docs/large-graphs.md docs/node-constraints.md
EXTRA_DIST += docs/api.md docs/architecture.md docs/command.md docs/inheritance.md docs/limits.md \
	docs/schemas.md docs/semantics.md
dist_man_MANS += docs/rdfshex.1
EXTRA_DIST += docs/sparql.md docs/storage.md
dist_man_MANS += docs/roqet-shex.1
