/* What one more step is expected to give and cost, after the steps that a plan has so far. */
#ifndef SHEX_SPARQL_PLAN_ESTIMATE_H
#define SHEX_SPARQL_PLAN_ESTIMATE_H

#include "sparql/plan/plan.h"

/* An equality that may become a JoinKey. */
typedef struct {
  JoinKey key;
  VariableSet own_variables, wanted_variables;
  const Filter *filter;
} Equality;

/* The variables after some steps. Each array has an item for each variable of the query. */
typedef struct {
  QueryRun *run;
  const EntryState *entry;
  EntryState *states; /* bound if some step so far may bind it */
  uint32_t *certain;  /* how many steps so far, or the entry, bind it for certain */
  uint32_t *to_come;  /* how many later steps may bind it */
  VECTOR(Equality) equalities;
} Bindings;

/* Whether no later step can change one of the variables. */
bool are_settled(const Bindings *bindings, VariableSet variables);

/* Lists the equalities among a group's filters. Their sets are in `arena`. */
void find_equalities(Bindings *bindings, const Group *group, Arena *arena);

/* For one incoming row. Sets `equality` to the one that the step should use, or to NULL. */
Estimate estimate_step(Bindings *bindings, const Element *element, const Equality **equality);

/* The share of rows that a filter is expected to keep. */
double estimate_selectivity(const Expression *condition);

/* For all the solutions of a subquery or of the right side of MINUS. */
double estimate_table_cost(QueryRun *run, const Element *element);

#endif
