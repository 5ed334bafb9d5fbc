#include "core/compile/narrow.h"
#include "core/validate/division.h"
#include "core/validate/match.h"
#include "core/validate/validator-private.h"

struct Inspector {
  Validator *validator;
  Evaluator *evaluator;
  Diagnoses *diagnoses;
  void (*free_diagnoses)(Diagnoses *diagnoses);
  uint64_t version; /* of the typing that the diagnoses are about */
};

static void drop_diagnoses(Inspector *inspector) {
  if (inspector->diagnoses)
    inspector->free_diagnoses(g_steal_pointer(&inspector->diagnoses));
}

void inspector_free(Inspector *inspector) {
  if (!inspector)
    return;
  drop_diagnoses(inspector);
  evaluator_free(inspector->evaluator);
  g_free(inspector);
}

Inspector *inspector_start(shex_validator *validator) {
  validator_prepare(validator);
  if (!validator->inspector) {
    validator->inspector = g_new0(Inspector, 1);
    validator->inspector->validator = validator;
    validator->inspector->evaluator =
        evaluator_new(validator->schema, validator->graph, validator->typing, &validator->actions);
  }
  Inspector *inspector = validator->inspector;
  evaluator_set_budget(inspector->evaluator, validator->budget);
  evaluation_start(inspector->evaluator, ABOVE_ALL_STRATA);
  if (inspector->version != typing_version(validator->typing))
    drop_diagnoses(inspector);
  inspector->version = typing_version(validator->typing);
  return inspector;
}

bool inspector_has_failed(const Inspector *inspector) {
  return inspector->evaluator->error != NULL;
}

bool inspector_finish(Inspector *inspector, GError **error) {
  if (!inspector_has_failed(inspector))
    return true;
  g_propagate_error(error, g_steal_pointer(&inspector->evaluator->error));
  validator_forget_verdicts(inspector->validator);
  return false;
}

const Schema *inspector_schema(const Inspector *inspector) {
  return inspector->evaluator->schema;
}

Graph *inspector_graph(const Inspector *inspector) {
  return inspector->evaluator->graph;
}

uint64_t inspector_budget(const Inspector *inspector) {
  return inspector->evaluator->budget;
}

NodeTester *inspector_tester(const Inspector *inspector) {
  return inspector->evaluator->tester;
}

const Term *inspector_term(const Inspector *inspector, TermId id) {
  return terms_get(inspector->evaluator->terms, id);
}

const Slot *inspector_slot(Inspector *inspector, const ShapePlan *plan, TermId predicate) {
  return plan_find_slot(plan, schema_id(inspector->evaluator, predicate));
}

bool inspector_arcs(Inspector *inspector, Request request, Arcs *arcs) {
  Evaluator *evaluator = inspector->evaluator;
  if (!evaluator->error &&
      graph_arcs_now(evaluator->graph, request, arcs, &evaluator->error) == FETCH_READY)
    return true;
  *arcs = (Arcs){0};
  return false;
}

static PairView look_up(const Inspector *inspector, TermId node, GoalId goal) {
  return typing_look_up(inspector->validator->typing, node, goal);
}

Truth inspector_verdict(Inspector *inspector, TermId node, GoalId goal) {
  if (inspector_has_failed(inspector))
    return TRUTH_MAYBE;
  const PairView known = look_up(inspector, node, goal);
  if (known.settled)
    return known.truth;
  typing_demand(inspector->validator->typing, node, goal);
  return validator_solve(inspector->validator, &inspector->evaluator->error)
             ? look_up(inspector, node, goal).truth
             : TRUTH_MAYBE;
}

const UndecidedCause *inspector_why_undecided(const Inspector *inspector, TermId node,
                                              GoalId goal) {
  return typing_why_undecided(inspector->validator->typing, look_up(inspector, node, goal).id);
}

PairId inspector_find_pair(const Inspector *inspector, TermId node, GoalId goal) {
  return look_up(inspector, node, goal).id;
}

uint32_t inspector_failure_depth(const Inspector *inspector, TermId node, GoalId goal) {
  const PairView pair = look_up(inspector, node, goal);
  return pair.truth == TRUTH_NO ? pair.depth : 0;
}

/* Fetches and settles what the last evaluation put off. If this returns true, repeat that. */
static bool catch_up(Inspector *inspector) {
  Evaluator *evaluator = inspector->evaluator;
  if (evaluator->error || !evaluation_postponed(evaluator))
    return false;
  typing_demand_needed(inspector->validator->typing, evaluator);
  return graph_flush(evaluator->graph, &evaluator->error) &&
         validator_solve(inspector->validator, &evaluator->error);
}

Truth inspector_truth(Inspector *inspector, const Expr *expr, Focus focus) {
  Truth truth = TRUTH_MAYBE;
  do {
    evaluation_start(inspector->evaluator, ABOVE_ALL_STRATA);
    truth = evaluate(inspector->evaluator, expr, focus);
  } while (truth == TRUTH_MAYBE && catch_up(inspector));
  return truth;
}

Truth inspector_match(Inspector *inspector, const ShapePlan *plan, Focus focus) {
  Truth truth = TRUTH_MAYBE;
  do {
    evaluation_start(inspector->evaluator, ABOVE_ALL_STRATA);
    truth = match_plan(inspector->evaluator, plan, focus);
  } while (truth == TRUTH_MAYBE && catch_up(inspector));
  return truth;
}

NodeOutcome inspector_test_node(Inspector *inspector, const Expr *expr, TermId node) {
  return node_test_run(expr->test, inspector->evaluator->tester, inspector_term(inspector, node));
}

static Candidacy make_entry(Inspector *inspector, const ShapePlan *plan, TermId node, Item item,
                            Numbers *candidates) {
  const Slot *slot = inspector_slot(inspector, plan, item.arc.predicate);
  const uint32_t first = (uint32_t)candidates->count;
  for (size_t i = 0; slot && i < slot->leaves.count; i++) {
    const Clause *constraint = plan->steps.items[slot->leaves.items[i]].clause;
    if (item_faces(&item, constraint) &&
        evaluate_constraint(inspector->evaluator, constraint, node, &item.arc) != TRUTH_NO)
      vector_push(candidates, slot->leaves.items[i]);
  }
  return (Candidacy){item, slot, first, (uint32_t)candidates->count - first};
}

void inspector_list_entries(Inspector *inspector, const ShapePlan *plan, Focus focus,
                            Entries *entries, Numbers *candidates) {
  Items own = {0};
  const Items *items = focus.share ? focus.share : &own;
  do {
    evaluation_start(inspector->evaluator, ABOVE_ALL_STRATA);
    own.count = entries->count = candidates->count = 0;
    if (!focus.share)
      read_items(inspector->evaluator, plan, focus.node, &own);
    for (size_t i = 0; i < items->count; i++)
      vector_push(entries, make_entry(inspector, plan, focus.node, items->items[i], candidates));
  } while (catch_up(inspector));
  vector_clear(&own);
}

/* A second look disagrees with the typing only at a limit, or if the data has changed.
 */
static void fail_to_repeat(Inspector *inspector, TermId node) {
  if (inspector_has_failed(inspector))
    return;
  g_autofree char *name = shex_term_to_string(inspector_term(inspector, node));
  fail(&inspector->evaluator->error, SHEX_CODE_LIMIT,
       "the match of %s cannot be found again: the step budget is too low for that, or the data "
       "has changed",
       name);
}

uint32_t inspector_holding_choice(Inspector *inspector, GoalId goal, Focus focus) {
  const Choices *choices = goal_choices(inspector_schema(inspector), goal);
  uint32_t first = 0;
  if (!focus.share && inspector_verdict(inspector, focus.node, goal) == TRUTH_YES) {
    const PairView pair = look_up(inspector, focus.node, goal);
    if (!pair.passed_over)
      return pair.choice;
    first = pair.choice;
  }
  for (uint32_t i = first; i < choices->list.count; i++)
    if (inspector_truth(inspector, choices->list.items[i].expr, focus) == TRUTH_YES)
      return i;
  fail_to_repeat(inspector, focus.node);
  return NO_CHOICE;
}

const Expr *inspector_holding_operand(Inspector *inspector, const Expr *any, Focus focus) {
  for (size_t i = 0; i < any->operands.count; i++)
    if (inspector_truth(inspector, any->operands.items[i], focus) == TRUTH_YES)
      return any->operands.items[i];
  fail_to_repeat(inspector, focus.node);
  return NULL;
}

void division_clear(Division *division) {
  return_plan(division->loan);
  vector_clear(&division->entries);
  vector_clear(&division->candidates);
  vector_clear(&division->leaves);
}

bool inspector_list_triples(Inspector *inspector, const Expr *shape, Focus focus,
                            Division *division) {
  division->node = focus.node;
  division->loan.plan = whole_plan(inspector_schema(inspector), shape);
  while (!division->loan.plan) {
    evaluation_start(inspector->evaluator, ABOVE_ALL_STRATA);
    if (!borrow_narrowed_plan(inspector->evaluator, shape, focus, &division->loan) &&
        !catch_up(inspector))
      return false;
  }
  inspector_list_entries(inspector, division->loan.plan, focus, &division->entries,
                         &division->candidates);
  return !inspector_has_failed(inspector);
}

/* Returns whether some triple has a choice, which takes a search. */
static bool give_to_first_candidates(Division *division) {
  bool contested = false;
  for (size_t i = 0; i < division->entries.count; i++) {
    const Candidacy *entry = &division->entries.items[i];
    vector_push(&division->leaves,
                entry->count ? division->candidates.items[entry->first] : NO_STEP);
    contested |= entry->count > 1;
  }
  return contested;
}

bool inspector_divide(Inspector *inspector, const Expr *shape, Focus focus, Division *division) {
  const bool listed = inspector_list_triples(inspector, shape, focus, division);
  if (listed && !give_to_first_candidates(division))
    return true;
  Truth truth = TRUTH_MAYBE;
  for (bool again = listed; again; again = truth == TRUTH_MAYBE && catch_up(inspector)) {
    evaluation_start(inspector->evaluator, ABOVE_ALL_STRATA);
    truth = divide_entries(inspector->evaluator, division->loan.plan, focus.node,
                           &division->entries, division->leaves.items);
  }
  if (truth != TRUTH_YES)
    fail_to_repeat(inspector, focus.node);
  return truth == TRUTH_YES;
}

void division_share(const Division *division, const Restriction *restriction, Items *share) {
  const Step *steps = division->loan.plan->steps.items;
  share->count = 0;
  for (size_t i = 0; i < division->entries.count; i++)
    if (division->leaves.items[i] != NO_STEP &&
        restriction->sees[steps[division->leaves.items[i]].part])
      vector_push(share, division->entries.items[i].item);
}

void inspector_report_progress(Inspector *inspector) {
  Evaluator *evaluator = inspector->evaluator;
  if (!evaluator->error)
    graph_progress(evaluator->graph, SHEX_PHASE_VALIDATING,
                   typing_evaluation_count(evaluator->typing), &evaluator->error);
}

const Bits *inspector_filter_choices(Inspector *inspector, const ChoiceFilter *filter,
                                     TermId node) {
  return filter_choices(inspector->evaluator, filter, node);
}

const SemAct *inspector_failed_action(Inspector *inspector, const SemActs *actions, TermId node,
                                      const Clause *constraint, Arc arc) {
  return run_actions(inspector->evaluator, actions, node, constraint, arc);
}

const SemAct *inspector_failed_start_action(Inspector *inspector) {
  return failed_start_action(inspector->evaluator);
}

void inspector_suppose(Inspector *inspector, GHashTable *pairs) {
  inspector->evaluator->supposed = pairs;
}

Diagnoses *inspector_diagnoses(const Inspector *inspector) {
  return inspector->diagnoses;
}

void inspector_keep_diagnoses(Inspector *inspector, Diagnoses *diagnoses,
                              void (*free_diagnoses)(Diagnoses *diagnoses)) {
  drop_diagnoses(inspector);
  inspector->diagnoses = diagnoses;
  inspector->free_diagnoses = free_diagnoses;
}
