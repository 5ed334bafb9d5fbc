/* SPARQL selectors, run on a graph or by its source. */
#ifndef SHEX_SPARQL_SELECTOR_H
#define SHEX_SPARQL_SELECTOR_H

#include "core/graph/graph.h"

/* Appends the distinct values of the first column of a SELECT query, in a repeatable order. The
 * query may use the prefixes of the data, and then those of `fallback`. A source that runs
 * queries itself is given this one. */
bool query_select(Graph *graph, const Names *fallback, const char *query, TermIds *nodes,
                  GError **error);

#endif
