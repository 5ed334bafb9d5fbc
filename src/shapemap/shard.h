/* Divides nodes among processes that do not talk to each other. */
#ifndef SHEX_SHAPEMAP_SHARD_H
#define SHEX_SHAPEMAP_SHARD_H

#include "graph/graph.h"

/* The share that a node belongs to, from 1 to `count`. It depends on the node's text alone, and is
 * the same on every machine. */
uint32_t shard_of(const Graph *graph, TermId node, uint32_t count);

#endif
