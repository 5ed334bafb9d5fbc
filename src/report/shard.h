/* Divides nodes among processes that do not talk to each other. */
#ifndef SHEX_REPORT_SHARD_H
#define SHEX_REPORT_SHARD_H

#include "core/graph/graph.h"

/* The share that a node belongs to, from 1 to `count`. It depends on the node's text alone, and is
 * the same on every machine. */
uint32_t shard_of(const Graph *graph, TermId node, uint32_t count);

/* Keeps the IRIs of one share, and counts the others. */
typedef struct {
  IriFilter filter;
  uint32_t index, count;
  size_t dropped;
} ShardFilter;

ShardFilter shard_filter(uint32_t index, uint32_t count);

#endif
