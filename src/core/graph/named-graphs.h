/* Choosing among the graphs of a dataset, listing them, and taking one out. */
#ifndef SHEX_CORE_GRAPH_NAMED_GRAPHS_H
#define SHEX_CORE_GRAPH_NAMED_GRAPHS_H

#include "core/graph/source.h"

/* All zeroes at first. */
typedef struct {
  GHashTable *chosen; /* the graphs to read, each with whether it was met; NULL for all */
  TermIds listed;     /* for graph_list_graphs */
  bool are_listed;
  GraphAttachment *quad_table; /* dropped when they are listed again */
} GraphNames;

void graph_names_clear(GraphNames *names);

/* Says that the data has changed. */
static inline void graph_names_forget_list(GraphNames *names) {
  names->are_listed = false;
}

/* Where queries keep their table of quads until the data changes. Call graph_list_graphs first. */
GraphAttachment **graph_quad_table(Graph *graph);

/* Whether the next two can be called, and cost less than listing the graphs. */
bool graph_can_search_graphs(const Graph *graph);

/* Fills an empty list with at least the named graphs that have a match, if `is_all` is then set. */
bool graph_search_graphs(Graph *graph, Triple pattern, TermIds *names, bool *is_all,
                         GError **error);

/* Sets `has_triples` to whether the graph of that name has any. */
bool graph_search_name(Graph *graph, const Term *name, bool *has_triples, GError **error);

/* Whether the triples of this graph of a file are wanted. `name` is NULL for the default graph. */
bool graph_is_chosen(Graph *graph, const Term *name);

#endif
