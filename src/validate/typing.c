/* A pair is assumed to hold until its evaluation fails, which wakes the pairs that relied on it.
 * What is left when no work is, holds. A pair of a lower stratum may be used under NOT, so it is
 * never assumed: whoever needs it is blocked until it is settled. */
#include "validate/evaluator.h"
#include "validate/pairs.h"

enum { EVALUATIONS_PER_REPORT = 1 << 9, LIGHT_ARCS = 32, WEIGHT_COUNT = 8 };

typedef struct {
  Numbers ids;
  size_t head;
} Queue;

/* The work that is left in one stratum. */
typedef struct {
  Queue fetched; /* waited for arcs that have now arrived */
  Queue near;    /* assumed by the latest pairs, so their data is likely to be in the cache */
  Queue fresh;
  Queue woken[WEIGHT_COUNT]; /* the light go first, so that a hub is evaluated again only rarely */
  Numbers waiting;           /* for arcs */
  Numbers blocked;           /* on lower strata */
  Numbers unsettled;
} Stratum;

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

static void clear_stratum(Stratum *stratum) {
  vector_clear(&stratum->fetched.ids);
  vector_clear(&stratum->near.ids);
  vector_clear(&stratum->fresh.ids);
  for (size_t i = 0; i < WEIGHT_COUNT; i++)
    vector_clear(&stratum->woken[i].ids);
  vector_clear(&stratum->waiting);
  vector_clear(&stratum->blocked);
  vector_clear(&stratum->unsettled);
  *stratum = (Stratum){0};
}

void typing_forget_all(Typing *typing) {
  typing->version++;
  pairs_clear(&typing->pairs);
  for (size_t i = 0; i < typing->strata.count; i++)
    clear_stratum(&typing->strata.items[i]);
  g_clear_pointer(&typing->causes, g_hash_table_unref);
  vector_clear(&typing->undecided);
  vector_clear(&typing->reopened);
}

void typing_free(Typing *typing) {
  typing_forget_all(typing);
  vector_clear(&typing->strata);
  g_free(typing);
}

static PairId queue_take(Queue *queue) {
  if (queue->head < queue->ids.count)
    return queue->ids.items[queue->head++];
  queue->head = queue->ids.count = 0;
  return NO_PAIR;
}

static void queue_take_over(Queue *queue, Numbers *ids) {
  for (size_t i = 0; i < ids->count; i++)
    vector_push(&queue->ids, ids->items[i]);
  ids->count = 0;
}

static uint32_t level_of(const Typing *typing, GoalId goal) {
  return typing->schema->goals.items[goal].stratum;
}

typedef enum { AS_FRESH, AS_NEAR, AS_WOKEN } Urgency;

static void enqueue(Typing *typing, PairId id, Urgency urgency) {
  Pair *pair = pairs_get(&typing->pairs, id);
  Stratum *stratum = &typing->strata.items[level_of(typing, pair->goal)];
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

/* Assumes a pair anew. */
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
    /* A settled dependent is from before a change; a failed one is left with nothing to learn. */
    if (level_of(typing, dependent->goal) > level ||
        (dependent->settled && dependent->truth != TRUTH_NO))
      reopen(typing, next);
    else if (dependent->truth != TRUTH_NO)
      enqueue(typing, next, AS_WOKEN);
  }
}

static void lower_truth(Typing *typing, const Evaluator *evaluator, PairId id, Truth truth) {
  Pair *pair = pairs_get(&typing->pairs, id);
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
  uint32_t cursor = pair->cursor;
  evaluation_start(evaluator, level_of(typing, pair->goal));
  const Truth truth = evaluate_goal(evaluator, pair->node, pair->goal, &cursor);
  typing_demand_needed(typing, evaluator);
  pair = pairs_get(pairs, id);
  pair->weight =
      (uint8_t)MIN((g_bit_storage(now->arcs_read / LIGHT_ARCS) + 1) / 3, WEIGHT_COUNT - 1);
  if (truth == TRUTH_MAYBE && evaluation_postponed(evaluator)) {
    /* Choices that failed are looked at again where their dependencies have to be kept. */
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

/* The next pair to evaluate; NO_PAIR if the stratum is done, is blocked, or cannot be read. */
static PairId next_pair(Typing *typing, Evaluator *evaluator, Stratum *stratum) {
  PairId id = queue_take(&stratum->fetched);
  if (!id && !(stratum->waiting.count && graph_batch_is_full(typing->graph))) {
    id = queue_take(&stratum->near);
    id = id ? id : queue_take(&stratum->woken[0]);
    id = id ? id : queue_take(&stratum->fresh);
  }
  if (!id && stratum->waiting.count) {
    queue_take_over(&stratum->fetched, &stratum->waiting);
    return graph_flush(typing->graph, &evaluator->error) ? queue_take(&stratum->fetched) : NO_PAIR;
  }
  for (size_t weight = 1; !id && !stratum->blocked.count && weight < WEIGHT_COUNT; weight++)
    id = queue_take(&stratum->woken[weight]);
  return id;
}

static void drain(Typing *typing, Evaluator *evaluator, Stratum *stratum) {
  for (PairId id; !evaluator->error && (id = next_pair(typing, evaluator, stratum));) {
    evaluate_pair(typing, evaluator, stratum, id);
    graph_trim(typing->graph);
    if (++typing->evaluations % EVALUATIONS_PER_REPORT == 0 && !evaluator->error)
      graph_progress(typing->graph, SHEX_PHASE_VALIDATING, typing->evaluations, &evaluator->error);
  }
}

static void settle(Typing *typing, Stratum *stratum) {
  while (stratum->unsettled.count) {
    Pair *pair = pairs_get(&typing->pairs, vector_pop(&stratum->unsettled));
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
    const bool blocked = stratum->blocked.count > 0;
    queue_take_over(&stratum->fresh, &stratum->blocked);
    if (!blocked)
      settle(typing, stratum);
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
