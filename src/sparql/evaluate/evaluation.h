/* One run of a query, for the files that evaluate it.
 *
 * There is one row of bindings. To match a pattern is to extend that row with each solution that
 * agrees with it, call the sink, and take the new bindings back. So a join hands its values on, and
 * reads only the triples that they lead to. A pattern is never entered while it is being matched,
 * so each keeps its buffers in a state of its own. */
#ifndef SHEX_SPARQL_EVALUATE_EVALUATION_H
#define SHEX_SPARQL_EVALUATE_EVALUATION_H

#include "core/base/memory.h"
#include "sparql/evaluate/answer.h"
#include "sparql/evaluate/cursor.h"
#include "sparql/functions/builtins.h"
#include "sparql/plan/statistics.h"

typedef struct RowSink RowSink;

/* Takes the solution that is in the row. Returns false to stop the search. Every function that
 * calls a sink returns false if that did, or if the query failed. */
struct RowSink {
  bool (*accept)(RowSink *self);
};

/* What a group was given for some values of its variables, where finding out was costly. */
typedef struct {
  RowSet keys;
  VECTOR(Table *) solutions; /* for each key; NULL until it comes up again */
  TermIds key;               /* room for one */
} GroupMemo;

typedef struct {
  GroupPlans plans;
  TermIds sheltered;  /* the outside values of the group's sheltered variables */
  GroupMemo all, any; /* of its solutions, and of whether there is one */
} GroupState;

typedef struct KeyedTable KeyedTable;

typedef struct {
  const ActiveGraph *graph; /* where the last search was, or NULL */
  Triple searched;
  Triples matches;    /* of the last search for triples, unless an index has them */
  GHashTable *tables; /* from an active graph, or a service, to the Table of all solutions there */
  TermIds wanted;     /* the values of the element's columns, or the graphs to try */
  uint64_t spent;     /* steps, on solutions for single rows */
  double table_cost;  /* the estimate for all solutions; 0 until it is needed */
  KeyedTable *keyed;
  GHashTable *walkers; /* from a repetition in the element's path to its Walker */
} ElementState;

struct QueryRun {
  const Query *query;
  QueryData *data;
  const AnswerOptions *options;
  Calculator calculator;
  TermId *constants; /* the dataset's id for each of the query's */
  TermId virtual_predicate;
  bool uses_virtual_predicate;
  bool stops_early;       /* it wants only the first few solutions */
  TermId *row;            /* by variable */
  unsigned *substituted;  /* by variable: how many EXISTS treat it as a constant at the moment */
  VECTOR(Variable) trail; /* the bindings to take back */
  unsigned open_expressions, open_plans;
  uint64_t steps;    /* searches and matches so far */
  uint64_t look_ups; /* searches in a graph that is not in memory */
  MemoryWatch memory;
  Statistics statistics;
  GroupState *groups;
  ElementState *elements;
  GHashTable *nodes; /* from an active graph to the set of the terms found to be its nodes */
};

static inline bool has_failed(const QueryRun *run) {
  return run->calculator.error != NULL;
}

/* For a call that may set the query's error. Nothing more is called after a failure. */
static inline GError **failure_of(QueryRun *run) {
  return &run->calculator.error;
}

/* Fails the query if it is cancelled, or out of time or memory. Returns whether it goes on. */
bool check_limits(QueryRun *run);

static inline bool count_step(QueryRun *run) {
  enum { STEPS_PER_CHECK = 1 << 10 };
  return !has_failed(run) && (++run->steps % STEPS_PER_CHECK || check_limits(run));
}

static inline bool is_virtual_predicate(const QueryRun *run, TermId predicate) {
  return predicate && predicate == run->virtual_predicate;
}

static inline bool has_virtual_predicate(const QueryRun *run, const Element *element) {
  return is_virtual_predicate(run, run->constants[element->triple.slots[SLOT_PREDICATE].constant]);
}

static inline const Term *term_at(const QueryRun *run, TermId id) {
  return terms_get(run->data->terms, id);
}

/* NO_TERM for an unbound variable. */
static inline TermId slot_value(const QueryRun *run, PatternTerm slot) {
  return slot.variable ? run->row[slot.variable] : run->constants[slot.constant];
}

static inline Triple triple_values(const QueryRun *run, const TriplePattern *pattern) {
  return (Triple){.subject = slot_value(run, pattern->slots[SLOT_SUBJECT]),
                  .predicate = slot_value(run, pattern->slots[SLOT_PREDICATE]),
                  .object = slot_value(run, pattern->slots[SLOT_OBJECT])};
}

static inline bool slot_is_constant(const QueryRun *run, PatternTerm slot) {
  return !slot.variable || run->substituted[slot.variable];
}

/* False if the variable has another value. NO_VARIABLE and NO_TERM agree with anything. */
static inline bool bind_variable(QueryRun *run, Variable variable, TermId value) {
  if (!variable || !value || run->row[variable])
    return !variable || !value || run->row[variable] == value;
  run->row[variable] = value;
  vector_push(&run->trail, variable);
  return true;
}

/* Takes back the bindings made since the trail had that length. */
static inline void unbind_since(QueryRun *run, size_t mark) {
  while (run->trail.count > mark)
    run->row[vector_pop(&run->trail)] = NO_TERM;
}

/* Calls the sink with `count` more bindings, if they agree with the row. */
bool offer_bindings(QueryRun *run, const Variable *variables, const TermId *values, size_t count,
                    RowSink *sink);

/* groups.c */
bool match_group(QueryRun *run, const Group *group, const ActiveGraph *graph, RowSink *sink);

bool group_has_solution(QueryRun *run, const Group *group, const ActiveGraph *graph);

/* Matches a step without its key. */
bool match_element(QueryRun *run, const JoinStep *step, const ActiveGraph *graph, RowSink *sink);

/* keys.c */
bool match_by_key(QueryRun *run, const JoinStep *step, const ActiveGraph *graph, RowSink *sink);
void keyed_table_free(KeyedTable *table);

/* memo.c. A key is the graph, and what the row has for the group's variables. */
size_t memo_find(QueryRun *run, GroupMemo *memo, const Group *group, const ActiveGraph *graph);
void memo_add(QueryRun *run, GroupMemo *memo, const Group *group, const ActiveGraph *graph,
              Table *solutions);
void memo_clear(GroupMemo *memo);

/* triples.c */
bool match_triple(QueryRun *run, const JoinStep *step, const ActiveGraph *graph, RowSink *sink);

/* Starts a search, which covers the virtual predicate if `is_constant_predicate`. The cursor may
 * point into `buffer`. It has no triples after a failure. */
TripleCursor find_triples(QueryRun *run, const ActiveGraph *graph, Triple pattern,
                          bool is_constant_predicate, Triples *buffer);

/* Whether the term is a subject or an object there. False after a failure, too. */
bool is_node(QueryRun *run, const ActiveGraph *graph, TermId term);

/* paths.c */
bool match_path(QueryRun *run, const JoinStep *step, const ActiveGraph *graph, RowSink *sink);

/* joins.c: VALUES, subqueries, SERVICE and MINUS, whose solutions are worked out first. */
bool match_table(QueryRun *run, const Element *element, const ActiveGraph *graph, RowSink *sink);

/* Whether a subquery gives the same rows if outer values narrow its pattern. */
bool select_takes_values(const Select *select);

/* Offers the rows of a table that agree with the row. `wanted` has a value or NO_TERM for each
 * column, and the first columns are those of `variables`. */
bool offer_table(QueryRun *run, Table *table, const TermId *wanted, VariableList variables,
                 RowSink *sink);

/* A sink that adds the values of some variables to a table. */
typedef struct {
  RowSink sink;
  const QueryRun *run;
  VariableList columns;
  Table *table;
} RowCollector;

RowCollector row_collector(const QueryRun *run, VariableList columns, Table *table);

/* service.c: adds the rows of the endpoint's reply. */
void call_service(QueryRun *run, const Element *element, const Term *endpoint, Table *table);

/* Has the endpoint behind the data find the rows of the whole query. */
void receive_from_endpoint(QueryRun *run, RowReceiver *receiver);

/* expressions.c. An error in an expression gives NO_TERM, or false. */
TermId expression_value(QueryRun *run, const Expression *expression, const ActiveGraph *graph);
/* The value lasts until the next expression starts. */
const Term *expression_term(QueryRun *run, const Expression *expression, const ActiveGraph *graph);
bool expression_holds(QueryRun *run, const Expression *expression, const ActiveGraph *graph);

/* aggregates.c: calls the sink for each group, with its keys and aggregates bound. The groups come
 * in the order of their keys, as they do from rasqal. */
void match_grouped(QueryRun *run, const Select *select, const ActiveGraph *graph, RowSink *sink);

/* select.c: gives the projected rows to the receiver. */
void evaluate_select(QueryRun *run, const Select *select, const ActiveGraph *graph, RowRange range,
                     RowReceiver *receiver);

/* A receiver that adds its rows to a table. */
typedef struct {
  RowReceiver receiver;
  Table *table;
} TableFiller;

TableFiller table_filler(Table *table);

/* The numbers of a table's rows, sorted stably by the columns from `first_key` on. `directions` has
 * an item for each of those, or is NULL for ascending order. Returns NULL after a failure. */
size_t *sort_rows(QueryRun *run, const Table *table, size_t first_key, const OrderKey *directions);

/* answer.c: gives the rows of the outermost SELECT, or of the pattern of another form. */
void evaluate_rows(QueryRun *run, RowRange range, RowReceiver *receiver);

/* graph-forms.c: gives the triples of CONSTRUCT or DESCRIBE to the receiver. */
void evaluate_graph_form(QueryRun *run, RowRange range, RowReceiver *receiver);

#endif
