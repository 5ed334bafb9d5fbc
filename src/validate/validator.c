#include "term/node.h"
#include "validate/tally.h"

shex_validator *shex_validator_new(shex_schema *schema, shex_graph *graph) {
  g_return_val_if_fail(schema && graph, NULL);
  Validator *validator = g_new(Validator, 1);
  *validator = (Validator){.schema = shex_schema_ref(schema),
                           .graph = shex_graph_ref(graph),
                           .terms = graph_terms(graph),
                           .generation = graph_generation(graph),
                           .tester = node_tester_new()};
  shex_validator_set_step_budget(validator, SHEX_DEFAULT_STEP_BUDGET);
  validator_prepare(validator); /* a map's selection reads the graph before any question does */
  return validator;
}

shex_validator *shex_validator_new_for_model(shex_schema *schema, librdf_model *model,
                                             librdf_node *context) {
  g_return_val_if_fail(schema && model, NULL);
  g_autoptr(shex_graph) graph = shex_graph_new_for_model(model, context, SHEX_ACCESS_AUTO);
  return shex_validator_new(schema, graph);
}

void shex_validator_free(shex_validator *validator) {
  if (!validator)
    return;
  if (validator->diagnoses)
    validator->free_diagnoses(validator->diagnoses);
  g_clear_error(&validator->error);
  typing_clear(&validator->typing);
  actions_clear(&validator->actions);
  while (validator->spare_tallies.count)
    tally_free(vector_pop(&validator->spare_tallies));
  vector_clear(&validator->spare_tallies);
  vector_clear(&validator->schema_ids);
  vector_clear(&validator->consulted);
  vector_clear(&validator->choice_bits);
  node_tester_free(validator->tester);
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
  return validator->typing.evaluations;
}

void shex_validator_set_step_budget(shex_validator *validator, uint64_t steps) {
  g_return_if_fail(validator);
  validator->budget = steps ? steps : UINT64_MAX;
  node_tester_set_budget(validator->tester, steps);
}

void validator_forget_verdicts(Validator *validator) {
  validator->version++;
  typing_clear(&validator->typing);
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
  vector_extend(&validator->typing.strata, validator->schema->stratum_count);
}

void validator_retry_undecided(Validator *validator) {
  validator->version += validator->typing.undecided.count > 0;
  typing_forget_undecided(&validator->typing);
}

static shex_status status_of(const Pair *pair) {
  if (pair->truth == TRUTH_MAYBE)
    return SHEX_STATUS_UNDECIDED;
  return pair->truth == TRUTH_YES ? SHEX_STATUS_CONFORMANT : SHEX_STATUS_NONCONFORMANT;
}

bool validator_ask(shex_validator *validator, Question *questions, size_t count, GError **error) {
  const Pairs *pairs = &validator->typing.pairs;
  validator_prepare(validator);
  if (failed_start_action(validator)) {
    for (size_t i = 0; i < count; i++)
      questions[i].status = SHEX_STATUS_NONCONFORMANT;
    return true;
  }
  if (!graph_expect(validator->graph, count, error))
    return false;
  validator_retry_undecided(validator);
  for (size_t i = 0; i < count; i++)
    typing_demand(validator, questions[i].node, questions[i].goal);
  if (!typing_solve(validator, error))
    return false;
  for (size_t i = 0; i < count; i++)
    questions[i].status =
        status_of(pairs_get(pairs, pairs_find(pairs, questions[i].node, questions[i].goal)));
  return true;
}

bool validator_rules_out(shex_validator *validator, TermId node, GoalId goal) {
  uint32_t cursor = 0;
  validator_prepare(validator);
  if (failed_start_action(validator))
    return true;
  /* Whatever is not yet settled after a change could make a failure premature. */
  if (validator->typing.tracking)
    return false;
  graph_trim(validator->graph);
  evaluation_start(validator, validator->schema->goals.items[goal].stratum);
  return evaluate_goal(validator, node, goal, &cursor) == TRUTH_NO;
}

const Term *validator_descendant(shex_validator *validator, TermId node, GoalId goal) {
  const Schema *schema = validator->schema;
  const Expr *start = schema->goals.items[goal].expr;
  if (start && start->kind == EXPR_REFERENCE)
    goal = start->goal;
  if (goal >= schema->labels.count || !schema->labels.items[goal].children.count)
    return NULL;
  validator_prepare(validator);
  typing_demand(validator, node, goal);
  if (!typing_solve(validator, NULL))
    return NULL;
  const Pairs *pairs = &validator->typing.pairs;
  const Pair *pair = pairs_get(pairs, pairs_find(pairs, node, goal));
  if (pair->truth != TRUTH_YES)
    return NULL;
  /* The choice at the cursor is the one that holds, unless one was left undecided. */
  const Choice *choice = &goal_choices(schema, goal)->list.items[pair->cursor];
  const LabelId label = pair->passed_over ? goal : choice->label;
  return label == goal ? NULL : label_term(schema, label);
}

shex_status shex_validator_check(shex_validator *validator, librdf_node *node, const char *label,
                                 shex_match match, GError **error) {
  g_return_val_if_fail(validator && node, SHEX_STATUS_ERROR);
  Question question = {.node = terms_from_node(validator->terms, node)->id};
  return schema_find_goal(validator->schema, label, match, &question.goal, error) &&
                 validator_ask(validator, &question, 1, error)
             ? question.status
             : SHEX_STATUS_ERROR;
}

void shex_validator_refresh(shex_validator *validator) {
  g_return_if_fail(validator);
  graph_forget_all(validator->graph);
  validator_forget_verdicts(validator);
}

void validator_track_changes(shex_validator *validator) {
  if (!validator->typing.tracking)
    validator_forget_verdicts(validator);
  validator->typing.tracking = true;
}

void validator_note_triple(shex_validator *validator, TermId subject, TermId predicate,
                           TermId object) {
  validator_track_changes(validator);
  validator_prepare(validator);
  validator->version++;
  graph_forget_triple(validator->graph, subject, predicate, object);
  typing_reopen_node(validator, subject);
  if (validator->schema->use_of[schema_id(validator, predicate)] & USED_INVERSE)
    typing_reopen_node(validator, object);
}

void shex_validator_note_change(shex_validator *validator, librdf_statement *statement) {
  g_return_if_fail(validator && statement && librdf_statement_is_complete(statement));
  const TermId subject = terms_from_node(validator->terms, statement->subject)->id;
  const TermId predicate = terms_from_node(validator->terms, statement->predicate)->id;
  const TermId object = terms_from_node(validator->terms, statement->object)->id;
  validator_note_triple(validator, subject, predicate, object);
}

bool validator_settle(shex_validator *validator, Questions *changed, GError **error) {
  Typing *typing = &validator->typing;
  validator_prepare(validator);
  if (!typing_solve(validator, error))
    return false;
  for (size_t i = 0; i < typing->reopened.count; i++) {
    Pair *pair = pairs_get(&typing->pairs, typing->reopened.items[i]);
    pair->reopened = false;
    vector_push(changed, (Question){pair->node, pair->goal, status_of(pair)});
  }
  typing->reopened.count = 0;
  return true;
}
