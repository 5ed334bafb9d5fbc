/* All arcs of a graph in memory, grouped by node.
 *
 * The order of nodes and arcs is that of the triples as they were read, and never that of the ids
 * of terms. An id depends on where a term first occurs, which may be in a triple that a filter
 * leaves out, and a report must be the same with the filter as without. */
#ifndef SHEX_CORE_GRAPH_INDEX_H
#define SHEX_CORE_GRAPH_INDEX_H

#include "core/graph/adjacency.h"

/* All zeroes is an empty index. */
typedef struct {
  Adjacency out;
  Adjacency in, sorted; /* built when first needed */
  unsigned scans;
  bool is_behind; /* the graph's dataset has triples that are not here yet */
} Index;

void index_clear(Index *index);

/* Adds triples whose ids are below `term_count`, and empties `triples`. */
void index_add(Index *index, Triples *triples, TermId term_count);

/* Makes the index hold these triples alone, and leaves `triples` as it is. */
void index_rebuild(Index *index, Triples *triples, TermId term_count);

void index_append_triples(const Index *index, Triples *triples);

Arcs index_incoming(Index *index, TermId node, TermId predicate);

/* For ARCS_SORTED. */
Arcs index_sorted(Index *index, TermId node);

/* Appends distinct nodes: subjects in the order of their first triples, and objects in that of
 * their subjects. */
void index_select(Index *index, Pattern pattern, TermIds *nodes);

/* Appends distinct nodes in the order of their ids. A graph with a filter is never asked this. */
void index_all_nodes(const Index *index, TermIds *nodes);

#endif
