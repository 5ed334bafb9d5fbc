/* What the restrictions of a plan's ancestors see, and what they can tell apart. */
#include "core/compile/hierarchy.h"
#include "core/compile/plan.h"

/* Everything that a restriction may evaluate on the node itself. */
typedef struct {
  const Schema *schema;
  GHashTable *seen;
  VECTOR(const Expr *) pending;
  Clauses constraints;
  Disjuncts disjuncts;
  bool has_closed;
} Reach;

static void reach_expr(Reach *reach, const Expr *expr) {
  if (g_hash_table_add(reach->seen, (gpointer)expr))
    vector_push(&reach->pending, expr);
}

static void reach_all(Reach *reach, Exprs exprs) {
  for (size_t i = 0; i < exprs.count; i++)
    reach_expr(reach, exprs.items[i]);
}

static void reach_shape(Reach *reach, const Expr *shape) {
  reach->has_closed |= shape->source->shape.closed;
  clause_constraints(shape->clause, &reach->constraints);
  hierarchy_ancestors(reach->schema, shape->extends, shape->picks, &reach->disjuncts);
  for (size_t i = 0; i < reach->disjuncts.count; i++) {
    const Disjunct *ancestor = reach->disjuncts.items[i];
    clause_constraints(ancestor->clause, &reach->constraints);
    reach_all(reach, ancestor->restrictions);
  }
}

static void reach_reference(Reach *reach, const Expr *reference) {
  hierarchy_descendants(reach->schema, reference->goal, &reach->disjuncts);
  for (size_t i = 0; i < reach->disjuncts.count; i++) {
    const Disjunct *descendant = reach->disjuncts.items[i];
    if (!reach->schema->labels.items[descendant->label].declaration->abstract)
      reach_expr(reach, descendant->expr);
  }
}

static void reach_from(Reach *reach, Exprs exprs) {
  g_hash_table_remove_all(reach->seen);
  reach->constraints.count = 0;
  reach->has_closed = false;
  reach_all(reach, exprs);
  while (reach->pending.count) {
    const Expr *expr = vector_pop(&reach->pending);
    if (expr->kind == EXPR_SHAPE)
      reach_shape(reach, expr);
    else if (expr->kind == EXPR_REFERENCE)
      reach_reference(reach, expr);
    else if (expr->kind == EXPR_OR || expr->kind == EXPR_AND || expr->kind == EXPR_NOT)
      reach_all(reach, expr->operands);
  }
}

static const bool *find_seen_parts(ShapePlan *plan, Reach *reach, LabelId label) {
  hierarchy_ancestors(reach->schema, (LabelIds){&label, 1}, plan->shape->picks, &reach->disjuncts);
  g_hash_table_remove_all(reach->seen);
  for (size_t i = 0; i < reach->disjuncts.count; i++)
    g_hash_table_add(reach->seen, (gpointer)reach->disjuncts.items[i]);
  bool *sees = arena_new(&plan->arena, bool, plan->parts.count);
  for (size_t i = 1; i < plan->parts.count; i++)
    sees[i] = g_hash_table_contains(reach->seen, plan->parts.items[i].ancestor);
  return sees;
}

/* Also adds to `probes` the constraints on the plan's predicates that are not in `probed`. */
static const bool *find_watched_slots(ShapePlan *plan, const Reach *reach, GHashTable *probed,
                                      Clauses *probes) {
  bool *watches = arena_new(&plan->arena, bool, plan->slots.count);
  for (size_t i = 0; i < reach->constraints.count; i++) {
    const Clause *constraint = reach->constraints.items[i];
    Slot *slot = plan_find_slot(plan, constraint->source->predicate->id);
    if (!slot)
      continue;
    watches[slot - plan->slots.items] = true;
    if (g_hash_table_add(probed, (gpointer)constraint)) {
      vector_push(probes, constraint);
      slot->probes.count++;
    }
  }
  for (size_t i = 0; i < plan->slots.count; i++) {
    watches[i] |= reach->has_closed;
    plan->slots.items[i].watched |= watches[i];
  }
  return watches;
}

/* Splits each view into the parts that a further restriction sees and those that it does not. */
static void refine_views(ShapePlan *plan, const bool *sees) {
  g_autofree uint32_t *renamed = g_new0(uint32_t, plan->parts.count * 2);
  uint32_t views = 0;
  for (size_t i = 0; i < plan->parts.count; i++) {
    uint32_t *name = &renamed[plan->parts.items[i].view * 2 + sees[i]];
    if (!*name)
      *name = ++views;
    plan->parts.items[i].view = *name - 1;
  }
}

static gint compare_views(gconstpointer left, gconstpointer right, gpointer data) {
  const ShapePlan *plan = data;
  const uint32_t a = plan->parts.items[plan->steps.items[*(const uint32_t *)left].part].view;
  const uint32_t b = plan->parts.items[plan->steps.items[*(const uint32_t *)right].part].view;
  return (a > b) - (a < b);
}

static void finish_slots(ShapePlan *plan, const Clauses *probes) {
  for (size_t i = 0; i < plan->slots.count; i++) {
    Slot *slot = &plan->slots.items[i];
    slot->probes.items = arena_new(&plan->arena, const Clause *, slot->probes.count);
    slot->probes.count = 0;
    g_qsort_with_data(slot->leaves.items, (gint)slot->leaves.count, sizeof(uint32_t), compare_views,
                      plan);
  }
  for (size_t i = 0; i < probes->count; i++) {
    Slot *slot = plan_find_slot(plan, probes->items[i]->source->predicate->id);
    slot->probes.items[slot->probes.count++] = probes->items[i];
  }
}

void plan_add_restrictions(ShapePlan *plan, const Schema *schema) {
  size_t count = 0;
  for (size_t i = 1; i < plan->parts.count; i++)
    count += plan->parts.items[i].ancestor->restrictions.count > 0;
  if (!count)
    return;
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  g_autoptr(GHashTable) probed = g_hash_table_new(NULL, NULL);
  Reach reach = {.schema = schema, .seen = seen};
  Clauses probes = {0};
  plan->restrictions.items = arena_new(&plan->arena, Restriction, count);
  for (size_t i = 1; i < plan->parts.count; i++) {
    const Exprs conjuncts = plan->parts.items[i].ancestor->restrictions;
    Restriction restriction = {.label = plan->parts.items[i].ancestor->label};
    if (!conjuncts.count)
      continue;
    restriction.conjuncts = conjuncts;
    restriction.sees = find_seen_parts(plan, &reach, restriction.label);
    reach_from(&reach, conjuncts);
    restriction.watches = find_watched_slots(plan, &reach, probed, &probes);
    refine_views(plan, restriction.sees);
    plan->restrictions.items[plan->restrictions.count++] = restriction;
  }
  finish_slots(plan, &probes);
  vector_clear(&probes);
  vector_clear(&reach.pending);
  vector_clear(&reach.constraints);
  vector_clear(&reach.disjuncts);
}
