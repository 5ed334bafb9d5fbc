/* The data of a query on plain rasqal, as a graph to validate. */
#ifndef SHEX_SPARQL_DATASET_H
#define SHEX_SPARQL_DATASET_H

#include "graph/graph.h"

/* Adds the triples of the default graph and of every named graph to `graph`. */
bool dataset_copy(rasqal_triples_source *source, rasqal_world *world, Graph *graph, GError **error);

/* The term of the data that a value in a query stands for. */
const Term *dataset_node(Terms *terms, rasqal_literal *value);

#endif
