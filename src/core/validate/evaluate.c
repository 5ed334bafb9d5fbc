/* Shape expressions on one node, in three-valued logic: rules 6 to 12 of the paper for all its
 * triples, and 13 to 16 for the share that a restriction sees. Other nodes are reached through the
 * typing alone, so the recursion here follows the schema and never the data. */
#include "core/validate/match.h"

enum { STEPS_PER_REFERENCE = 8 };

static Truth evaluate_shape(Evaluator *evaluator, const Expr *shape, Focus focus) {
  const Truth truth = match_shape(evaluator, shape, focus);
  return truth == TRUTH_YES && !actions_succeed(evaluator, &shape->source->actions, focus.node)
             ? TRUTH_NO
             : truth;
}

Truth evaluate_all(Evaluator *evaluator, Exprs exprs, Focus focus) {
  Truth all = TRUTH_YES;
  for (size_t i = 0; i < exprs.count && all != TRUTH_NO; i++) {
    const Truth truth = evaluate(evaluator, exprs.items[i], focus);
    all = MIN(all, truth);
  }
  return all;
}

/* Stops at an operand that was put off: if that turns out to hold, the rest are not needed. */
static Truth evaluate_any(Evaluator *evaluator, Exprs exprs, Focus focus) {
  const uint32_t postponed = evaluation_postponed(evaluator);
  Truth any = TRUTH_NO;
  for (size_t i = 0; i < exprs.count && any != TRUTH_YES; i++) {
    const Truth truth = evaluate(evaluator, exprs.items[i], focus);
    any = MAX(any, truth);
    if (truth == TRUTH_MAYBE && evaluation_postponed(evaluator) != postponed)
      break;
  }
  return any;
}

/* The typing is about all of a node's triples, so on a share the definitions are evaluated here. */
static Truth evaluate_on_share(Evaluator *evaluator, const Expr *reference, Focus focus) {
  const Choices *choices = goal_choices(evaluator->schema, reference->goal);
  Truth any = TRUTH_NO;
  for (size_t i = 0; i < choices->list.count && any != TRUTH_YES; i++) {
    if (!evaluation_spend(evaluator, STEPS_PER_REFERENCE))
      return evaluation_give_up(evaluator, UNDECIDED_STEPS, focus.node, reference);
    const Truth truth = evaluate(evaluator, choices->list.items[i].expr, focus);
    any = MAX(any, truth);
  }
  return any;
}

static Truth evaluate_reference(Evaluator *evaluator, const Expr *expr, Focus focus) {
  if (expr->direct)
    return expr->direct->kind == EXPR_NODE ? evaluate_node_test(evaluator, expr->direct, focus.node)
                                           : TRUTH_YES;
  return focus.share ? evaluate_on_share(evaluator, expr, focus)
                     : evaluation_consult(evaluator, focus.node, expr->goal);
}

static Truth evaluate_by_kind(Evaluator *evaluator, const Expr *expr, Focus focus) {
  switch (expr->kind) {
  case EXPR_OR:
    return evaluate_any(evaluator, expr->operands, focus);
  case EXPR_AND:
    return evaluate_all(evaluator, expr->operands, focus);
  case EXPR_NOT:
    return TRUTH_YES - evaluate(evaluator, expr->operands.items[0], focus);
  case EXPR_NODE:
    return evaluate_node_test(evaluator, expr, focus.node);
  case EXPR_SHAPE:
    return evaluate_shape(evaluator, expr, focus);
  case EXPR_EXTERNAL:
    return evaluate_external(evaluator, expr, focus.node);
  case EXPR_REFERENCE:
  case EXPR_NESTED:
    break;
  }
  return evaluate_reference(evaluator, expr, focus);
}

Truth evaluate(Evaluator *evaluator, const Expr *expr, Focus focus) {
  if (G_UNLIKELY(evaluator->now.nesting == DEEPEST_EVALUATION))
    return evaluation_give_up(evaluator, UNDECIDED_DEPTH, focus.node, expr);
  evaluator->now.nesting++;
  const Truth truth = evaluate_by_kind(evaluator, expr, focus);
  evaluator->now.nesting--;
  return truth;
}

const Bits *filter_choices(Evaluator *evaluator, const ChoiceFilter *filter, TermId node) {
  const Request request = {node, choice_filter_has_closed(filter) ? ARCS_OUT : ARCS_MENTIONED,
                           NO_TERM};
  Arcs arcs;
  if (evaluation_read(evaluator, request, &arcs) != TRUTH_YES)
    return NULL;
  const size_t words = choice_filter_words(filter);
  vector_extend(&evaluator->choice_bits, words * 2);
  const ChoiceSets sets = {evaluator->choice_bits.items, evaluator->choice_bits.items + words};
  choice_filter_start(filter, sets);
  for (uint32_t i = 0; i < arcs.count; i++)
    choice_filter_apply(filter, sets, schema_id(evaluator, arcs.items[i].predicate),
                        terms_get(evaluator->terms, arcs.items[i].value));
  for (size_t i = 0; i < words; i++)
    sets.admitted[i] &= sets.unlocked[i];
  return sets.admitted;
}

/* A choice that fails under assumptions also fails without them (T4), so the pairs that it assumed
 * need not be evaluated. With tracking on, those that exist are kept, as a change may reverse them.
 */
static void discard_consulted(Evaluator *evaluator, size_t first) {
  size_t kept = first;
  for (size_t i = first; evaluator->now.tracking && i < evaluator->consulted.count; i++)
    if (evaluator->consulted.items[i].pair)
      evaluator->consulted.items[kept++] = evaluator->consulted.items[i];
  evaluator->consulted.count = kept;
}

Truth evaluate_goal(Evaluator *evaluator, TermId node, GoalId goal, uint32_t *cursor) {
  const Choices *choices = goal_choices(evaluator->schema, goal);
  const size_t count = choices->list.count;
  const Bits *worth_trying =
      choices->filter ? filter_choices(evaluator, choices->filter, node) : NULL;
  Truth any = evaluation_postponed(evaluator) ? TRUTH_MAYBE : TRUTH_NO;
  if (any == TRUTH_MAYBE)
    return any;
  for (size_t i = next_choice(worth_trying, *cursor, count); i < count;
       i = next_choice(worth_trying, i + 1, count)) {
    const size_t first_consulted = evaluator->consulted.count;
    const uint32_t postponed = evaluation_postponed(evaluator);
    const Truth truth = evaluate(evaluator, choices->list.items[i].expr, (Focus){node, NULL});
    if (any == TRUTH_NO)
      *cursor = (uint32_t)i;
    evaluator->now.passed_over = any != TRUTH_NO;
    any = MAX(any, truth);
    if (truth == TRUTH_NO)
      discard_consulted(evaluator, first_consulted);
    else if (truth == TRUTH_YES || evaluation_postponed(evaluator) != postponed)
      break;
  }
  return any;
}
