/* Evaluates one node against one expression, under a typing that it only reads: the relations of
 * the paper's Tables 1 to 3. An evaluator has all the scratch memory for that, so several can work
 * on one typing. What it learns about other pairs it leaves in `consulted` and `needed`, for the
 * typing to act on afterwards. */
#ifndef SHEX_CORE_VALIDATE_EVALUATOR_H
#define SHEX_CORE_VALIDATE_EVALUATOR_H

#include "core/compile/choice-filter.h"
#include "core/validate/actions.h"
#include "core/validate/item.h"
#include "core/validate/typing.h"

typedef struct {
  TermId node;
  GoalId goal;
  PairId pair; /* NO_PAIR if the typing has none yet */
} Consulted;

typedef VECTOR(Consulted) ConsultedPairs;

/* An evaluation at this stratum assumes nothing. */
#define ABOVE_ALL_STRATA UINT32_MAX

/* A restriction evaluates references in place, so those can nest deeper than any schema text. */
enum { DEEPEST_EVALUATION = 3000 };

/* The evaluation in progress. Its result is TRUTH_MAYBE where it had to put something off. */
typedef struct {
  uint32_t stratum;
  uint32_t blocked; /* how often it met an unsettled pair of a lower stratum */
  uint32_t waiting; /* how many of its requests to a source are pending */
  uint32_t nesting;
  uint32_t nearest_failure; /* the least depth among the failed pairs that it consulted */
  uint64_t steps, budget;
  uint64_t arcs_seen;
  uint64_t arcs_read; /* those whose predicate a shape mentions */
  UndecidedCause cause;
  const ShapePlan *classed_by; /* in a restriction: the plan whose classes it sees, for M3 */

  bool passed_over; /* as in a Pair */
  bool tracking;    /* as typing_tracks_changes */
  bool is_local;    /* see local.h */

  /* A tentative evaluation has a smaller budget, changes nothing that evaluators share, and does
   * not call the application. Where it would have to, it `needs_caller` and its result is void. */
  bool is_tentative, needs_caller;
} Evaluation;

typedef struct Tally Tally;
typedef struct PlanCache PlanCache;
typedef struct LocalTruths LocalTruths;
typedef VECTOR(Bits) ChoiceBits;

struct Evaluator {
  const Schema *schema;
  Graph *graph;
  Terms *terms; /* the graph's */
  const Typing *typing;
  Actions *actions;
  uint64_t budget, tentative_budget;
  bool is_helper;       /* it is not on the caller's thread, so it reports no progress */
  GHashTable *supposed; /* the failed pairs that this evaluator takes to hold, or NULL */

  const ArcTable *at_hand; /* graph_arcs_at_hand, as the evaluation started */
  bool has_incoming;       /* graph_has_incoming_at_hand, likewise; see local.h */
  Evaluation now;
  ConsultedPairs consulted; /* the pairs that the result depends on */
  ConsultedPairs needed;    /* the pairs of lower strata that the typing does not have yet */
  GError *error;            /* ends the evaluation, and the question */

  Numbers schema_ids; /* by the graph's term id: the schema's, plus 1; 0 until looked up */
  NodeTester *tester;
  VECTOR(Tally *) spare_tallies;
  ChoiceBits choice_bits;
  LocalTruths *locals; /* NULL until a local goal is met */
  PlanCache *plans;    /* NULL until a plan is narrowed */
};

/* Everything given must outlive the evaluator. */
Evaluator *evaluator_new(const Schema *schema, Graph *graph, const Typing *typing,
                         Actions *actions);
/* One like `model`, for another thread. */
Evaluator *evaluator_new_helper(const Evaluator *model);

void evaluator_free(Evaluator *evaluator);

/* The search steps that one evaluation may take. 0 means no limit. */
void evaluator_set_budget(Evaluator *evaluator, uint64_t steps);

/* Starts an evaluation that may assume the unsettled pairs of `stratum`. */
void evaluation_start(Evaluator *evaluator, uint32_t stratum);

static inline uint32_t evaluation_postponed(const Evaluator *evaluator) {
  return evaluator->now.blocked + evaluator->now.waiting;
}

/* Notes why there is no verdict, and returns TRUTH_MAYBE. */
Truth evaluation_give_up(Evaluator *evaluator, UndecidedKind kind, TermId node, const Expr *expr);

/* Counts search steps. Returns false once the budget is spent, or the work is cancelled. */
bool evaluation_spend(Evaluator *evaluator, uint64_t steps);

/* The truth of a pair (rule 10). The evaluation in progress now depends on it. */
Truth evaluation_consult(Evaluator *evaluator, TermId node, GoalId goal);

/* The slow path of evaluation_read. */
Truth evaluation_fetch(Evaluator *evaluator, Request request, Arcs *arcs);

/* Reads arcs. Anything but TRUTH_YES means that the evaluation cannot have them now. */
static inline Truth evaluation_read(Evaluator *evaluator, Request request, Arcs *arcs) {
  Truth truth = TRUTH_YES;
  if (G_LIKELY(evaluator->at_hand && request.scope != ARCS_IN && !evaluator->error))
    *arcs = arc_table_get(evaluator->at_hand, request.node);
  else
    truth = evaluation_fetch(evaluator, request, arcs);
  evaluator->now.arcs_seen += arcs->count;
  return truth;
}

/* Overlaps the cache misses of the tests to come. A round does that for many nodes at once. */
static inline void fetch_values_ahead(const Evaluator *evaluator, Arcs arcs) {
  enum { MOST_FETCHED = 16 };
  for (uint32_t i = 0; !evaluator->now.is_tentative && i < MIN(arcs.count, MOST_FETCHED); i++)
    __builtin_prefetch(terms_get(evaluator->terms, arcs.items[i].value));
}

/* The slow path of schema_id. */
TermId look_up_schema_id(Evaluator *evaluator, TermId id);

/* The schema's id for a term of the graph, or NO_TERM. */
static inline TermId schema_id(Evaluator *evaluator, TermId id) {
  const Numbers *ids = &evaluator->schema_ids;
  return G_LIKELY(id < ids->count && ids->items[id]) ? ids->items[id] - 1
                                                     : look_up_schema_id(evaluator, id);
}

Truth evaluate(Evaluator *evaluator, const Expr *expr, Focus focus);

/* Whether all of `exprs` hold. */
Truth evaluate_all(Evaluator *evaluator, Exprs exprs, Focus focus);

static inline Truth evaluate_node_test(Evaluator *evaluator, const Expr *expr, TermId node) {
  const NodeOutcome outcome =
      node_test_run(expr->test, evaluator->tester, terms_get(evaluator->terms, node));
  if (G_UNLIKELY(outcome == NODE_UNDECIDED))
    return evaluation_give_up(evaluator, UNDECIDED_PATTERN, node, expr);
  return outcome == NODE_PASSES && actions_succeed(evaluator, &expr->source->actions, node)
             ? TRUTH_YES
             : TRUTH_NO;
}

/* Whether a triple of `node` satisfies a triple constraint that has its predicate (rule 2). */
static inline Truth evaluate_constraint(Evaluator *evaluator, const Clause *constraint, TermId node,
                                        const Arc *arc) {
  const Expr *value = constraint->value;
  Truth truth = TRUTH_YES;
  if (value && value->kind == EXPR_NODE)
    truth = evaluate_node_test(evaluator, value, arc->value);
  else if (value && value->kind == EXPR_REFERENCE && !value->direct)
    truth = evaluation_consult(evaluator, arc->value, value->goal);
  else if (value)
    truth = evaluate(evaluator, value, (Focus){arc->value, NULL});
  const SemActs *actions = &constraint->source->actions;
  if (G_UNLIKELY(actions->count) && truth == TRUTH_YES &&
      run_actions(evaluator, actions, node, constraint, *arc))
    return TRUTH_NO;
  return truth;
}

/* Evaluates a goal's choices from `*cursor` on, and moves that past those that fail. Pairs that
 * only a failed choice consulted are dropped from `consulted`, unless the typing tracks changes. */
Truth evaluate_goal(Evaluator *evaluator, TermId node, GoalId goal, uint32_t *cursor);

/* The choices that a node's arcs do not rule out, valid until the next call. NULL if the arcs
 * cannot be had. */
const Bits *filter_choices(Evaluator *evaluator, const ChoiceFilter *filter, TermId node);

#endif
