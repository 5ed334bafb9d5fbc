/* Quads as the data of a validator: the triples of all contexts together. */
#ifndef SHEX_STORAGE_QUAD_SOURCE_H
#define SHEX_STORAGE_QUAD_SOURCE_H

#include "storage/quads.h"

/* The ids in `quads` are those of the new graph's dictionary. The graph borrows them. */
Graph *graph_new_for_quads(const Quads *quads);

/* The quads that put `node` in the selection of `pattern`. NO_TERM stands for any node. */
Quad quad_for_pattern(Pattern pattern, TermId node);

#endif
