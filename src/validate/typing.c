/* The maximal typing of "Shape Expressions with Inheritance" (Boneva et al., 2025), Definition 8:
 * stratum by stratum, the union of all correct typings (Definition 4). Within a stratum that is a
 * greatest fixpoint. So a pair is assumed to hold until its evaluation fails, which sends the pairs
 * that relied on it back to be evaluated again. What has not failed when no work is left, holds.
 *
 * The states of a pair:
 *
 *              demand             evaluate                its stratum has no work left
 *     ABSENT ---------> QUEUED ------------> EVALUATED -------------------------------> SETTLED
 *                       ^ ^  ^                   |                                       |   |
 *                       | |  +-------------------+ the truth of a pair it consulted fell |   |
 *                       | +--------------------------------------------------------------+   |
 *                       |         the data changed, with tracking on                         |
 *                       +------ demand ------ STALE <---- it is undecided, at a new question +
 *
 *   QUEUED     `queued`, not `settled`. It stays so if its evaluation is put off, for arcs that a
 *              source has yet to send or for a pair of a lower stratum.
 *   EVALUATED  neither flag. A truth other than TRUTH_NO may still fall.
 *   SETTLED    `settled`. Its truth is that of the maximal typing, or TRUTH_MAYBE at a limit.
 *   STALE      `settled` and `stale`. Readers take it to be absent.
 *
 * The other flags of a Pair only note things: `deferred`, `passed_over` and `reopened`.
 *
 * Invariants. Builds with SHEX_CHECK_INVARIANTS assert them.
 *
 *   T1  A truth starts as TRUTH_YES and only falls, to TRUTH_MAYBE or TRUTH_NO, until the pair is
 *       restarted from SETTLED, from STALE, or after a change. A pair that has failed is not
 * queued. T2  A queued pair is unsettled, and is in one queue or list of its own stratum. T3  A
 * stratum's `unsettled` lists each of its unsettled pairs once. T4  An evaluation consults no pair
 * of a higher stratum, and takes the truth of one of a lower stratum only once that is settled. NOT
 * and EXTRA reach only lower strata (Definition 7), so an evaluation is monotone in all that it
 * assumes. T5  An evaluated pair that has not failed is a dependent of every pair that it assumed.
 * So when a stratum has no work left, the expression of each pair that holds is true under the
 * pairs that hold: they are a correct typing. T6  A pair whose truth is TRUTH_MAYBE has an
 * UndecidedCause.
 *
 * Why the result is maximal: the truths start at or above those of the maximal typing, and by T4 an
 * evaluation under truths that are too high gives one that is not too low. So a failure is final,
 * whatever was assumed, and by T5 what is left is correct. For the same reason a choice that has
 * failed is never tried again, and the pairs that only it consulted are never made.
 *
 * Why it ends: there are finitely many nodes and goals. A pair is queued when it is made, when a
 * pair that it consulted falls (at most twice each, by T1), and once for a second try. It is put
 * off only until a batch arrives, or until a lower stratum is settled. Each evaluation ends, as in
 * the paper's Lemma 1, since it reaches other nodes only through this typing.
 *
 * With tracking on, dependencies outlive settling. A change restarts the pairs of its nodes. One
 * that had not held may hold now, so all that depends on it is restarted too, and the truths are
 * again at or above the maximal ones in the lowest stratum concerned. A fall restarts the settled
 * dependents, which does the same for the strata above. */
#include "base/debug.h"
#include "validate/evaluator.h"
#include "validate/pairs.h"
#include "validate/stratum.h"

enum { EVALUATIONS_PER_REPORT = 1 << 9, LIGHT_ARCS = 32 };

struct Typing {
  const Schema *schema;
  Graph *graph;
  Pairs pairs;
  VECTOR(Stratum) strata;
  GHashTable *causes; /* from each undecided pair to its UndecidedCause */
  Numbers undecided;  /* since the last question */
  Numbers reopened;
  bool tracking; /* dependencies are kept, for when the data changes */
  uint64_t evaluations;
  uint64_t version;
};

Typing *typing_new(const Schema *schema, Graph *graph) {
  Typing *typing = g_new(Typing, 1);
  *typing = (Typing){.schema = schema, .graph = graph};
  vector_extend(&typing->strata, schema->stratum_count);
  return typing;
}

void typing_forget_all(Typing *typing) {
  typing->version++;
  pairs_clear(&typing->pairs);
  for (size_t i = 0; i < typing->strata.count; i++)
    stratum_clear(&typing->strata.items[i]);
  g_clear_pointer(&typing->causes, g_hash_table_unref);
  vector_clear(&typing->undecided);
  vector_clear(&typing->reopened);
}

void typing_free(Typing *typing) {
  typing_forget_all(typing);
  vector_clear(&typing->strata);
  g_free(typing);
}

static uint32_t level_of(const Typing *typing, GoalId goal) {
  return typing->schema->goals.items[goal].stratum;
}

typedef enum { AS_FRESH, AS_NEAR, AS_WOKEN } Urgency;

static void enqueue(Typing *typing, PairId id, Urgency urgency) {
  Pair *pair = pairs_get(&typing->pairs, id);
  Stratum *stratum = &typing->strata.items[level_of(typing, pair->goal)];
  assert_invariant("T1", pair->truth != TRUTH_NO);
  if (pair->queued)
    return;
  if (pair->settled)
    vector_push(&stratum->unsettled, id);
  pair->queued = true;
  pair->settled = false;
  Queue *queue = urgency == AS_NEAR ? &stratum->near : &stratum->fresh;
  if (urgency == AS_WOKEN)
    queue = &stratum->woken[pair->weight];
  vector_push(&queue->ids, id);
}

/* Assumes again that a pair holds, and queues it. */
static void restart(Typing *typing, PairId id) {
  Pair *pair = pairs_get(&typing->pairs, id);
  pair->truth = TRUTH_YES;
  pair->cursor = 0;
  pair->stale = pair->deferred = false;
  if (typing->tracking && !pair->reopened) {
    pair->reopened = true;
    vector_push(&typing->reopened, id);
  }
  enqueue(typing, id, pair->weight > 0 ? AS_WOKEN : AS_FRESH);
}

static PairId demand(Typing *typing, TermId node, GoalId goal, Urgency urgency) {
  Pairs *pairs = &typing->pairs;
  PairId id = pairs_find(pairs, node, goal);
  if (!id) {
    id = pairs_add(pairs, node, goal);
    enqueue(typing, id, urgency);
  } else if (pairs_get(pairs, id)->stale) {
    restart(typing, id);
  }
  return id;
}

PairId typing_demand(Typing *typing, TermId node, GoalId goal) {
  return demand(typing, node, goal, AS_FRESH);
}

void typing_demand_needed(Typing *typing, const Evaluator *evaluator) {
  for (size_t i = 0; i < evaluator->needed.count; i++)
    typing_demand(typing, evaluator->needed.items[i].node, evaluator->needed.items[i].goal);
}

/* A pair that held only has to be evaluated again. One that did not may hold now, and so may all
 * that relied on its failure. */
static void reopen(Typing *typing, PairId first) {
  Pairs *pairs = &typing->pairs;
  Numbers pending = {0};
  for (PairId id = first; id; id = pending.count ? vector_pop(&pending) : NO_PAIR) {
    const bool held = pairs_get(pairs, id)->truth == TRUTH_YES;
    restart(typing, id);
    for (PairId dependent; !held && (dependent = pairs_take_dependent(pairs, id));)
      vector_push(&pending, dependent);
  }
  vector_clear(&pending);
}

void typing_reopen_node(Typing *typing, TermId node) {
  typing->version++;
  const Pairs *pairs = &typing->pairs;
  for (PairId id = pairs_first_of(pairs, node); id; id = pairs_get(pairs, id)->sibling)
    reopen(typing, id);
}

void typing_forget_undecided(Typing *typing) {
  typing->version += typing->undecided.count > 0;
  while (typing->undecided.count) {
    Pair *pair = pairs_get(&typing->pairs, vector_pop(&typing->undecided));
    pair->stale = pair->truth == TRUTH_MAYBE;
  }
}

void typing_take_reopened(Typing *typing, TypedPairs *reopened) {
  for (size_t i = 0; i < typing->reopened.count; i++) {
    Pair *pair = pairs_get(&typing->pairs, typing->reopened.items[i]);
    pair->reopened = false;
    vector_push(reopened, (TypedPair){pair->node, pair->goal, pair->truth});
  }
  typing->reopened.count = 0;
}

void typing_track_changes(Typing *typing) {
  typing->tracking = true;
}

bool typing_tracks_changes(const Typing *typing) {
  return typing->tracking;
}

uint64_t typing_version(const Typing *typing) {
  return typing->version;
}

uint64_t typing_evaluation_count(const Typing *typing) {
  return typing->evaluations;
}

PairView typing_look_up(const Typing *typing, TermId node, GoalId goal) {
  const PairId id = pairs_find(&typing->pairs, node, goal);
  const Pair *pair = id ? pairs_get(&typing->pairs, id) : NULL;
  if (!pair || pair->stale)
    return (PairView){0};
  return (PairView){id, {pair->cursor}, pair->truth, pair->settled, pair->passed_over};
}

const UndecidedCause *typing_why_undecided(const Typing *typing, PairId id) {
  return g_hash_table_lookup(typing->causes, GUINT_TO_POINTER(id));
}

static void record_dependencies(Typing *typing, const Evaluator *evaluator, PairId dependent) {
  for (size_t i = 0; i < evaluator->consulted.count; i++) {
    const Consulted consulted = evaluator->consulted.items[i];
    const PairId id =
        consulted.pair ? consulted.pair : demand(typing, consulted.node, consulted.goal, AS_NEAR);
    pairs_add_dependent(&typing->pairs, id, dependent);
  }
}

static void wake_dependents(Typing *typing, PairId id) {
  const uint32_t level = level_of(typing, pairs_get(&typing->pairs, id)->goal);
  for (PairId next; (next = pairs_take_dependent(&typing->pairs, id));) {
    const Pair *dependent = pairs_get(&typing->pairs, next);
    /* A dependent that is settled, or of a higher stratum, was evaluated before a change. One of
     * this stratum that has failed stays failed. */
    if (level_of(typing, dependent->goal) > level ||
        (dependent->settled && dependent->truth != TRUTH_NO))
      reopen(typing, next);
    else if (dependent->truth != TRUTH_NO)
      enqueue(typing, next, AS_WOKEN);
  }
}

static void lower_truth(Typing *typing, const Evaluator *evaluator, PairId id, Truth truth) {
  Pair *pair = pairs_get(&typing->pairs, id);
  assert_invariant("T1", truth < pair->truth);
  pair->truth = truth;
  if (truth == TRUTH_NO) {
    pair->depth = evaluator->now.nearest_failure + 1;
  } else {
    if (!typing->causes)
      typing->causes = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    g_hash_table_insert(typing->causes, GUINT_TO_POINTER(id),
                        g_memdup2(&evaluator->now.cause, sizeof(UndecidedCause)));
    vector_push(&typing->undecided, id);
  }
  wake_dependents(typing, id);
}

/* Assumptions can make a search harder than the truth does, so a pair that runs out of steps
 * while it rests on some gets a second try, after all other work. */
static bool deserves_second_try(const Evaluator *evaluator, const Pair *pair) {
  return evaluator->now.steps > evaluator->budget && evaluator->consulted.count && !pair->deferred;
}

static void evaluate_pair(Typing *typing, Evaluator *evaluator, Stratum *stratum, PairId id) {
  Pairs *pairs = &typing->pairs;
  Pair *pair = pairs_get(pairs, id);
  const Evaluation *now = &evaluator->now;
  assert_invariant("T2", pair->queued && !pair->settled &&
                             stratum == &typing->strata.items[level_of(typing, pair->goal)]);
  uint32_t cursor = pair->cursor;
  evaluation_start(evaluator, level_of(typing, pair->goal));
  const Truth truth = evaluate_goal(evaluator, pair->node, pair->goal, &cursor);
  typing_demand_needed(typing, evaluator);
  pair = pairs_get(pairs, id);
  pair->weight =
      (uint8_t)MIN((g_bit_storage(now->arcs_read / LIGHT_ARCS) + 1) / 3, WEIGHT_COUNT - 1);
  if (truth == TRUTH_MAYBE && evaluation_postponed(evaluator)) {
    /* With tracking on, the failed choices are evaluated again, to record what they consulted. */
    pair->cursor = typing->tracking ? pair->cursor : cursor;
    vector_push(now->waiting ? &stratum->waiting : &stratum->blocked, id);
    return;
  }
  const bool again = truth == TRUTH_MAYBE && deserves_second_try(evaluator, pair);
  const bool falls = !again && truth < pair->truth;
  pair->cursor = cursor;
  pair->passed_over = now->passed_over;
  pair->queued = again;
  pair->deferred |= again;
  if (again)
    vector_push(&stratum->woken[WEIGHT_COUNT - 1].ids, id);
  record_dependencies(typing, evaluator, id);
  if (falls)
    lower_truth(typing, evaluator, id, truth);
}

static void drain(Typing *typing, Evaluator *evaluator, Stratum *stratum) {
  for (PairId id;
       !evaluator->error && (id = stratum_take(stratum, typing->graph, &evaluator->error));) {
    evaluate_pair(typing, evaluator, stratum, id);
    graph_trim(typing->graph);
    if (++typing->evaluations % EVALUATIONS_PER_REPORT == 0 && !evaluator->error)
      graph_progress(typing->graph, SHEX_PHASE_VALIDATING, typing->evaluations, &evaluator->error);
  }
}

/* Evaluates a pair once more. That is left out where a source or a handler would notice. */
static bool still_holds(const Typing *typing, Evaluator *evaluator, const Pair *pair) {
  uint32_t cursor = pair->cursor;
  if (pair->passed_over || graph_heeds_mentions(typing->graph))
    return true;
  evaluation_start(evaluator, level_of(typing, pair->goal));
  return evaluate_goal(evaluator, pair->node, pair->goal, &cursor) != TRUTH_NO;
}

static void settle(Typing *typing, Evaluator *evaluator, Stratum *stratum) {
  while (stratum->unsettled.count) {
    const PairId id = vector_pop(&stratum->unsettled);
    Pair *pair = pairs_get(&typing->pairs, id);
    assert_invariant("T2", !pair->queued);
    assert_invariant("T3", !pair->settled);
    assert_invariant("T5", pair->truth != TRUTH_YES || still_holds(typing, evaluator, pair));
    assert_invariant("T6", pair->truth != TRUTH_MAYBE || typing_why_undecided(typing, id));
    pair->settled = true;
    if (!typing->tracking)
      pair->dependents = 0;
  }
}

static bool has_work_below(const Typing *typing, size_t level) {
  while (level-- > 0)
    if (typing->strata.items[level].unsettled.count)
      return true;
  return false;
}

bool typing_solve(Typing *typing, Evaluator *evaluator, GError **error) {
  for (size_t level = 0; level < typing->strata.count && !evaluator->error;) {
    Stratum *stratum = &typing->strata.items[level];
    if (!stratum->unsettled.count) {
      level++;
      continue;
    }
    drain(typing, evaluator, stratum);
    const bool blocked = stratum_unblock(stratum);
    if (!blocked && !evaluator->error)
      settle(typing, evaluator, stratum);
    level = blocked || has_work_below(typing, level) ? 0 : level + 1;
  }
  if (evaluator->error) {
    g_propagate_error(error, g_steal_pointer(&evaluator->error));
    typing_forget_all(typing);
    return false;
  }
  if (typing->tracking)
    pairs_tidy_dependencies(&typing->pairs);
  else
    pairs_drop_dependencies(&typing->pairs);
  return true;
}
