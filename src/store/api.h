/* What the files of the store's public functions share. */
#ifndef SHEX_STORE_API_H
#define SHEX_STORE_API_H

#include "store/store.h"

/* Ends a public function: passes the warnings on, and returns `result`. */
bool store_return(Store *store, bool result);

/* The arguments by which a public function names some statements. */
typedef struct {
  const Term *subject, *predicate, *object, *graph;
  bool in_default_graph;
} TermPattern;

Quad quad_of_public_pattern(Terms *terms, const TermPattern *pattern);

/* As shex_store_remove_matches, but the warnings stay with the store. */
bool store_remove_matches(Store *store, const TermPattern *pattern, GError **error);

/* Fails if a transaction is open. */
bool refuse_transaction(const Store *store, GError **error);

#endif
