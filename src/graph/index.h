/* All arcs of a graph in memory, grouped by node. */
#ifndef SHEX_GRAPH_INDEX_H
#define SHEX_GRAPH_INDEX_H

#include "graph/source.h"

/* The arcs of node n are arcs[starts[n]] up to arcs[starts[n + 1]]. */
typedef struct {
  uint32_t *starts;
  Arc *arcs;
  TermId nodes; /* ids from here on have no arcs */
  size_t room;  /* in `arcs` */
} Adjacency;

/* All zeroes is an empty index. */
typedef struct {
  Adjacency out;
  Adjacency in; /* built when first needed */
  unsigned scans;
} Index;

void index_clear(Index *index);

/* Adds triples whose ids are below `term_count`, and empties `triples`. */
void index_add(Index *index, Triples *triples, TermId term_count);

/* Makes the index hold these triples alone, and leaves `triples` as it is. */
void index_rebuild(Index *index, Triples *triples, TermId term_count);

void index_append_triples(const Index *index, Triples *triples);

static inline Arcs adjacency_get(const Adjacency *adjacency, TermId node) {
  if (node >= adjacency->nodes)
    return (Arcs){0};
  const uint32_t start = adjacency->starts[node];
  return (Arcs){adjacency->arcs + start, adjacency->starts[node + 1] - start};
}

Arcs index_incoming(Index *index, TermId node, TermId predicate);

/* Both append distinct nodes in the order of their ids. */
void index_select(Index *index, Pattern pattern, TermIds *nodes);
void index_all_nodes(const Index *index, TermIds *nodes);

/* Puts arcs in the order that Arcs promises. Returns how many are left without repeats. */
size_t arcs_normalize(Arc *arcs, size_t count);

#endif
