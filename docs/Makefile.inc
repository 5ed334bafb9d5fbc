EXTRA_DIST += docs/large-graphs.md docs/node-constraints.md
dist_man_MANS += docs/rdfshex.1
