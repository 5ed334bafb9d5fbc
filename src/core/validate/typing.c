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
 *       restarted from SETTLED, from STALE, or after a change. A failed pair is not queued.
 *
 *   T2  A queued pair is unsettled, and is in one queue, list or round of its own stratum.
 *
 *   T3  A stratum's `unsettled` lists each of its unsettled pairs once.
 *
 *   T4  An evaluation consults no pair of a higher stratum, and takes the truth of one of a lower
 *       stratum only once that is settled. NOT and EXTRA reach only lower strata (Definition 7), so
 *       an evaluation is monotone in all that it assumes.
 *
 *   T5  An evaluated pair that has not failed is a dependent of every pair that it assumed. So when
 *       a stratum has no work left, the expression of each pair that holds is true under the pairs
 *       that hold: they are a correct typing.
 *
 *   T6  A pair whose truth is TRUTH_MAYBE has an UndecidedCause.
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
#include "core/base/debug.h"
#include "core/validate/typing-private.h"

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

typedef enum { AS_FRESH, AS_NEAR, AS_WOKEN } Urgency;

static inline void enqueue(Typing *typing, PairId id, Urgency urgency) {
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

static inline PairId demand(Typing *typing, TermId node, GoalId goal, Urgency urgency) {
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

void typing_record_dependencies(Typing *typing, PairId dependent, const Consulted *pairs,
                                size_t count) {
  for (size_t i = 0; i < count; i++) {
    const Consulted other = pairs[i];
    const PairId id = other.pair ? other.pair : demand(typing, other.node, other.goal, AS_NEAR);
    pairs_add_dependent(&typing->pairs, id, dependent);
  }
}

static inline void wake(Typing *typing, uint32_t level, PairId id) {
  const Pair *dependent = pairs_get(&typing->pairs, id);
  /* A dependent that is settled, or of a higher stratum, was evaluated before a change. One of this
   * stratum that has failed stays failed. */
  if (level_of(typing, dependent->goal) > level ||
      (dependent->settled && dependent->truth != TRUTH_NO))
    reopen(typing, id);
  else if (dependent->truth != TRUTH_NO)
    enqueue(typing, id, AS_WOKEN);
}

/* It takes one dependent of each pair at a time, so that the cache misses of their lists overlap.
 */
void typing_wake_dependents(Typing *typing, PairId *ids, size_t count) {
  enum { AT_ONCE = 64 };
  Pairs *pairs = &typing->pairs;
  const uint32_t level = count ? level_of(typing, pairs_get(pairs, ids[0])->goal) : 0;
  while (count) {
    PairId dependents[AT_ONCE];
    size_t found = 0;
    const size_t first = count - MIN(count, AT_ONCE);
    for (size_t i = first; i < count; i++) {
      dependents[found] = pairs_take_dependent(pairs, ids[i]);
      __builtin_prefetch(pairs_get(pairs, dependents[found]));
      ids[first + found] = ids[i];
      found += dependents[found] != NO_PAIR;
    }
    for (size_t i = 0; i < found; i++)
      wake(typing, level, dependents[i]);
    count = first + found;
  }
}

void typing_fail(Typing *typing, PairId id, uint32_t nearest_failure) {
  Pair *pair = pairs_get(&typing->pairs, id);
  assert_invariant("T1", pair->truth > TRUTH_NO);
  pair->truth = TRUTH_NO;
  pair->depth = nearest_failure + 1;
}

void typing_leave_undecided(Typing *typing, PairId id, UndecidedCause cause) {
  Pair *pair = pairs_get(&typing->pairs, id);
  assert_invariant("T1", pair->truth > TRUTH_MAYBE);
  pair->truth = TRUTH_MAYBE;
  if (!typing->causes)
    typing->causes = g_hash_table_new_full(NULL, NULL, NULL, g_free);
  g_hash_table_insert(typing->causes, GUINT_TO_POINTER(id), g_memdup2(&cause, sizeof cause));
  vector_push(&typing->undecided, id);
}
