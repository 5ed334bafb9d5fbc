/* All arcs of a graph in memory, grouped by node.
 *
 * The order of nodes and arcs is that of the triples as they were read, and never that of the ids
 * of terms. An id depends on where a term first occurs, which may be in a triple that a filter
 * leaves out, and a report must be the same with the filter as without. */
#ifndef SHEX_CORE_GRAPH_INDEX_H
#define SHEX_CORE_GRAPH_INDEX_H

#include "core/graph/adjacency.h"

/* What a planner wants to know of a predicate. The squares are summed over the numbers of triples
 * that each subject or object has, and so tell how uneven those are. */
typedef struct {
  TermIds subjects; /* in the order of their first triples */
  double triples, subject_squares;
  double objects, object_squares; /* 0 until they are asked for */
} PredicateCounts;

/* All zeroes is an empty index. */
typedef struct {
  Adjacency out;
  Adjacency in, sorted; /* built when first needed */
  VECTOR(PredicateCounts)
  counts; /* by rank, where 0 is all predicates; counted when first needed */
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

/* All the node's arcs for NO_TERM. */
static inline Arcs index_outgoing(const Index *index, TermId node, TermId predicate) {
  enum { FEW_ARCS = 24 };
  const Arcs all = adjacency_get(&index->out, node);
  if (!predicate || all.count > FEW_ARCS)
    return adjacency_get_with(&index->out, node, predicate);
  uint32_t first = 0;
  while (first < all.count && all.items[first].predicate != predicate)
    first++;
  uint32_t end = first;
  while (end < all.count && all.items[end].predicate == predicate)
    end++;
  return end > first ? (Arcs){all.items + first, end - first} : (Arcs){0};
}

/* NO_TERM stands for all predicates together. The counts last as long as the index. */
const PredicateCounts *index_count_predicate(Index *index, TermId predicate, bool with_objects);

/* Among arcs in the order of ARCS_SORTED, the position of the first that is not before this one. */
uint32_t sorted_arcs_find(Arcs arcs, TermId predicate, TermId value);

/* For ARCS_SORTED. */
Arcs index_sorted(Index *index, TermId node);

/* Appends distinct nodes: subjects in the order of their first triples, and objects in that of
 * their subjects. */
void index_select(Index *index, Pattern pattern, TermIds *nodes);

/* Appends distinct nodes in the order of their ids. A graph with a filter is never asked this. */
void index_all_nodes(const Index *index, TermIds *nodes);

#endif
