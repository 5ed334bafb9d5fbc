/* Extension functions for rasqal, which has none: register them, connect, execute, free. */
#ifndef SHEX_SPARQL_BRIDGE_H
#define SHEX_SPARQL_BRIDGE_H

#include "base/error.h"

enum { BRIDGE_MAX_ARGUMENTS = 3 };

/* A first argument that keeps rasqal from folding a call of constants to false while it parses.
 * It also carries the query's base IRI. Functions do not see it. */
#define BRIDGE_GUARD "sameTerm(RAND(),<>)"

typedef struct {
  rasqal_world *world;
  size_t count;
  rasqal_literal *values[BRIDGE_MAX_ARGUMENTS];
} Arguments;

/* An error from either callback fails the whole query. */
typedef struct {
  const char *iri;
  size_t min_arguments, max_arguments;

  /* Runs once for each call before execution. An argument that is not a constant is NULL. */
  bool (*check)(const Arguments *arguments, void *user_data, GError **error);

  /* Returns a new value. It does not run if an argument is unbound: that is an expression error. */
  rasqal_literal *(*evaluate)(const Arguments *arguments, void *user_data, GError **error);
} Function;

typedef struct Bridge Bridge;

/* Told of a failure when it happens, for executions whose end nobody waits for. */
typedef void (*FailureFunc)(const GError *error, void *user_data);

/* For one execution of a prepared query. `on_failure` may be NULL. */
Bridge *bridge_new(rasqal_query *query, FailureFunc on_failure, void *user_data);

/* Leaves the query as it found it. Free the bridge before the query. */
void bridge_free(Bridge *bridge);

void bridge_register(Bridge *bridge, const Function *function);

/* Makes the query's calls of the registered functions work. */
bool bridge_connect(Bridge *bridge, GError **error);

/* The first failure during execution, or NULL. After it, no result can be trusted. */
const GError *bridge_failure(const Bridge *bridge);

#endif
