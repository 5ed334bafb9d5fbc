/* One run of a query, for the files that evaluate it.
 *
 * There is one row of bindings. To match a pattern is to extend that row with each solution that
 * agrees with it, call the sink, and take the new bindings back. So a join hands its values on, and
 * reads only the triples that they lead to. A pattern is never entered while it is being matched,
 * so each keeps its buffers in a state of its own. */
#ifndef SHEX_SPARQL_EVALUATE_EVALUATION_H
#define SHEX_SPARQL_EVALUATE_EVALUATION_H

#include "sparql/evaluate/answer.h"
#include "sparql/functions/builtins.h"

typedef struct RowSink RowSink;

/* Takes the solution that is in the row. Returns false to stop the search. Every function that
 * calls a sink returns false if that did, or if the query failed. */
struct RowSink {
  bool (*accept)(RowSink *self);
};

/* An element of a group, at its place in the order of matching. */
typedef struct {
  const Element *element;
  bool subject_is_node, object_is_node; /* an earlier step found it in the active graph */
  size_t filters_end;                   /* the plan's filters up to here run after this step */
} JoinStep;

typedef struct {
  bool is_planned;
  VECTOR(JoinStep) steps;
  VECTOR(const Expression *) filters;
  TermIds sheltered; /* the outside values of the group's sheltered variables */
} GroupState;

typedef struct {
  const ActiveGraph *graph; /* where the last search was, or NULL */
  Triple searched;
  Triples matches; /* of the last search for triples */
  TermIds ends;    /* of the last search along a path */
  bool ends_are_sorted;
  size_t nodes_reached;
  GHashTable *tables; /* from an active graph to the Table of the element's solutions there */
  TermIds wanted;     /* the values of the element's columns, or the graphs to try */
} ElementState;

typedef struct {
  const Query *query;
  QueryData *data;
  const AnswerOptions *options;
  Calculator calculator;
  TermId *constants; /* the dataset's id for each of the query's */
  TermId virtual_predicate;
  TermId *row;            /* by variable */
  unsigned *substituted;  /* by variable: how many EXISTS treat it as a constant at the moment */
  VECTOR(Variable) trail; /* the bindings to take back */
  unsigned open_expressions;
  uint64_t steps; /* searches and matches so far */
  GroupState *groups;
  ElementState *elements;
  GHashTable *nodes; /* from an active graph to the set of the terms found to be its nodes */
} QueryRun;

static inline bool has_failed(const QueryRun *evaluation) {
  return evaluation->calculator.error != NULL;
}

/* For a call that may set the query's error. Nothing more is called after a failure. */
static inline GError **failure_of(QueryRun *evaluation) {
  return &evaluation->calculator.error;
}

/* Counts a step, and now and then lets the graph's progress callback cancel the query. Returns
 * whether the query goes on. */
static inline bool count_step(QueryRun *evaluation) {
  enum { STEPS_PER_REPORT = 1 << 16 };
  return !has_failed(evaluation) && (++evaluation->steps % STEPS_PER_REPORT ||
                                     graph_progress(evaluation->data->whole, SHEX_PHASE_READING,
                                                    evaluation->steps, failure_of(evaluation)));
}

static inline const Term *term_at(const QueryRun *evaluation, TermId id) {
  return terms_get(evaluation->data->terms, id);
}

/* NO_TERM for an unbound variable. */
static inline TermId slot_value(const QueryRun *evaluation, PatternTerm slot) {
  return slot.variable ? evaluation->row[slot.variable] : evaluation->constants[slot.constant];
}

static inline Triple triple_values(const QueryRun *evaluation, const TriplePattern *pattern) {
  return (Triple){.subject = slot_value(evaluation, pattern->slots[SLOT_SUBJECT]),
                  .predicate = slot_value(evaluation, pattern->slots[SLOT_PREDICATE]),
                  .object = slot_value(evaluation, pattern->slots[SLOT_OBJECT])};
}

static inline bool slot_is_constant(const QueryRun *evaluation, PatternTerm slot) {
  return !slot.variable || evaluation->substituted[slot.variable];
}

/* False if the variable has another value. NO_VARIABLE and NO_TERM agree with anything. */
static inline bool bind_variable(QueryRun *evaluation, Variable variable, TermId value) {
  if (!variable || !value || evaluation->row[variable])
    return !variable || !value || evaluation->row[variable] == value;
  evaluation->row[variable] = value;
  vector_push(&evaluation->trail, variable);
  return true;
}

/* Takes back the bindings made since the trail had that length. */
static inline void unbind_since(QueryRun *evaluation, size_t mark) {
  while (evaluation->trail.count > mark)
    evaluation->row[vector_pop(&evaluation->trail)] = NO_TERM;
}

/* Calls the sink with `count` more bindings, if they agree with the row. */
bool offer_bindings(QueryRun *evaluation, const Variable *variables, const TermId *values,
                    size_t count, RowSink *sink);

/* groups.c */
bool match_group(QueryRun *evaluation, const Group *group, const ActiveGraph *graph, RowSink *sink);

/* plan.c: orders the elements and filters of a group, to suit the variables that are bound now. */
void plan_group(QueryRun *evaluation, const Group *group, GroupState *state);

/* triples.c */
bool match_triple(QueryRun *evaluation, const JoinStep *step, const ActiveGraph *graph,
                  RowSink *sink);

/* Appends the triples that match, also for the virtual predicate if `is_constant_predicate`. */
bool find_triples(QueryRun *evaluation, const ActiveGraph *graph, Triple pattern,
                  bool is_constant_predicate, Triples *matches);

/* Whether the term is a subject or an object there. False after a failure, too. */
bool is_node(QueryRun *evaluation, const ActiveGraph *graph, TermId term);

/* paths.c */
bool match_path(QueryRun *evaluation, const JoinStep *step, const ActiveGraph *graph,
                RowSink *sink);

/* joins.c: VALUES, subqueries, SERVICE and MINUS, whose solutions are worked out first. */
bool match_table(QueryRun *evaluation, const Element *element, const ActiveGraph *graph,
                 RowSink *sink);

/* service.c: adds the rows of the endpoint's reply. */
void call_service(QueryRun *evaluation, const Element *element, Table *table);

/* expressions.c. An error in an expression gives NO_TERM, or false. */
TermId expression_value(QueryRun *evaluation, const Expression *expression,
                        const ActiveGraph *graph);
bool expression_holds(QueryRun *evaluation, const Expression *expression, const ActiveGraph *graph);

/* aggregates.c: calls the sink for each group, with its keys and aggregates bound. The groups come
 * in the order of their keys, as they do from rasqal. */
void match_grouped(QueryRun *evaluation, const Select *select, const ActiveGraph *graph,
                   RowSink *sink);

/* select.c: fills an empty table with the projected rows. */
void evaluate_select(QueryRun *evaluation, const Select *select, const ActiveGraph *graph,
                     RowRange range, Table *rows);

/* The numbers of a table's rows, sorted stably by the columns from `first_key` on. `directions` has
 * an item for each of those, or is NULL for ascending order. */
size_t *sort_rows(const QueryRun *evaluation, const Table *table, size_t first_key,
                  const OrderKey *directions);

#endif
