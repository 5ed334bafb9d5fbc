/* What an evaluation draws on: its budget, the graph, and the typing. */
#include "validate/engine.h"

enum { STEPS_PER_REPORT = 1 << 21 };

void evaluation_start(Validator *validator, uint32_t stratum) {
  validator->now = (Evaluation){.stratum = stratum, .nearest_failure = UINT32_MAX};
  validator->consulted.count = 0;
}

Truth evaluation_give_up(Validator *validator, UndecidedKind kind, TermId node, const Expr *expr) {
  validator->now.cause = (UndecidedCause){kind, node, expr};
  return TRUTH_MAYBE;
}

bool evaluation_spend(Validator *validator, uint64_t steps) {
  const uint64_t before = validator->now.steps;
  validator->now.steps += steps;
  if (before / STEPS_PER_REPORT != validator->now.steps / STEPS_PER_REPORT && !validator->error)
    graph_progress(validator->graph, SHEX_PHASE_VALIDATING, validator->typing.evaluations,
                   &validator->error);
  return validator->now.steps <= validator->budget && !validator->error;
}

Truth evaluation_fetch(Validator *validator, Request request, Arcs *arcs) {
  *arcs = (Arcs){0};
  if (validator->error)
    return TRUTH_MAYBE;
  const Fetch fetch = graph_arcs(validator->graph, request, arcs, &validator->error);
  validator->now.waiting += fetch == FETCH_PENDING;
  if (fetch == FETCH_UNKNOWABLE)
    return evaluation_give_up(validator, UNDECIDED_SOURCE, request.node, NULL);
  return fetch == FETCH_READY ? TRUTH_YES : TRUTH_MAYBE;
}

TermId look_up_schema_id(Validator *validator, TermId id) {
  const Term *own =
      terms_find_foreign(validator->schema->document->terms, terms_get(validator->terms, id));
  vector_extend(&validator->schema_ids, (size_t)id + 1);
  validator->schema_ids.items[id] = (own ? own->id : NO_TERM) + 1;
  return own ? own->id : NO_TERM;
}

bool evaluation_catch_up(Validator *validator) {
  if (validator->error || !evaluation_postponed(validator))
    return false;
  GError *error = NULL;
  if (graph_flush(validator->graph, &error) && typing_solve(validator, &error))
    return true;
  validator->error = error;
  return false;
}
