/* A graph as the data of a rasqal query. */
#ifndef SHEX_SHAPEMAP_TRIPLES_H
#define SHEX_SHAPEMAP_TRIPLES_H

#include "graph/graph.h"

typedef struct GraphTriples GraphTriples;

/* Makes `graph` the default graph of every query in `world`. rasqal takes a failed read for the end
 * of the matches, so the first one is put in `error`, which must outlive the queries. */
GraphTriples *graph_triples_new(Graph *graph, rasqal_world *world, GError **error);
void graph_triples_free(GraphTriples *triples);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraphTriples, graph_triples_free)

/* Appends the nodes that a value in the results stands for. A literal that rasqal respelt is given
 * as the graph has it. */
void graph_triples_resolve(const GraphTriples *triples, rasqal_literal *value, TermIds *nodes);

#endif
