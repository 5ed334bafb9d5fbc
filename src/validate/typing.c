/* A pair is assumed to hold until its evaluation fails, which wakes the pairs that relied on it.
 * What is left when no work is, holds. A pair of a lower stratum may be used under NOT, so it is
 * never assumed: whoever needs it is blocked until it is settled. */
#include "validate/engine.h"

enum { EVALUATIONS_PER_REPORT = 1 << 9, LIGHT_ARCS = 32 };

static void clear_stratum(Stratum *stratum) {
  vector_clear(&stratum->fetched.ids);
  vector_clear(&stratum->near.ids);
  vector_clear(&stratum->fresh.ids);
  for (size_t i = 0; i < WEIGHT_COUNT; i++)
    vector_clear(&stratum->woken[i].ids);
  vector_clear(&stratum->waiting);
  vector_clear(&stratum->blocked);
  vector_clear(&stratum->unsettled);
}

void typing_clear(Typing *typing) {
  pairs_clear(&typing->pairs);
  for (size_t i = 0; i < typing->strata.count; i++)
    clear_stratum(&typing->strata.items[i]);
  vector_clear(&typing->strata);
  g_clear_pointer(&typing->causes, g_hash_table_unref);
  vector_clear(&typing->undecided);
  vector_clear(&typing->reopened);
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

static uint32_t level_of(const Validator *validator, GoalId goal) {
  return validator->schema->goals.items[goal].stratum;
}

typedef enum { AS_FRESH, AS_NEAR, AS_WOKEN } Urgency;

static void enqueue(Validator *validator, PairId id, Urgency urgency) {
  Pair *pair = pairs_get(&validator->typing.pairs, id);
  Stratum *stratum = &validator->typing.strata.items[level_of(validator, pair->goal)];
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
static void restart(Validator *validator, PairId id) {
  Typing *typing = &validator->typing;
  Pair *pair = pairs_get(&typing->pairs, id);
  pair->truth = TRUTH_YES;
  pair->cursor = 0;
  pair->stale = pair->deferred = false;
  if (typing->tracking && !pair->reopened) {
    pair->reopened = true;
    vector_push(&typing->reopened, id);
  }
  enqueue(validator, id, pair->weight > 0 ? AS_WOKEN : AS_FRESH);
}

static PairId demand(Validator *validator, TermId node, GoalId goal, Urgency urgency) {
  Pairs *pairs = &validator->typing.pairs;
  PairId id = pairs_find(pairs, node, goal);
  if (!id) {
    id = pairs_add(pairs, node, goal);
    enqueue(validator, id, urgency);
  } else if (pairs_get(pairs, id)->stale) {
    restart(validator, id);
  }
  return id;
}

PairId typing_demand(Validator *validator, TermId node, GoalId goal) {
  return demand(validator, node, goal, AS_FRESH);
}

/* A pair that held only has to be evaluated again. One that did not may hold now, and so may all
 * that relied on its failure. */
static void reopen(Validator *validator, PairId first) {
  Pairs *pairs = &validator->typing.pairs;
  Numbers pending = {0};
  for (PairId id = first; id; id = pending.count ? vector_pop(&pending) : NO_PAIR) {
    const bool held = pairs_get(pairs, id)->truth == TRUTH_YES;
    restart(validator, id);
    for (PairId dependent; !held && (dependent = pairs_take_dependent(pairs, id));)
      vector_push(&pending, dependent);
  }
  vector_clear(&pending);
}

void typing_reopen_node(Validator *validator, TermId node) {
  const Pairs *pairs = &validator->typing.pairs;
  for (PairId id = pairs_first_of(pairs, node); id; id = pairs_get(pairs, id)->sibling)
    reopen(validator, id);
}

void typing_forget_undecided(Typing *typing) {
  while (typing->undecided.count) {
    Pair *pair = pairs_get(&typing->pairs, vector_pop(&typing->undecided));
    pair->stale = pair->truth == TRUTH_MAYBE;
  }
}

const UndecidedCause *typing_why_undecided(const Typing *typing, PairId id) {
  return g_hash_table_lookup(typing->causes, GUINT_TO_POINTER(id));
}

Truth typing_consult(Validator *validator, TermId node, GoalId goal) {
  Typing *typing = &validator->typing;
  Evaluation *now = &validator->now;
  const bool lower = level_of(validator, goal) < now->stratum;
  PairId id = pairs_find(&typing->pairs, node, goal);
  if (!id && !lower) {
    /* The pair is made only if the choice that assumes it survives its other checks. */
    vector_push(&validator->consulted, (Consulted){node, goal, NO_PAIR});
    return TRUTH_YES;
  }
  if (!id || pairs_get(&typing->pairs, id)->stale)
    id = typing_demand(validator, node, goal);
  const Pair *pair = pairs_get(&typing->pairs, id);
  if (lower && !pair->settled) {
    now->blocked++;
    return TRUTH_MAYBE;
  }
  if (G_UNLIKELY(validator->supposed) && now->stratum == ABOVE_ALL_STRATA &&
      g_hash_table_contains(validator->supposed, GUINT_TO_POINTER(id)))
    return TRUTH_YES;
  if (typing->tracking || (!pair->settled && pair->truth != TRUTH_NO))
    vector_push(&validator->consulted, (Consulted){node, goal, id});
  if (pair->truth == TRUTH_NO)
    now->nearest_failure = MIN(now->nearest_failure, pair->depth);
  else if (pair->truth == TRUTH_MAYBE)
    now->cause = *typing_why_undecided(typing, id);
  return pair->truth;
}

static void record_dependencies(Validator *validator, PairId dependent) {
  for (size_t i = 0; i < validator->consulted.count; i++) {
    const Consulted consulted = validator->consulted.items[i];
    const PairId id = consulted.pair ? consulted.pair
                                     : demand(validator, consulted.node, consulted.goal, AS_NEAR);
    pairs_add_dependent(&validator->typing.pairs, id, dependent);
  }
}

static void wake_dependents(Validator *validator, PairId id) {
  Typing *typing = &validator->typing;
  const uint32_t level = level_of(validator, pairs_get(&typing->pairs, id)->goal);
  for (PairId next; (next = pairs_take_dependent(&typing->pairs, id));) {
    const Pair *dependent = pairs_get(&typing->pairs, next);
    /* A settled dependent is from before a change; a failed one is left with nothing to learn. */
    if (level_of(validator, dependent->goal) > level ||
        (dependent->settled && dependent->truth != TRUTH_NO))
      reopen(validator, next);
    else if (dependent->truth != TRUTH_NO)
      enqueue(validator, next, AS_WOKEN);
  }
}

static void lower_truth(Validator *validator, PairId id, Truth truth) {
  Typing *typing = &validator->typing;
  Pair *pair = pairs_get(&typing->pairs, id);
  pair->truth = truth;
  if (truth == TRUTH_NO) {
    pair->depth = validator->now.nearest_failure + 1;
  } else {
    if (!typing->causes)
      typing->causes = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    g_hash_table_insert(typing->causes, GUINT_TO_POINTER(id),
                        g_memdup2(&validator->now.cause, sizeof(UndecidedCause)));
    vector_push(&typing->undecided, id);
  }
  wake_dependents(validator, id);
}

/* Assumptions can make a search harder than the truth does, so a pair that runs out of steps
 * while it rests on some gets a second try, after all other work. */
static bool deserves_second_try(const Validator *validator, const Pair *pair) {
  return validator->now.steps > validator->budget && validator->consulted.count && !pair->deferred;
}

static void evaluate_pair(Validator *validator, Stratum *stratum, PairId id) {
  Pairs *pairs = &validator->typing.pairs;
  Pair *pair = pairs_get(pairs, id);
  const Evaluation *now = &validator->now;
  uint32_t cursor = pair->cursor;
  evaluation_start(validator, level_of(validator, pair->goal));
  const Truth truth = evaluate_goal(validator, pair->node, pair->goal, &cursor);
  pair = pairs_get(pairs, id);
  pair->weight =
      (uint8_t)MIN((g_bit_storage(now->arcs_read / LIGHT_ARCS) + 1) / 3, WEIGHT_COUNT - 1);
  if (truth == TRUTH_MAYBE && evaluation_postponed(validator)) {
    /* Choices that failed are looked at again where their dependencies have to be kept. */
    pair->cursor = validator->typing.tracking ? pair->cursor : cursor;
    vector_push(now->waiting ? &stratum->waiting : &stratum->blocked, id);
    return;
  }
  const bool again = truth == TRUTH_MAYBE && deserves_second_try(validator, pair);
  const bool falls = !again && truth < pair->truth;
  pair->cursor = cursor;
  pair->passed_over = now->passed_over;
  pair->queued = again;
  pair->deferred |= again;
  if (again)
    vector_push(&stratum->woken[WEIGHT_COUNT - 1].ids, id);
  record_dependencies(validator, id);
  if (falls)
    lower_truth(validator, id, truth);
}

/* The next pair to evaluate; NO_PAIR if the stratum is done, is blocked, or cannot be read. */
static PairId next_pair(Validator *validator, Stratum *stratum) {
  PairId id = queue_take(&stratum->fetched);
  if (!id && !(stratum->waiting.count && graph_batch_is_full(validator->graph))) {
    id = queue_take(&stratum->near);
    id = id ? id : queue_take(&stratum->woken[0]);
    id = id ? id : queue_take(&stratum->fresh);
  }
  if (!id && stratum->waiting.count) {
    queue_take_over(&stratum->fetched, &stratum->waiting);
    return graph_flush(validator->graph, &validator->error) ? queue_take(&stratum->fetched)
                                                            : NO_PAIR;
  }
  for (size_t weight = 1; !id && !stratum->blocked.count && weight < WEIGHT_COUNT; weight++)
    id = queue_take(&stratum->woken[weight]);
  return id;
}

static void drain(Validator *validator, Stratum *stratum) {
  Typing *typing = &validator->typing;
  for (PairId id; !validator->error && (id = next_pair(validator, stratum));) {
    evaluate_pair(validator, stratum, id);
    graph_trim(validator->graph);
    if (++typing->evaluations % EVALUATIONS_PER_REPORT == 0 && !validator->error)
      graph_progress(validator->graph, SHEX_PHASE_VALIDATING, typing->evaluations,
                     &validator->error);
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

bool typing_solve(Validator *validator, GError **error) {
  Typing *typing = &validator->typing;
  for (size_t level = 0; level < typing->strata.count && !validator->error;) {
    Stratum *stratum = &typing->strata.items[level];
    if (!stratum->unsettled.count) {
      level++;
      continue;
    }
    drain(validator, stratum);
    const bool blocked = stratum->blocked.count > 0;
    queue_take_over(&stratum->fresh, &stratum->blocked);
    if (!blocked)
      settle(typing, stratum);
    level = blocked || has_work_below(typing, level) ? 0 : level + 1;
  }
  if (validator->error) {
    g_propagate_error(error, g_steal_pointer(&validator->error));
    validator_forget_verdicts(validator);
    return false;
  }
  if (typing->tracking)
    pairs_tidy_dependencies(&typing->pairs);
  else
    pairs_drop_dependencies(&typing->pairs);
  return true;
}
