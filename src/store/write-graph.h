/* A graph's statements as writes to a store. */
#ifndef SHEX_STORE_WRITE_GRAPH_H
#define SHEX_STORE_WRITE_GRAPH_H

#include "store/store.h"

/* As shex_store_write, but the warnings stay with the store. */
bool store_write_graph(Store *store, shex_store_action action, Graph *graph, GError **error);

/* How to write a graph. With WRITE_REMOVE_MATCHES, each statement goes from its own graph, in any
 * spelling. */
typedef struct {
  WriteKind kind;
  bool keeps_labels; /* of the blank nodes that have one; otherwise all are new to the store */
  bool replaces;     /* all that the store says of its subjects */
} GraphWrite;

/* The same within the open unit. */
bool store_write_in_unit(Store *store, GraphWrite how, Graph *graph, GError **error);

#endif
