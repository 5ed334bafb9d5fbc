/* Shape expressions on one node, in three-valued logic. Other nodes are reached through the
 * typing alone, so the recursion here follows the schema and never the data. */
#include "validate/match.h"

/* A restriction evaluates references in place, so those can nest deeper than any schema text. */
enum { DEEPEST_NESTING = 3000, STEPS_PER_REFERENCE = 8, STEPS_PER_PLANNED = 16 };

static Truth evaluate_node_test(Validator *validator, const Expr *expr, TermId node) {
  const NodeOutcome outcome =
      node_test_run(expr->test, validator->tester, terms_get(validator->terms, node));
  if (outcome == NODE_UNDECIDED)
    return evaluation_give_up(validator, UNDECIDED_PATTERN, node, expr);
  return outcome == NODE_PASSES && actions_succeed(validator, &expr->source->actions, node)
             ? TRUTH_YES
             : TRUTH_NO;
}

/* In a hierarchy thousands deep, making the plans is the work that has to be bounded. */
static Truth match_rationed(Validator *validator, const Expr *shape, Focus focus) {
  if (!evaluation_spend(validator, 0))
    return evaluation_give_up(validator, UNDECIDED_STEPS, focus.node, shape);
  ShapePlan *own = NULL;
  const ShapePlan *plan = rationed_plan(validator->schema, shape, &own);
  const Truth truth = match_plan(validator, plan, focus);
  evaluation_spend(validator, plan_size(plan) * STEPS_PER_PLANNED);
  plan_free(own);
  return truth;
}

static Truth evaluate_shape(Validator *validator, const Expr *shape, Focus focus) {
  const ShapePlan *plan = shape->plan;
  if (G_UNLIKELY(!plan) && !plan_is_rationed(validator->schema, shape))
    plan = shape_plan(validator->schema, shape);
  const Truth truth =
      plan ? match_plan(validator, plan, focus) : match_rationed(validator, shape, focus);
  return truth == TRUTH_YES && !actions_succeed(validator, &shape->source->actions, focus.node)
             ? TRUTH_NO
             : truth;
}

Truth evaluate_all(Validator *validator, Exprs exprs, Focus focus) {
  Truth all = TRUTH_YES;
  for (size_t i = 0; i < exprs.count && all != TRUTH_NO; i++) {
    const Truth truth = evaluate(validator, exprs.items[i], focus);
    all = MIN(all, truth);
  }
  return all;
}

/* It stops at an operand that was put off, which may make the others needless. */
static Truth evaluate_any(Validator *validator, Exprs exprs, Focus focus) {
  const uint32_t postponed = evaluation_postponed(validator);
  Truth any = TRUTH_NO;
  for (size_t i = 0; i < exprs.count && any != TRUTH_YES; i++) {
    const Truth truth = evaluate(validator, exprs.items[i], focus);
    any = MAX(any, truth);
    if (truth == TRUTH_MAYBE && evaluation_postponed(validator) != postponed)
      break;
  }
  return any;
}

/* The typing speaks of whole neighbourhoods, so it cannot answer for a share of one. */
static Truth evaluate_on_share(Validator *validator, const Expr *reference, Focus focus) {
  const Choices *choices = goal_choices(validator->schema, reference->goal);
  Truth any = TRUTH_NO;
  for (size_t i = 0; i < choices->list.count && any != TRUTH_YES; i++) {
    if (!evaluation_spend(validator, STEPS_PER_REFERENCE))
      return evaluation_give_up(validator, UNDECIDED_STEPS, focus.node, reference);
    const Truth truth = evaluate(validator, choices->list.items[i].expr, focus);
    any = MAX(any, truth);
  }
  return any;
}

static Truth evaluate_reference(Validator *validator, const Expr *expr, Focus focus) {
  if (expr->direct)
    return expr->direct->kind == EXPR_NODE ? evaluate_node_test(validator, expr->direct, focus.node)
                                           : TRUTH_YES;
  return focus.share ? evaluate_on_share(validator, expr, focus)
                     : typing_consult(validator, focus.node, expr->goal);
}

static Truth evaluate_by_kind(Validator *validator, const Expr *expr, Focus focus) {
  switch (expr->kind) {
  case EXPR_OR:
    return evaluate_any(validator, expr->operands, focus);
  case EXPR_AND:
    return evaluate_all(validator, expr->operands, focus);
  case EXPR_NOT:
    return TRUTH_YES - evaluate(validator, expr->operands.items[0], focus);
  case EXPR_NODE:
    return evaluate_node_test(validator, expr, focus.node);
  case EXPR_SHAPE:
    return evaluate_shape(validator, expr, focus);
  case EXPR_EXTERNAL:
    return evaluate_external(validator, expr, focus.node);
  case EXPR_REFERENCE:
  case EXPR_NESTED:
    break;
  }
  return evaluate_reference(validator, expr, focus);
}

Truth evaluate(Validator *validator, const Expr *expr, Focus focus) {
  if (G_UNLIKELY(validator->now.nesting == DEEPEST_NESTING))
    return evaluation_give_up(validator, UNDECIDED_DEPTH, focus.node, expr);
  validator->now.nesting++;
  const Truth truth = evaluate_by_kind(validator, expr, focus);
  validator->now.nesting--;
  return truth;
}

Truth evaluate_constraint(Validator *validator, const Clause *constraint, TermId node,
                          const Arc *arc) {
  const Expr *value = constraint->value;
  Truth truth = TRUTH_YES;
  if (value && value->kind == EXPR_NODE)
    truth = evaluate_node_test(validator, value, arc->value);
  else if (value)
    truth = evaluate(validator, value, (Focus){arc->value, NULL});
  const SemActs *actions = &constraint->source->actions;
  if (G_UNLIKELY(actions->count) && truth == TRUTH_YES &&
      run_actions(validator, actions, node, constraint, *arc))
    return TRUTH_NO;
  return truth;
}

const Bits *filter_choices(Validator *validator, const ChoiceFilter *filter, TermId node) {
  const Request request = {node, choice_filter_has_closed(filter) ? ARCS_OUT : ARCS_MENTIONED,
                           NO_TERM};
  Arcs arcs;
  if (evaluation_read(validator, request, &arcs) != TRUTH_YES)
    return NULL;
  const size_t words = choice_filter_words(filter);
  vector_extend(&validator->choice_bits, words * 2);
  const ChoiceSets sets = {validator->choice_bits.items, validator->choice_bits.items + words};
  choice_filter_start(filter, sets);
  for (uint32_t i = 0; i < arcs.count; i++)
    choice_filter_apply(filter, sets, schema_id(validator, arcs.items[i].predicate),
                        terms_get(validator->terms, arcs.items[i].value));
  for (size_t i = 0; i < words; i++)
    sets.admitted[i] &= sets.unlocked[i];
  return sets.admitted;
}

/* A failure under assumptions is a failure without them, so those need not be looked into. */
static void discard_consulted(Validator *validator, size_t first) {
  size_t kept = first;
  for (size_t i = first; validator->typing.tracking && i < validator->consulted.count; i++)
    if (validator->consulted.items[i].pair)
      validator->consulted.items[kept++] = validator->consulted.items[i];
  validator->consulted.count = kept;
}

Truth evaluate_goal(Validator *validator, TermId node, GoalId goal, uint32_t *cursor) {
  const Choices *choices = goal_choices(validator->schema, goal);
  const size_t count = choices->list.count;
  const Bits *worth_trying =
      choices->filter ? filter_choices(validator, choices->filter, node) : NULL;
  Truth any = evaluation_postponed(validator) ? TRUTH_MAYBE : TRUTH_NO;
  if (any == TRUTH_MAYBE)
    return any;
  for (size_t i = next_choice(worth_trying, *cursor, count); i < count;
       i = next_choice(worth_trying, i + 1, count)) {
    const size_t first_consulted = validator->consulted.count;
    const uint32_t postponed = evaluation_postponed(validator);
    const Truth truth = evaluate(validator, choices->list.items[i].expr, (Focus){node, NULL});
    if (any == TRUTH_NO)
      *cursor = (uint32_t)i;
    validator->now.passed_over = any != TRUTH_NO;
    any = MAX(any, truth);
    if (truth == TRUTH_NO)
      discard_consulted(validator, first_consulted);
    else if (truth == TRUTH_YES || evaluation_postponed(validator) != postponed)
      break;
  }
  return any;
}
