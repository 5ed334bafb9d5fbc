/* What a query needs of a graph beyond the arcs of one node at a time. */
#ifndef SHEX_CORE_GRAPH_PATTERNS_H
#define SHEX_CORE_GRAPH_PATTERNS_H

#include "core/graph/index.h"

/* The index, if it has every triple and nothing must note what is read. Otherwise NULL. */
Index *graph_index_at_hand(Graph *graph);

/* Whether the graph's source can be asked for a bounded number of matches. */
bool graph_can_sample(const Graph *graph);

/* Appends distinct matches, from at most `most` rows of the source, and sets `is_all` to whether
 * there are no others. It appends nothing if the graph cannot sample. */
bool graph_sample(Graph *graph, Triple pattern, size_t most, Triples *matches, bool *is_all,
                  GError **error);

/* A store reads so many rows in the time of one search. */
enum { ROWS_PER_LOOK_UP = 20 };

/* Reads all of a store into the index, if it has fewer triples than `cost` and they fit the cache.
 */
bool graph_index_if_cheaper(Graph *graph, double cost, GError **error);

enum { READ_AHEAD_NODES = 500 };

/* Fetches the outgoing arcs of the nodes together, if the source takes batches. */
bool graph_read_ahead(Graph *graph, const TermId *nodes, size_t count, GError **error);

#endif
