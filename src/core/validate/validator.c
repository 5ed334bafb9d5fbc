#include "core/graph/filter.h"
#include "core/validate/validator-private.h"

shex_validator *shex_validator_new(shex_schema *schema, shex_graph *graph) {
  g_return_val_if_fail(schema && graph, NULL);
  Validator *validator = g_new(Validator, 1);
  *validator = (Validator){.schema = shex_schema_ref(schema),
                           .graph = shex_graph_ref(graph),
                           .generation = graph_generation(graph),
                           .typing = typing_new(schema, graph)};
  validator->evaluator = evaluator_new(schema, graph, validator->typing, &validator->actions);
  shex_validator_set_step_budget(validator, SHEX_DEFAULT_STEP_BUDGET);
  validator_prepare(validator); /* a map's selection reads the graph before any question does */
  return validator;
}

void shex_validator_free(shex_validator *validator) {
  if (!validator)
    return;
  inspector_free(validator->inspector);
  evaluator_free(validator->evaluator);
  typing_free(validator->typing);
  actions_clear(&validator->actions);
  shex_graph_unref(validator->graph);
  shex_schema_unref(validator->schema);
  g_free(validator);
}

Graph *validator_graph(const shex_validator *validator) {
  return validator->graph;
}

const shex_schema *validator_schema(const shex_validator *validator) {
  return validator->schema;
}

uint64_t validator_evaluation_count(const shex_validator *validator) {
  return typing_evaluation_count(validator->typing);
}

void shex_validator_set_step_budget(shex_validator *validator, uint64_t steps) {
  g_return_if_fail(validator);
  validator->budget = steps;
  evaluator_set_budget(validator->evaluator, steps);
}

void validator_forget_verdicts(Validator *validator) {
  typing_forget_all(validator->typing);
  actions_forget_outcomes(&validator->actions);
}

static void mention_predicates(Validator *validator) {
  const Terms *terms = validator->schema->document->terms;
  for (TermId id = 1; id < terms_count(terms); id++) {
    if (validator->schema->use_of[id] & USED_FORWARD)
      graph_mention(validator->graph, terms_get(terms, id));
    if (validator->schema->use_of[id] & USED_INVERSE)
      graph_mention_inverse(validator->graph, terms_get(terms, id));
  }
  validator->mentioned = true;
}

void validator_prepare(Validator *validator) {
  if (validator->generation != graph_generation(validator->graph))
    validator_forget_verdicts(validator);
  validator->generation = graph_generation(validator->graph);
  if (!validator->mentioned && graph_heeds_mentions(validator->graph))
    mention_predicates(validator);
}

bool validator_solve(Validator *validator, GError **error) {
  const TripleFilter *filter = graph_filter(validator->graph);
  const bool has_its_triples = !filter || filter->schema == validator->schema ||
                               graph_require_whole(validator->graph, "another schema", error);
  if (has_its_triples && graph_require_plain(validator->graph, error) &&
      typing_solve(validator->typing, validator->evaluator, error))
    return true;
  validator_forget_verdicts(validator);
  return false;
}

void validator_retry_undecided(shex_validator *validator) {
  typing_forget_undecided(validator->typing);
}

static shex_status status_of(Truth truth) {
  if (truth == TRUTH_MAYBE)
    return SHEX_STATUS_UNDECIDED;
  return truth == TRUTH_YES ? SHEX_STATUS_CONFORMANT : SHEX_STATUS_NONCONFORMANT;
}

bool validator_start_question(shex_validator *validator, size_t count, GError **error) {
  validator_prepare(validator);
  if (failed_start_action(validator->evaluator))
    return true;
  validator_retry_undecided(validator);
  return graph_expect(validator->graph, count, error);
}

bool validator_answer(shex_validator *validator, Question *questions, size_t count,
                      GError **error) {
  validator_prepare(validator);
  if (failed_start_action(validator->evaluator)) {
    for (size_t i = 0; i < count; i++)
      questions[i].status = SHEX_STATUS_NONCONFORMANT;
    return true;
  }
  for (size_t i = 0; i < count; i++)
    typing_demand(validator->typing, questions[i].node, questions[i].goal);
  if (!validator_solve(validator, error))
    return false;
  for (size_t i = 0; i < count; i++)
    questions[i].status =
        status_of(typing_look_up(validator->typing, questions[i].node, questions[i].goal).truth);
  return true;
}

bool validator_ask(shex_validator *validator, Question *questions, size_t count, GError **error) {
  return validator_start_question(validator, count, error) &&
         validator_answer(validator, questions, count, error);
}

bool validator_rules_out(shex_validator *validator, TermId node, GoalId goal) {
  uint32_t cursor = 0;
  validator_prepare(validator);
  if (failed_start_action(validator->evaluator))
    return true;
  /* After a change, a pair that seems to fail may rest on pairs that are not settled yet. */
  if (typing_tracks_changes(validator->typing))
    return false;
  graph_trim(validator->graph);
  evaluation_start(validator->evaluator, validator->schema->goals.items[goal].stratum);
  return evaluate_goal(validator->evaluator, node, goal, &cursor) == TRUTH_NO;
}

const Term *validator_descendant(shex_validator *validator, TermId node, GoalId goal) {
  const Schema *schema = validator->schema;
  const Expr *start = schema->goals.items[goal].expr;
  if (start && start->kind == EXPR_REFERENCE)
    goal = start->goal;
  if (goal >= schema->labels.count || !schema->labels.items[goal].children.count)
    return NULL;
  Inspector *inspector = inspector_start(validator);
  const uint32_t choice = inspector_verdict(inspector, node, goal) == TRUTH_YES
                              ? inspector_holding_choice(inspector, goal, (Focus){node, NULL})
                              : NO_CHOICE;
  return inspector_finish(inspector, NULL) && choice != NO_CHOICE
             ? label_term(schema, choice_descendant(schema, goal, choice))
             : NULL;
}

void shex_validator_refresh(shex_validator *validator) {
  g_return_if_fail(validator);
  graph_forget_all(validator->graph);
  validator_forget_verdicts(validator);
}

void validator_track_changes(shex_validator *validator) {
  if (!typing_tracks_changes(validator->typing))
    validator_forget_verdicts(validator);
  typing_track_changes(validator->typing);
}

void validator_note_triple(shex_validator *validator, TermId subject, TermId predicate,
                           TermId object) {
  validator_track_changes(validator);
  validator_prepare(validator);
  graph_forget_triple(validator->graph, subject, predicate, object);
  typing_reopen_node(validator->typing, subject);
  if (validator->schema->use_of[schema_id(validator->evaluator, predicate)] & USED_INVERSE)
    typing_reopen_node(validator->typing, object);
}

bool validator_settle(shex_validator *validator, Questions *changed, GError **error) {
  validator_prepare(validator);
  if (!validator_solve(validator, error))
    return false;
  TypedPairs reopened = {0};
  typing_take_reopened(validator->typing, &reopened);
  for (size_t i = 0; i < reopened.count; i++) {
    const TypedPair pair = reopened.items[i];
    vector_push(changed, (Question){pair.node, pair.goal, status_of(pair.truth)});
  }
  vector_clear(&reopened);
  return true;
}

void shex_validator_set_external_handler(shex_validator *validator, shex_external_func func,
                                         void *user_data, GDestroyNotify destroy) {
  g_return_if_fail(validator);
  actions_drop_external_handler(&validator->actions);
  validator->actions.external = func;
  validator->actions.external_data = user_data;
  validator->actions.destroy_external = destroy;
  validator_forget_verdicts(validator);
}

void shex_validator_add_action_handler(shex_validator *validator, const char *name,
                                       shex_action_func func, void *user_data,
                                       GDestroyNotify destroy) {
  g_return_if_fail(validator && name && func);
  vector_push(&validator->actions.handlers,
              (ActionHandler){g_strdup(name), func, user_data, destroy});
  validator_forget_verdicts(validator);
}

void shex_validator_set_print_handler(shex_validator *validator, shex_print_func func,
                                      void *user_data) {
  g_return_if_fail(validator);
  validator->actions.print = func;
  validator->actions.print_data = user_data;
}
