#include "compile/plan.h"

#include "compile/hierarchy.h"

#include <stdatomic.h>

/* In steps and parts. All of FHIR comes to some 15,000. */
enum { MOST_PLANNED = 1000000, SMALL_PLAN = 500 };

typedef struct {
  VECTOR(Step) steps;
  uint32_t part;
  uint32_t top; /* NO_STEP at the top level */
  bool has_group_actions;
} Builder;

static void add_clause(Builder *builder, const Clause *clause, TripleExprKind inside);

static Range size_of_group(const Builder *builder, uint32_t group) {
  const Step *steps = builder->steps.items;
  const bool each = steps[group].kind == TRIPLE_EACH_OF;
  Range size = {each ? 0 : UNBOUNDED, 0};
  for (uint32_t child = group + 1; child < steps[group].end; child = steps[child].end) {
    const Range own = range_multiply(steps[child].repeat, steps[child].size);
    size = each ? range_add(size, own) : (Range){MIN(size.low, own.low), MAX(size.high, own.high)};
  }
  return size;
}

static void add_step(Builder *builder, const Clause *clause) {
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
    builder->has_group_actions |= source->actions.count > 0;
    for (size_t i = 0; i < clause->operands.count; i++)
      add_clause(builder, clause->operands.items[i], clause->kind);
    builder->steps.items[index].end = (uint32_t)builder->steps.count;
    builder->steps.items[index].size = size_of_group(builder, index);
  }
  builder->top = outer_top;
}

/* A group that adds nothing to the one around it leaves no step. */
static void add_clause(Builder *builder, const Clause *clause, TripleExprKind inside) {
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

static void add_parts(ShapePlan *plan, const Schema *schema) {
  Builder builder = {.top = NO_STEP};
  Numbers ancestors = {0};
  hierarchy_ancestors(schema, plan->shape->extends, &ancestors);
  plan->parts.count = ancestors.count + 1;
  plan->parts.items = arena_new(&plan->arena, Part, plan->parts.count);
  for (; builder.part < plan->parts.count; builder.part++) {
    const LabelId label = builder.part ? ancestors.items[builder.part - 1] : NO_LABEL;
    const Expr *shape = builder.part ? schema->labels.items[label].main : plan->shape;
    plan->parts.items[builder.part].label = label;
    if (shape && shape->clause)
      add_clause(&builder, shape->clause, TRIPLE_EACH_OF);
  }
  plan->steps.count = builder.steps.count;
  plan->steps.items =
      arena_copy(&plan->arena, builder.steps.items, plan->steps.count * sizeof(Step));
  plan->has_group_actions = builder.has_group_actions;
  vector_clear(&builder.steps);
  vector_clear(&ancestors);
}

static Slot *slot_for(ShapePlan *plan, const Term *predicate) {
  uint32_t *entry = plan_table_entry(plan, predicate->id);
  if (!*entry) {
    plan->slots.items[plan->slots.count++].predicate = predicate->id;
    *entry = (uint32_t)plan->slots.count;
  }
  return &plan->slots.items[*entry - 1];
}

static void add_slots(ShapePlan *plan) {
  const TermList *extra = &plan->shape->source->shape.extra;
  const size_t most = plan->steps.count + extra->count;
  plan->mask = (1U << g_bit_storage(most * 2)) - 1;
  plan->table = arena_new(&plan->arena, uint32_t, (size_t)plan->mask + 1);
  plan->slots.items = arena_new(&plan->arena, Slot, most);
  for (size_t i = 0; i < extra->count; i++)
    slot_for(plan, extra->items[i])->extra = true;
  for (size_t i = 0; i < plan->steps.count; i++) {
    const TripleExpr *source = plan->steps.items[i].clause->source;
    if (source->kind != TRIPLE_CONSTRAINT)
      continue;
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
  plan->groups.items = arena_new(&plan->arena, uint32_t, plan->steps.count);
  for (uint32_t i = 0; i < plan->steps.count; i++) {
    const Step *step = &plan->steps.items[i];
    if (step->kind == TRIPLE_CONSTRAINT) {
      Slot *slot = slot_for(plan, step->clause->source->predicate);
      slot->leaves.items[slot->leaves.count++] = i;
      plan->required_leaves += step->top == i && step->repeat.low > 0;
    } else if (step->top == i) {
      plan->groups.items[plan->groups.count++] = i;
    }
  }
}

static ShapePlan *plan_new(const Schema *schema, const Expr *shape) {
  ShapePlan *plan = g_new0(ShapePlan, 1);
  plan->shape = shape;
  plan->closed = plan->reads_outgoing = shape->source->shape.closed;
  add_parts(plan, schema);
  add_slots(plan);
  fill_slots(plan);
  plan_add_restrictions(plan, schema);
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

const ShapePlan *rationed_plan(const Schema *schema, const Expr *shape, ShapePlan **own) {
  ShapePlan *made = plan_new(schema, shape);
  *own = plan_size(made) > SMALL_PLAN ? made : NULL;
  return *own ? made : keep(schema, made);
}

void plan_free(ShapePlan *plan) {
  if (!plan)
    return;
  arena_clear(&plan->arena);
  g_free(plan);
}
