/* The faults of a node against a shape expression, down to its shapes. */
#include "explain/closeness.h"
#include "explain/fault.h"

/* More links are kept than can be shown, since many lead to one root cause, or back here. */
enum { MOST_LINKS = 32, DEEPEST_NESTING = 1000 };

/* Keeps the links that are nearest to a root cause. */
static void replace_farthest_link(Inquiry *inquiry, Fault link) {
  Fault *farthest = &link;
  for (size_t i = 0; i < inquiry->faults.count; i++) {
    Fault *fault = &inquiry->faults.items[i];
    if (fault->is_link && !fault->in_restriction && fault->depth > farthest->depth)
      farthest = fault;
  }
  link.in_restriction = false;
  *farthest = link;
}

void inquiry_add(Inquiry *inquiry, Fault fault) {
  uint32_t *count = fault.is_link ? &inquiry->link_count : &inquiry->local_count;
  if (*count < (fault.is_link ? MOST_LINKS : MOST_FAULTS_OF_A_NODE)) {
    ++*count;
    vector_push(&inquiry->faults, fault);
    return;
  }
  inquiry->omitted++;
  if (fault.is_link)
    replace_farthest_link(inquiry, fault);
}

bool inquiry_has_room(Inquiry *inquiry) {
  const bool room = inquiry->local_count < MOST_FAULTS_OF_A_NODE;
  inquiry->omitted += !room;
  return room;
}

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
  if (outcome == NODE_PASSES)
    fault.action = inspector_failed_action(inspector, &expr->source->actions, node, NULL, (Arc){0});
  add_local(inquiry, kinds[outcome], expr, fault);
}

/* To list all that a literal lacks would hide that it should not be one. */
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
  fault.literal_for_shape = is_literal_for_shape(inquiry->inspector, shape, &fault);
  fault.is_link = !fault.literal_for_shape;
  shex_violation_kind kind = fault.arc.value ? SHEX_VIOLATION_VALUE : SHEX_VIOLATION_SHAPE;
  if (fault.alternatives)
    kind = SHEX_VIOLATION_ALTERNATIVE;
  add_local(inquiry, fault.is_link ? kind : SHEX_VIOLATION_NODE_KIND, expr, fault);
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
  if (share || chosen->definition->kind == EXPR_NODE) {
    diagnose_expr(inquiry, chosen->definition, context, share);
    return;
  }
  context.label = nearest;
  if (nearest != label) {
    context.asked = label;
    context.alternatives = (uint32_t)goal_choices(schema, label)->list.count;
  }
  add_link(inquiry, label, chosen->definition, chosen->main, context);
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
