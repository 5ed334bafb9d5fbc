EXTRA_DIST += docs/large-graphs.md docs/node-constraints.md
