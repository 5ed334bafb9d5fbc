/* Sends a user's SELECT query to an endpoint, and makes sure that the reply has all its rows. */
#ifndef SHEX_SPARQL_ENDPOINT_WHOLE_ANSWER_H
#define SHEX_SPARQL_ENDPOINT_WHOLE_ANSWER_H

#include "core/graph/graph.h"
#include "sparql/endpoint/exchange.h"

/* Each sets the results of `exchange`, which is all zeroes, or its error. */
void ask_service(const char *url, const char *query, gint64 deadline, Exchange *exchange);
void ask_graph_endpoint(const Graph *graph, const char *query, Exchange *exchange);

/* Whether the graph is all that an endpoint shows, so that a query can be sent there as it is. */
bool graph_is_whole_endpoint(const Graph *graph);

#endif
