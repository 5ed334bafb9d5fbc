/* A query on a shex_graph, whose answer does not pass through rasqal. */
#ifndef SHEX_SPARQL_GRAPH_QUERY_H
#define SHEX_SPARQL_GRAPH_QUERY_H

#include "sparql/shex-functions.h"

#include <redland-shex/query.h>

struct shex_query {
  const shex_sparql *settings;
  Graph *graph;
  Query *parsed;
};

/* As answer_with_shex. It fills in what `options` needs from the query and its settings. */
bool graph_query_answer(const shex_query *query, AnswerOptions options, Table *answer,
                        GError **error);

#endif
