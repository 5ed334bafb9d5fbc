/* Choosing among the graphs of a dataset, listing them, and taking one out. */
#ifndef SHEX_CORE_GRAPH_NAMED_GRAPHS_H
#define SHEX_CORE_GRAPH_NAMED_GRAPHS_H

#include "core/graph/graph.h"

/* All zeroes at first. */
typedef struct {
  GHashTable *chosen; /* the graphs to read, each with whether it was met; NULL for all */
  TermIds listed;     /* for graph_list_graphs */
  bool are_listed;
} GraphNames;

void graph_names_clear(GraphNames *names);

/* Says that the data has changed. */
static inline void graph_names_forget_list(GraphNames *names) {
  names->are_listed = false;
}

/* Whether the triples of this graph of a file are wanted. `name` is NULL for the default graph. */
bool graph_is_chosen(Graph *graph, const Term *name);

#endif
