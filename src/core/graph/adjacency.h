/* Triples as arcs, grouped by their subjects. */
#ifndef SHEX_CORE_GRAPH_ADJACENCY_H
#define SHEX_CORE_GRAPH_ADJACENCY_H

#include "core/graph/source.h"

/* A node's arcs have no repeats. Their predicates come in the order of their ranks, and the arcs of
 * one predicate as they were given. All zeroes is an empty one. */
typedef struct {
  ArcTable table;
  size_t room;      /* for arcs */
  TermIds subjects; /* the nodes that have arcs, in the order of their first triples */
  TermIds ranks; /* by predicate: those of the vocabulary first, then in the order of their use */
} Adjacency;

/* The triples' ids are below `nodes`. If it `consumes` them, it frees their memory as it goes. */
Adjacency adjacency_new(Triples *triples, TermId nodes, bool consumes);
void adjacency_clear(Adjacency *adjacency);

static inline Arcs adjacency_get(const Adjacency *adjacency, TermId node) {
  return arc_table_get(&adjacency->table, node);
}

/* The node's arcs that have `predicate`; all of them for NO_TERM. */
Arcs adjacency_get_with(const Adjacency *adjacency, TermId node, TermId predicate);

/* Appends the triples again, with their ends swapped if `reversed`. */
void adjacency_append_triples(const Adjacency *adjacency, bool reversed, Triples *triples);

/* Puts arcs in the order of ARCS_SORTED. Returns how many are left without repeats. */
size_t arcs_sort_by_ids(Arc *arcs, size_t count);

#endif
