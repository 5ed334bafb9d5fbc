/* The validator's state, and the evaluation of one node against one expression. */
#ifndef SHEX_VALIDATE_ENGINE_H
#define SHEX_VALIDATE_ENGINE_H

#include "compile/choice-filter.h"
#include "compile/plan.h"
#include "validate/actions.h"
#include "validate/typing.h"

/* Triples of the focus node that nothing at hand tells apart, with one of them for all. */
typedef struct {
  Arc arc;
  bool outgoing, incoming; /* both for a loop, which is one triple */
  Range count;             /* a true range only while a search weighs many divisions at once */
} Item;

typedef VECTOR(Item) Items;

/* A node, with the triples that an ancestor's restriction sees of it, or NULL for all. */
typedef struct {
  TermId node;
  const Items *share;
} Focus;

typedef struct {
  TermId node;
  GoalId goal;
  PairId pair; /* NO_PAIR if there is none yet */
} Consulted;

/* Evaluating at this stratum assumes nothing. */
#define ABOVE_ALL_STRATA UINT32_MAX

/* The evaluation in progress. Its result is TRUTH_MAYBE where it had to put something off. */
typedef struct {
  uint32_t stratum;
  uint32_t blocked; /* on how many unsettled pairs of lower strata */
  uint32_t waiting; /* for how many requests to a source */
  uint32_t nesting;
  uint32_t nearest_failure; /* the least depth among the failed pairs consulted */
  uint64_t steps;
  uint64_t arcs_read;
  UndecidedCause cause;
  bool passed_over; /* as in a Pair */
} Evaluation;

typedef struct Tally Tally;
typedef struct Diagnoses Diagnoses;

struct shex_validator {
  Schema *schema;
  Graph *graph;
  Terms *terms;        /* the graph's */
  uint32_t generation; /* of the graph that the typing is about */
  bool mentioned;      /* the graph knows the schema's predicates */
  Numbers schema_ids;  /* by the graph's term id: the schema's, plus 1; 0 until looked up */
  uint64_t budget;
  NodeTester *tester;
  Actions actions;
  Typing typing;

  Evaluation now;
  VECTOR(Consulted) consulted;
  GError *error; /* ends the evaluation, and the question */
  VECTOR(Tally *) spare_tallies;
  VECTOR(Bits) choice_bits;

  /* What explanations have found out, which is good for one version of the verdicts. */
  uint64_t version;
  Diagnoses *diagnoses;
  GHashTable *supposed; /* of failed pairs that a look from outside takes to hold, or NULL */
  void (*free_diagnoses)(Diagnoses *diagnoses);
};

/* Readies the validator for a question: call it before anything below. */
void validator_prepare(Validator *validator);

void validator_forget_verdicts(Validator *validator);

/* Starts a new question, for which what was undecided is tried again. */
void validator_retry_undecided(Validator *validator);

void evaluation_start(Validator *validator, uint32_t stratum);

static inline uint32_t evaluation_postponed(const Validator *validator) {
  return validator->now.blocked + validator->now.waiting;
}

/* Notes why there is no verdict, and returns TRUTH_MAYBE. */
Truth evaluation_give_up(Validator *validator, UndecidedKind kind, TermId node, const Expr *expr);

/* Counts search steps. Returns false once the budget is spent, or the work is cancelled. */
bool evaluation_spend(Validator *validator, uint64_t steps);

/* For evaluation_read, where the arcs are not at hand. */
Truth evaluation_fetch(Validator *validator, Request request, Arcs *arcs);

/* Reads arcs. Anything but TRUTH_YES means that the evaluation cannot have them now. */
static inline Truth evaluation_read(Validator *validator, Request request, Arcs *arcs) {
  const bool at_hand = request.scope != ARCS_IN && !validator->error &&
                       graph_arcs_at_hand(validator->graph, request.node, arcs);
  const Truth truth = at_hand ? TRUTH_YES : evaluation_fetch(validator, request, arcs);
  validator->now.arcs_read += arcs->count;
  return truth;
}

TermId look_up_schema_id(Validator *validator, TermId id);

/* The schema's id for a term of the graph, or NO_TERM. */
static inline TermId schema_id(Validator *validator, TermId id) {
  const Numbers *ids = &validator->schema_ids;
  return G_LIKELY(id < ids->count && ids->items[id]) ? ids->items[id] - 1
                                                     : look_up_schema_id(validator, id);
}

Truth evaluate(Validator *validator, const Expr *expr, Focus focus);

/* Whether all of `exprs` hold. */
Truth evaluate_all(Validator *validator, Exprs exprs, Focus focus);

/* Whether a triple of `node` satisfies a triple constraint that has its predicate. */
Truth evaluate_constraint(Validator *validator, const Clause *constraint, TermId node,
                          const Arc *arc);

/* Evaluates a goal's choices from `*cursor` on, and moves that past those that fail. The pairs
 * that only those consulted are not kept, unless the typing tracks changes. */
Truth evaluate_goal(Validator *validator, TermId node, GoalId goal, uint32_t *cursor);

/* The choices that a node's arcs do not rule out, until the next call. NULL if it cannot tell. */
const Bits *filter_choices(Validator *validator, const ChoiceFilter *filter, TermId node);

/* For a look from outside at the finished typing. Start an evaluation ABOVE_ALL_STRATA; if this
 * then returns true, it has settled what that put off, and the evaluation must be repeated. */
bool evaluation_catch_up(Validator *validator);

#endif
