/* shex:conforms and shex:reason, for one execution of a query. */
#ifndef SHEX_SPARQL_FUNCTIONS_H
#define SHEX_SPARQL_FUNCTIONS_H

#include "validate/validator.h"

#include <redland-shex/sparql.h>

struct shex_sparql {
  shex_schema *schema; /* or NULL */
  shex_schema_loader_func loader;
  void *loader_data;
  GDestroyNotify free_loader_data;
  uint64_t step_budget;
  void *factory_data;
};

/* Gives a validator of the default schema that is up to date with its data. */
typedef shex_validator *(*LendFunc)(void *lender, GError **error);

/* Where the verdicts come from: `graph`, or else a validator that is lent for each call. */
typedef struct {
  const shex_sparql *settings;
  Graph *graph;
  LendFunc lend;
  void *lender;
  librdf_world *log; /* where a failure is logged as it happens, or NULL */
} Scope;

typedef struct Functions Functions;

/* Checks the ShEx calls of a prepared query and makes them work. Borrows all that `scope` has. */
Functions *functions_connect(rasqal_query *query, Scope scope, GError **error);
void functions_free(Functions *functions);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Functions, functions_free)

/* Whether every call so far had its answer. */
bool functions_succeeded(const Functions *functions, GError **error);

/* The verdict on a pair. An undecided one is an error, since a query has no third value for it. */
shex_status decide_pair(shex_validator *validator, TermId node, GoalId goal, GError **error);

#endif
