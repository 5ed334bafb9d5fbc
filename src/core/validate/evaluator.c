/* What an evaluation uses: its budget, the graph, and the typing. */
#include "core/base/debug.h"
#include "core/validate/local.h"
#include "core/validate/plan-cache.h"
#include "core/validate/tally.h"

enum { STEPS_PER_REPORT = 1 << 21 };

Evaluator *evaluator_new(const Schema *schema, Graph *graph, const Typing *typing,
                         Actions *actions) {
  Evaluator *evaluator = g_new(Evaluator, 1);
  *evaluator = (Evaluator){.schema = schema,
                           .graph = graph,
                           .terms = graph_terms(graph),
                           .typing = typing,
                           .actions = actions,
                           .tester = node_tester_new()};
  evaluator_set_budget(evaluator, SHEX_DEFAULT_STEP_BUDGET);
  return evaluator;
}

Evaluator *evaluator_new_helper(const Evaluator *model) {
  Evaluator *helper = evaluator_new(model->schema, model->graph, model->typing, model->actions);
  evaluator_set_budget(helper, model->budget == UINT64_MAX ? 0 : model->budget);
  helper->is_helper = true;
  return helper;
}

void evaluator_free(Evaluator *evaluator) {
  g_clear_error(&evaluator->error);
  while (evaluator->spare_tallies.count)
    tally_free(vector_pop(&evaluator->spare_tallies));
  vector_clear(&evaluator->spare_tallies);
  vector_clear(&evaluator->schema_ids);
  vector_clear(&evaluator->consulted);
  vector_clear(&evaluator->needed);
  vector_clear(&evaluator->choice_bits);
  local_truths_free(evaluator->locals);
  plan_cache_free(evaluator->plans);
  node_tester_free(evaluator->tester);
  g_free(evaluator);
}

void evaluator_set_budget(Evaluator *evaluator, uint64_t steps) {
  evaluator->budget = steps ? steps : UINT64_MAX;
  /* A tentative evaluation gets few steps, since it is done all over again if it runs out. */
  evaluator->tentative_budget = MIN(evaluator->budget, SHEX_DEFAULT_STEP_BUDGET) / 64;
  node_tester_set_budget(evaluator->tester, steps);
}

void evaluation_start(Evaluator *evaluator, uint32_t stratum) {
  evaluator->now = (Evaluation){.stratum = stratum,
                                .budget = evaluator->budget,
                                .nearest_failure = UINT32_MAX,
                                .tracking = typing_tracks_changes(evaluator->typing)};
  evaluator->at_hand = graph_arcs_at_hand(evaluator->graph);
  evaluator->has_incoming = graph_has_incoming_at_hand(evaluator->graph);
  evaluator->consulted.count = evaluator->needed.count = 0;
}

Truth evaluation_give_up(Evaluator *evaluator, UndecidedKind kind, TermId node, const Expr *expr) {
  evaluator->now.cause = (UndecidedCause){kind, node, expr};
  return TRUTH_MAYBE;
}

bool evaluation_spend(Evaluator *evaluator, uint64_t steps) {
  const uint64_t before = evaluator->now.steps;
  evaluator->now.steps += steps;
  if (before / STEPS_PER_REPORT != evaluator->now.steps / STEPS_PER_REPORT && !evaluator->error &&
      !evaluator->is_helper)
    graph_progress(evaluator->graph, SHEX_PHASE_VALIDATING,
                   typing_evaluation_count(evaluator->typing), &evaluator->error);
  return evaluator->now.steps <= evaluator->now.budget && !evaluator->error;
}

Truth evaluation_consult(Evaluator *evaluator, TermId node, GoalId goal) {
  Evaluation *now = &evaluator->now;
  const PairView pair = typing_look_up(evaluator->typing, node, goal);
  assert_invariant("T5", !now->is_local);
  assert_invariant("T4", evaluator->schema->goals.items[goal].stratum <= now->stratum);
  if (!pair.id && evaluator->schema->goals.items[goal].is_local) {
    const Truth truth = decide_locally(evaluator, node, goal);
    if (truth == TRUTH_YES)
      return truth;
    /* The inspector needs the pairs that fail, for reasons. */
    if (truth == TRUTH_NO && now->stratum != ABOVE_ALL_STRATA) {
      now->nearest_failure = 0;
      return truth;
    }
  }
  if (!pair.settled && evaluator->schema->goals.items[goal].stratum < now->stratum) {
    if (!pair.id)
      vector_push(&evaluator->needed, (Consulted){node, goal, NO_PAIR});
    now->blocked++;
    return TRUTH_MAYBE;
  }
  if (!pair.id) {
    /* The typing makes the pair only if the choice that assumes it passes its other checks. */
    vector_push(&evaluator->consulted, (Consulted){node, goal, NO_PAIR});
    return TRUTH_YES;
  }
  if (G_UNLIKELY(evaluator->supposed) &&
      g_hash_table_contains(evaluator->supposed, GUINT_TO_POINTER(pair.id)))
    return TRUTH_YES;
  if (now->tracking || (!pair.settled && pair.truth != TRUTH_NO))
    vector_push(&evaluator->consulted, (Consulted){node, goal, pair.id});
  if (pair.truth == TRUTH_NO)
    now->nearest_failure = MIN(now->nearest_failure, pair.depth);
  else if (pair.truth == TRUTH_MAYBE)
    now->cause = *typing_why_undecided(evaluator->typing, pair.id);
  return pair.truth;
}

Truth evaluation_fetch(Evaluator *evaluator, Request request, Arcs *arcs) {
  *arcs = (Arcs){0};
  if (evaluator->error)
    return TRUTH_MAYBE;
  if (evaluator->now.is_tentative && !evaluator->has_incoming) {
    evaluator->now.needs_caller = true;
    return TRUTH_MAYBE;
  }
  const Fetch fetch = graph_arcs(evaluator->graph, request, arcs, &evaluator->error);
  evaluator->now.waiting += fetch == FETCH_PENDING;
  if (fetch == FETCH_UNKNOWABLE)
    return evaluation_give_up(evaluator, UNDECIDED_SOURCE, request.node, NULL);
  return fetch == FETCH_READY ? TRUTH_YES : TRUTH_MAYBE;
}

TermId look_up_schema_id(Evaluator *evaluator, TermId id) {
  const Term *own =
      terms_find_foreign(evaluator->schema->document->terms, terms_get(evaluator->terms, id));
  vector_extend(&evaluator->schema_ids, (size_t)id + 1);
  evaluator->schema_ids.items[id] = (own ? own->id : NO_TERM) + 1;
  return own ? own->id : NO_TERM;
}
