/* The faults of a node against a shape expression, down to its shapes. */
#include "core/explain/closeness.h"
#include "core/explain/node-class.h"

enum { DEEPEST_NESTING = 1000 };

static void add_local(Inquiry *inquiry, shex_violation_kind kind, const Expr *expr, Fault fault) {
  fault.kind = kind;
  fault.expr = expr;
  inquiry_add(inquiry, fault);
}

static void diagnose_node(Inquiry *inquiry, const Expr *expr, Fault fault) {
  static const shex_violation_kind kinds[] = {[NODE_PASSES] = SHEX_VIOLATION_ACTION,
                                              [NODE_FAILS_KIND] = SHEX_VIOLATION_NODE_KIND,
                                              [NODE_FAILS_DATATYPE] = SHEX_VIOLATION_DATATYPE,
                                              [NODE_FAILS_FACET] = SHEX_VIOLATION_FACET,
                                              [NODE_FAILS_VALUE_SET] = SHEX_VIOLATION_VALUE_SET,
                                              [NODE_UNDECIDED] = SHEX_VIOLATION_FACET};
  Inspector *inspector = inquiry->inspector;
  const TermId node = fault_subject(&fault);
  const NodeOutcome outcome = inspector_test_node(inspector, expr, node);
  fault.malformed =
      outcome == NODE_FAILS_DATATYPE &&
      term_equal(expr->source->constraint->datatype, inspector_term(inspector, node)->qualifier);
  if (outcome == NODE_PASSES)
    fault.action = inspector_failed_action(inspector, &expr->source->actions, node, NULL, (Arc){0});
  add_local(inquiry, kinds[outcome], expr, fault);
}

/* Where a shape meets a literal, say that, and not each triple that the literal lacks. */
static bool is_literal_for_shape(Inspector *inspector, const Expr *shape, const Fault *fault) {
  if (!shape || !fault->arc.value ||
      inspector_term(inspector, fault->arc.value)->kind != TERM_LITERAL)
    return false;
  const ShapePlan *plan = shape_plan(inspector_schema(inspector), shape);
  return plan->required_leaves && !plan->inverse_slots.count;
}

static void add_link(Inquiry *inquiry, GoalId goal, const Expr *expr, const Expr *shape,
                     Fault fault) {
  if (!fault.pair)
    fault.pair = inspector_find_pair(inquiry->inspector, fault_subject(&fault), goal);
  fault.depth = inspector_failure_depth(inquiry->inspector, fault_subject(&fault), goal);
  fault.expr = expr;
  const bool literal = is_literal_for_shape(inquiry->inspector, shape, &fault);
  if (fault.arc.value && !literal)
    fault.other_class = find_other_class(inquiry->classes, inquiry->inspector, &fault);
  fault.blames_link = literal || fault.other_class.value;
  fault.is_link = !fault.blames_link;
  if (fault.blames_link)
    fault.kind = literal ? SHEX_VIOLATION_NODE_KIND : SHEX_VIOLATION_LINK;
  else if (fault.alternatives)
    fault.kind = SHEX_VIOLATION_ALTERNATIVE;
  else
    fault.kind = fault.arc.value ? SHEX_VIOLATION_VALUE : SHEX_VIOLATION_SHAPE;
  inquiry_add(inquiry, fault);
}

/* Adds the fault of a node that fails `label`, and so the nearest of its descendants. */
static void diagnose_label(Inquiry *inquiry, LabelId label, Fault context, const Items *share) {
  const Schema *schema = inspector_schema(inquiry->inspector);
  const LabelId nearest = nearest_descendant(inquiry->inspector, label, fault_subject(&context));
  if (nearest == NO_LABEL) {
    context.label = label;
    add_local(inquiry, SHEX_VIOLATION_ALTERNATIVE, schema->labels.items[label].definition, context);
    return;
  }
  const Label *chosen = &schema->labels.items[nearest];
  const Expr *definition = descendant_expr(schema, label, nearest);
  if (share || definition->kind == EXPR_NODE) {
    diagnose_expr(inquiry, definition, context, share);
    return;
  }
  context.label = nearest;
  if (nearest != label) {
    context.asked = label;
    context.alternatives = (uint32_t)goal_choices(schema, label)->list.count;
  }
  add_link(inquiry, label, definition, chosen->main, context);
}

static void diagnose_any(Inquiry *inquiry, const Expr *any, Fault context, const Items *share) {
  uint32_t count = 0;
  for (size_t i = 0; i < any->operands.count; i++)
    count += any->operands.items[i]->kind != EXPR_NOT;
  if (count > 1)
    context.alternatives = MAX(context.alternatives, 1) + count - 1;
  diagnose_expr(inquiry, nearest_operand(inquiry->inspector, any, fault_subject(&context)), context,
                share);
}

static void diagnose_all(Inquiry *inquiry, const Expr *all, Fault context, const Items *share) {
  const Focus focus = {fault_subject(&context), share};
  for (size_t i = 0; i < all->operands.count; i++)
    if (inspector_truth(inquiry->inspector, all->operands.items[i], focus) == TRUTH_NO)
      diagnose_expr(inquiry, all->operands.items[i], context, share);
}

static void diagnose_nested(Inquiry *inquiry, const Expr *nested, Fault context) {
  const Expr *inner = inspector_schema(inquiry->inspector)->goals.items[nested->goal].expr;
  if (!context.pair)
    context.pair = inspector_find_pair(inquiry->inspector, fault_subject(&context), nested->goal);
  if (inner->kind == EXPR_SHAPE)
    add_link(inquiry, nested->goal, inner, inner, context);
  else
    diagnose_expr(inquiry, inner, context, NULL);
}

static void diagnose_by_kind(Inquiry *inquiry, const Expr *expr, Fault context,
                             const Items *share) {
  switch (expr->kind) {
  case EXPR_OR:
    diagnose_any(inquiry, expr, context, share);
    break;
  case EXPR_AND:
    diagnose_all(inquiry, expr, context, share);
    break;
  case EXPR_NOT:
    add_local(inquiry, SHEX_VIOLATION_NEGATION, expr, context);
    break;
  case EXPR_NODE:
    diagnose_node(inquiry, expr, context);
    break;
  case EXPR_EXTERNAL:
    add_local(inquiry, SHEX_VIOLATION_EXTERNAL, expr, context);
    break;
  case EXPR_REFERENCE:
    diagnose_label(inquiry, expr->goal, context, share);
    break;
  case EXPR_NESTED:
    diagnose_nested(inquiry, expr, context);
    break;
  case EXPR_SHAPE:
    /* Among the operands of a wide OR, a shape on a triple's value has no goal of its own. */
    if (context.arc.value)
      add_link(inquiry, 0, expr, expr, context);
    else
      diagnose_shape(inquiry, expr, context, share);
    break;
  }
}

void diagnose_expr(Inquiry *inquiry, const Expr *expr, Fault context, const Items *share) {
  if (inquiry->nesting == DEEPEST_NESTING || inspector_has_failed(inquiry->inspector))
    return;
  inquiry->nesting++;
  diagnose_by_kind(inquiry, expr, context, share);
  inquiry->nesting--;
}
