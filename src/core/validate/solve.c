/* Works off the typing's queues. typing.c tells the states, and the invariants T1 to T6.
 *
 * Where many pairs are queued and the graph is in memory, they are evaluated in a round (round.h),
 * all under the truths that the round began with. That is sound, since by T1 and T4 those truths
 * are not too low. The dependencies of the whole round are recorded before any of its failures
 * wakes a dependent, so T5 holds again at its end. */
#include "core/base/debug.h"
#include "core/validate/round.h"
#include "core/validate/typing-private.h"

enum { EVALUATIONS_PER_REPORT = 1 << 9, LIGHT_ARCS = 32 };

typedef struct {
  Typing *typing;
  Evaluator *evaluator;
  uint32_t level; /* of the stratum at hand */
  Stratum *stratum;
  Round *round; /* NULL until one is needed */
  Outcome *outcomes;
} Solver;

static uint8_t weight_of(uint64_t arcs_read) {
  if (arcs_read < LIGHT_ARCS)
    return 0;
  return (uint8_t)MIN((g_bit_storage(arcs_read / LIGHT_ARCS) + 1) / 3, WEIGHT_COUNT - 1);
}

/* Assumptions can make a search harder than the truth does, so a pair that runs out of steps
 * while it rests on some gets a second try, after all other work. */
static bool deserves_second_try(const Evaluator *evaluator, const Pair *pair) {
  return evaluator->now.steps > evaluator->budget && evaluator->consulted.count && !pair->deferred;
}

static const Pair *queued_pair(const Solver *solver, PairId id) {
  const Pair *pair = pairs_get(&solver->typing->pairs, id);
  assert_invariant("T2", pair->queued && !pair->settled &&
                             level_of(solver->typing, pair->goal) == solver->level);
  return pair;
}

static void evaluate_alone(const Solver *solver, PairId id) {
  Typing *typing = solver->typing;
  Evaluator *evaluator = solver->evaluator;
  Stratum *stratum = solver->stratum;
  const Evaluation *now = &evaluator->now;
  const Pair *before = queued_pair(solver, id);
  uint32_t cursor = before->cursor;
  evaluation_start(evaluator, solver->level);
  const Truth truth = evaluate_goal(evaluator, before->node, before->goal, &cursor);
  if (evaluator->needed.count)
    typing_demand_needed(typing, evaluator);
  Pair *pair = pairs_get(&typing->pairs, id);
  pair->weight = weight_of(now->arcs_read);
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
  typing_record_dependencies(typing, id, evaluator->consulted.items, evaluator->consulted.count);
  if (!falls)
    return;
  if (truth == TRUTH_NO)
    typing_fail(typing, id, now->nearest_failure);
  else
    typing_leave_undecided(typing, id, now->cause);
  typing_wake_dependents(typing, &id, 1);
}

static void apply_outcome(const Solver *solver, const Outcome *outcome) {
  Typing *typing = solver->typing;
  const Consulted *others = round_get_pairs(solver->round, outcome);
  Pair *pair = pairs_get(&typing->pairs, outcome->id);
  pair->weight = weight_of(outcome->arcs_read);
  pair->cursor = outcome->cursor;
  if (outcome->kind == OUTCOME_BLOCKED) {
    vector_push(&solver->stratum->blocked, outcome->id);
    for (size_t i = 0; i < outcome->count; i++)
      typing_demand(typing, others[i].node, others[i].goal);
    return;
  }
  pair->passed_over = outcome->passed_over;
  pair->queued = false;
  if (outcome->kind == OUTCOME_FAILS)
    typing_fail(typing, outcome->id, outcome->nearest_failure);
  else
    typing_record_dependencies(typing, outcome->id, others, outcome->count);
}

static void fetch_consulted_ahead(const Solver *solver, const Outcome *outcome) {
  const Consulted *others = round_get_pairs(solver->round, outcome);
  for (size_t i = 0; i < outcome->count; i++)
    __builtin_prefetch(pairs_get(&solver->typing->pairs, others[i].pair), 1);
}

static void apply_outcomes(const Solver *solver, size_t count) {
  enum { AHEAD = 8 };
  PairId failed[LARGEST_ROUND];
  size_t failures = 0;
  for (size_t i = 0; i < count; i++) {
    const Outcome *outcome = &solver->outcomes[i];
    if (i + AHEAD < count)
      fetch_consulted_ahead(solver, outcome + AHEAD);
    if (outcome->kind != OUTCOME_NONE)
      apply_outcome(solver, outcome);
    if (outcome->kind == OUTCOME_FAILS)
      failed[failures++] = outcome->id;
  }
  typing_wake_dependents(solver->typing, failed, failures);
}

static void evaluate_round(Solver *solver, const PairId *ids, size_t count) {
  if (!solver->round) {
    solver->round = round_new(solver->evaluator);
    solver->outcomes = g_new(Outcome, LARGEST_ROUND);
  }
  Outcome *outcomes = solver->outcomes;
  for (size_t i = 0; i < count; i++) {
    const Pair *pair = queued_pair(solver, ids[i]);
    outcomes[i] = (Outcome){ids[i], pair->node, pair->goal, .cursor = pair->cursor};
  }
  round_run(solver->round, solver->level, outcomes, count);
  if (solver->evaluator->error)
    return;
  apply_outcomes(solver, count);
  for (size_t i = 0; i < count && !solver->evaluator->error; i++)
    if (outcomes[i].kind == OUTCOME_NONE)
      evaluate_alone(solver, outcomes[i].id);
}

/* Returns how many pairs it has evaluated. */
static size_t evaluate_next(Solver *solver, bool may_use_rounds) {
  Typing *typing = solver->typing;
  const PairId *ids = NULL;
  const size_t count =
      may_use_rounds
          ? stratum_take_many(solver->stratum, typing->schema->smallest_round, LARGEST_ROUND, &ids)
          : 0;
  if (count) {
    evaluate_round(solver, ids, count);
    return count;
  }
  const PairId id = stratum_take(solver->stratum, typing->graph, &solver->evaluator->error);
  if (id)
    evaluate_alone(solver, id);
  return id != NO_PAIR;
}

static void drain(Solver *solver) {
  Typing *typing = solver->typing;
  GError **error = &solver->evaluator->error;
  const bool may_use_rounds = !typing->tracking && graph_arcs_at_hand(typing->graph);
  for (size_t count; !*error && (count = evaluate_next(solver, may_use_rounds));) {
    if (!may_use_rounds)
      graph_trim(typing->graph);
    typing->evaluations += count;
    if (typing->evaluations % EVALUATIONS_PER_REPORT < count && !*error)
      graph_progress(typing->graph, SHEX_PHASE_VALIDATING, typing->evaluations, error);
  }
}

/* Evaluates a pair again as a check, unless that would ask a source or call a handler. */
static bool still_holds(const Solver *solver, const Pair *pair) {
  uint32_t cursor = pair->cursor;
  if (pair->passed_over || graph_heeds_mentions(solver->typing->graph))
    return true;
  evaluation_start(solver->evaluator, solver->level);
  return evaluate_goal(solver->evaluator, pair->node, pair->goal, &cursor) != TRUTH_NO;
}

static void settle(const Solver *solver) {
  Typing *typing = solver->typing;
  while (solver->stratum->unsettled.count) {
    const PairId id = vector_pop(&solver->stratum->unsettled);
    Pair *pair = pairs_get(&typing->pairs, id);
    assert_invariant("T2", !pair->queued);
    assert_invariant("T3", !pair->settled);
    assert_invariant("T5", pair->truth != TRUTH_YES || still_holds(solver, pair));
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

static void solve_strata(Solver *solver) {
  Typing *typing = solver->typing;
  while (solver->level < typing->strata.count && !solver->evaluator->error) {
    solver->stratum = &typing->strata.items[solver->level];
    if (!solver->stratum->unsettled.count) {
      solver->level++;
      continue;
    }
    drain(solver);
    const bool blocked = stratum_unblock(solver->stratum);
    if (!blocked && !solver->evaluator->error)
      settle(solver);
    solver->level = blocked || has_work_below(typing, solver->level) ? 0 : solver->level + 1;
  }
}

bool typing_solve(Typing *typing, Evaluator *evaluator, GError **error) {
  Solver solver = {.typing = typing, .evaluator = evaluator};
  solve_strata(&solver);
  g_clear_pointer(&solver.round, round_free);
  g_free(solver.outcomes);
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
