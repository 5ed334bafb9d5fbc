/* A graph's statements as one write to a store. */
#ifndef SHEX_STORE_ADD_GRAPH_H
#define SHEX_STORE_ADD_GRAPH_H

#include "store/store.h"

/* As shex_storage_add_graph. */
bool store_add_graph(Store *store, Graph *graph, bool has_contexts, GError **error);

#endif
