/* The insides of a shex_answer. */
#ifndef SHEX_SPARQL_GRAPH_ANSWER_H
#define SHEX_SPARQL_GRAPH_ANSWER_H

#include "sparql/evaluate/table.h"

#include <redland-shex/sparql.h>

/* Its cells are ids of the graph that was asked. */
Table *answer_rows(shex_answer *answer);

#endif
