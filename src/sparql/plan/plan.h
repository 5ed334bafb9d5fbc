/* The order in which the members of a group are matched, and where its filters run.
 *
 * A group has a plan for each set of its variables that are bound when it is entered. The planner
 * searches the orders that keep the group's meaning (precedence.h) for the one that is expected to
 * cost least (estimate.h), from what the data holds (statistics.h). */
#ifndef SHEX_SPARQL_PLAN_PLAN_H
#define SHEX_SPARQL_PLAN_PLAN_H

#include "sparql/parse/tree.h"

typedef struct QueryRun QueryRun;

/* What a variable is when a group is entered. EXISTS makes constants of outer variables. */
typedef enum __attribute__((packed)) { ENTRY_UNBOUND, ENTRY_BOUND, ENTRY_CONSTANT } EntryState;

/* An equality in a filter, by which a step finds its solutions. The filter still checks them. */
typedef struct {
  const Expression *own; /* reads the step's variables alone; NULL if the step has no key */
  ExpressionList wanted; /* the values to find, which read earlier variables alone */
  bool is_same_term;     /* otherwise the values are compared as by "=" */
} JoinKey;

/* Rows, and the work that they take in steps of matching. */
typedef struct {
  double rows, cost;
  double setup; /* work that is done once, however often the rows are asked for */
} Estimate;

typedef struct {
  const Element *element;
  JoinKey key;
  bool subject_is_node, object_is_node; /* an earlier step found it in the active graph */
  bool reads_subject, reads_object;     /* a later step or a verdict needs the arcs of that end */
  size_t filters_end;                   /* the plan's filters up to here run after this step */
  double expected_rows;                 /* after this step, for each entry of the group */
  uint64_t rows;                        /* that it has given */
} JoinStep;

typedef struct {
  const Expression *condition;
  double expected_rows;
  uint64_t rows;
} FilterStep;

typedef struct {
  EntryState *entry; /* for each of the group's variables */
  VECTOR(JoinStep) steps;
  VECTOR(FilterStep) filters;
  size_t first_filters_end; /* the filters up to here run before the first step */
  Estimate estimate;        /* for one entry */
  uint64_t entries;
} GroupPlan;

typedef struct {
  VECTOR(Variable) variables; /* that the group mentions */
  VECTOR(GroupPlan *) plans;
  VECTOR(EntryState) entry; /* room for one */
} GroupPlans;

/* The plan for the variables that the row has bound now. */
GroupPlan *plan_for_row(QueryRun *run, const Group *group);

/* The same for `states`, which has an item for each variable of the query, or is NULL if none is
 * bound. The group's sheltered variables count as unbound. */
GroupPlan *plan_for_states(QueryRun *run, const Group *group, const EntryState *states);

void group_plans_clear(GroupPlans *plans);

/* order.c: fills the steps and filters of a plan that has only its entry. */
void order_group(QueryRun *run, const Group *group, GroupPlan *plan);

/* filters.c: adds the filters to a plan that has its steps. `ready_at` has for each the number of
 * steps that must come first, and may be changed. */
void place_filters(const Group *group, GroupPlan *plan, size_t *ready_at);

/* Sets `reads_subject` and `reads_object` of each step. */
void mark_later_reads(const Group *group, GroupPlan *plan);

/* explain.c: appends the plans that ran, with their expected and actual rows. */
void append_plans(GString *out, const QueryRun *run, uint64_t answer_rows);

#endif
