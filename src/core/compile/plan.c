#include "core/compile/plan.h"

#include "core/compile/hierarchy.h"

#include <stdatomic.h>

/* A size in steps and parts. For scale, all of FHIR's plans come to some 15,000. */
enum { MOST_PLANNED = 1000000 };

typedef struct {
  Steps steps;
  uint32_t part;
  uint32_t top; /* NO_STEP at the top level */
} PlanBuilder;

static void add_clause(PlanBuilder *builder, const Clause *clause, TripleExprKind inside);

static Range size_of_group(const PlanBuilder *builder, uint32_t group) {
  const Step *steps = builder->steps.items;
  const bool each = steps[group].kind == TRIPLE_EACH_OF;
  Range size = {each ? 0 : UNBOUNDED, 0};
  for (uint32_t child = group + 1; child < steps[group].end; child = steps[child].end) {
    const Range own = range_multiply(steps[child].repeat, steps[child].size);
    size = each ? range_add(size, own) : (Range){MIN(size.low, own.low), MAX(size.high, own.high)};
  }
  return size;
}

static void add_step(PlanBuilder *builder, const Clause *clause) {
  const TripleExpr *source = clause->source;
  const uint32_t index = (uint32_t)builder->steps.count;
  const uint32_t outer_top = builder->top;
  builder->top = MIN(outer_top, index);
  vector_push(&builder->steps, (Step){clause->kind,
                                      index + 1,
                                      builder->top,
                                      builder->part,
                                      {source->min, source->max},
                                      {1, 1},
                                      clause});
  if (clause->kind != TRIPLE_CONSTRAINT) {

    for (size_t i = 0; i < clause->operands.count; i++)
      add_clause(builder, clause->operands.items[i], clause->kind);
    builder->steps.items[index].end = (uint32_t)builder->steps.count;
    builder->steps.items[index].size = size_of_group(builder, index);
  }
  builder->top = outer_top;
}

/* A group that adds nothing to the one around it leaves no step. */
static void add_clause(PlanBuilder *builder, const Clause *clause, TripleExprKind inside) {
  const TripleExpr *source = clause->source;
  const bool plain = source->min == 1 && source->max == 1 && !source->actions.count;
  if (clause->kind != TRIPLE_INCLUDE &&
      !(plain && (clause->kind == inside || clause->operands.count == 1))) {
    add_step(builder, clause);
    return;
  }
  for (size_t i = 0; i < clause->operands.count; i++)
    add_clause(builder, clause->operands.items[i], inside);
}

static Slot *slot_for(ShapePlan *plan, const Term *predicate) {
  uint32_t *entry = plan_table_entry(plan, predicate->id);
  if (!*entry) {
    plan->slots.items[plan->slots.count++].predicate = predicate->id;
    *entry = (uint32_t)plan->slots.count;
  }
  return &plan->slots.items[*entry - 1];
}

static void add_slots(ShapePlan *plan, TermList extra) {
  const size_t most = plan->steps.count + extra.count;
  plan->table.size = id_table_size(most);
  plan->table.entries = arena_new(&plan->arena, uint32_t, plan->table.size);
  plan->slots.items = arena_new(&plan->arena, Slot, most);
  for (size_t i = 0; i < extra.count; i++)
    slot_for(plan, extra.items[i])->extra = true;
  for (size_t i = 0; i < plan->steps.count; i++) {
    const Step *step = &plan->steps.items[i];
    if (step->kind != TRIPLE_CONSTRAINT || !step->clause)
      continue;
    const TripleExpr *source = step->clause->source;
    Slot *slot = slot_for(plan, source->predicate);
    slot->leaves.count++;
    slot->forward |= !source->inverse;
    slot->inverse |= source->inverse;
  }
}

static void fill_slots(ShapePlan *plan) {
  plan->inverse_slots.items = arena_new(&plan->arena, uint32_t, plan->slots.count);
  for (uint32_t i = 0; i < plan->slots.count; i++) {
    Slot *slot = &plan->slots.items[i];
    slot->leaves.items = arena_new(&plan->arena, uint32_t, slot->leaves.count);
    slot->leaves.count = 0;
    plan->reads_outgoing |= slot->forward;
    if (slot->inverse)
      plan->inverse_slots.items[plan->inverse_slots.count++] = i;
  }
  for (uint32_t i = 0; i < plan->steps.count; i++) {
    const Step *step = &plan->steps.items[i];
    if (step->kind == TRIPLE_CONSTRAINT && step->clause) {
      Slot *slot = slot_for(plan, step->clause->source->predicate);
      slot->leaves.items[slot->leaves.count++] = i;
    }
  }
}

static void summarise_steps(ShapePlan *plan) {
  plan->groups.items = arena_new(&plan->arena, uint32_t, plan->steps.count);
  for (uint32_t i = 0; i < plan->steps.count; i++) {
    const Step *step = &plan->steps.items[i];
    if (step->kind == TRIPLE_CONSTRAINT) {
      plan->required_leaves += step->top == i && step->repeat.low > 0;
      continue;
    }
    plan->has_group_actions |= step->clause->source->actions.count > 0;
    if (step->top == i)
      plan->groups.items[plan->groups.count++] = i;
  }
}

static ShapePlan *plan_with_steps(const Steps *steps, TermList extra) {
  ShapePlan *plan = g_new0(ShapePlan, 1);
  plan->steps.count = steps->count;
  plan->steps.items = arena_copy(&plan->arena, steps->items, steps->count * sizeof(Step));
  add_slots(plan, extra);
  fill_slots(plan);
  summarise_steps(plan);
  return plan;
}

ShapePlan *plan_new_for_clause(const Clause *clause) {
  PlanBuilder builder = {.top = NO_STEP};
  add_clause(&builder, clause, TRIPLE_EACH_OF);
  ShapePlan *plan = plan_with_steps(&builder.steps, (TermList){NULL, 0});
  vector_clear(&builder.steps);
  return plan;
}

static bool is_simple(const ShapePlan *plan) {
  for (size_t i = 0; i < plan->slots.count; i++)
    if (plan->slots.items[i].leaves.count > 1)
      return false;
  return plan->reads_outgoing && !plan->groups.count && !plan->restrictions.count &&
         !plan->inverse_slots.count;
}

ShapePlan *plan_new_from_steps(const Schema *schema, const Expr *shape, const Steps *steps,
                               const Parts *parts) {
  ShapePlan *plan = plan_with_steps(steps, shape->source->shape.extra);
  plan->shape = shape;
  plan->closed = shape->source->shape.closed;
  plan->reads_outgoing |= plan->closed;
  plan->parts.count = parts->count;
  plan->parts.items = arena_copy(&plan->arena, parts->items, parts->count * sizeof(Part));
  plan_add_restrictions(plan, schema);
  plan->is_simple = is_simple(plan);
  return plan;
}

static ShapePlan *plan_new(const Schema *schema, const Expr *shape) {
  PlanBuilder builder = {.top = NO_STEP};
  Parts parts = {0};
  Disjuncts ancestors = {0};
  hierarchy_ancestors(schema, shape->extends, shape->picks, &ancestors);
  for (; builder.part <= ancestors.count; builder.part++) {
    const Disjunct *ancestor = builder.part ? ancestors.items[builder.part - 1] : NULL;
    const Clause *clause = ancestor ? ancestor->clause : shape->clause;
    vector_push(&parts, (Part){.ancestor = ancestor});
    if (clause)
      add_clause(&builder, clause, TRIPLE_EACH_OF);
  }
  ShapePlan *plan = plan_new_from_steps(schema, shape, &builder.steps, &parts);
  vector_clear(&builder.steps);
  vector_clear(&parts);
  vector_clear(&ancestors);
  return plan;
}

/* Takes the plan, unless another thread was first. */
static const ShapePlan *keep(const Schema *schema, ShapePlan *made) {
  ShapePlan *known = NULL;
  if (atomic_compare_exchange_strong(&((Expr *)made->shape)->plan, &known, made)) {
    ((Schema *)schema)->planned += plan_size(made);
    return made;
  }
  plan_free(made);
  return known;
}

const ShapePlan *shape_plan(const Schema *schema, const Expr *shape) {
  const ShapePlan *known = shape->plan;
  return G_LIKELY(known) ? known : keep(schema, plan_new(schema, shape));
}

bool plan_is_rationed(const Schema *schema, const Expr *shape) {
  return !shape->plan && shape->extends.count && schema->planned > MOST_PLANNED;
}

void plan_free(ShapePlan *plan) {
  if (!plan)
    return;
  arena_clear(&plan->arena);
  g_free(plan);
}
