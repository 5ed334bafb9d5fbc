/* A narrowed plan keeps the leaves of the given predicates, the groups above them, and whatever
 * has an effect without an outgoing triple: inverse constraints, and groups with actions.
 *
 * The other steps get no triples, so all that matters of one is whether it can match nothing. The
 * dropped operands of a kept group give way to one stand-in: a leaf that no triple goes to, and
 * that is optional just when they can be skipped together, which takes all of them in an EachOf and
 * any of them in a OneOf. A dropped top-level step that cannot match nothing fails the shape, and
 * the plan is then one required stand-in. An ancestor is dropped if nothing of it is left and it
 * has no restriction. */
#include "core/compile/narrow.h"

#include "core/compile/hierarchy.h"

#include <stdatomic.h>
#include <stdlib.h>

/* Visiting an ancestor is this many times cheaper than making a step. */
enum { ANCESTORS_PER_STEP = 8, STEPS_PER_PLAN = 16 };

/* How many operands must match a triple, and how many need not. */
typedef struct {
  uint32_t required, optional;
} Operands;

/* The steps of one shape's own triple expression, to be picked from. */
struct ClauseIndex {
  ShapePlan *plan;
  uint32_t *parents;  /* by step; NO_STEP at the top level */
  Operands *operands; /* by step */
  Operands tops;
  Numbers always; /* the steps that are kept whatever the predicates */
};

static void count_operand(Operands *operands, const Step *step, int change) {
  *(step->repeat.low && step->size.low ? &operands->required : &operands->optional) +=
      (uint32_t)change;
}

static ClauseIndex *clause_index_new(const Clause *clause) {
  ClauseIndex *index = g_new0(ClauseIndex, 1);
  ShapePlan *plan = index->plan = plan_new_for_clause(clause);
  const Step *steps = plan->steps.items;
  index->parents = arena_new(&plan->arena, uint32_t, plan->steps.count);
  index->operands = arena_new(&plan->arena, Operands, plan->steps.count);
  for (uint32_t i = 0; i < plan->steps.count; i++) {
    const TripleExpr *source = steps[i].clause->source;
    if (steps[i].top == i) {
      index->parents[i] = NO_STEP;
      count_operand(&index->tops, &steps[i], 1);
    }
    for (uint32_t child = i + 1; child < steps[i].end; child = steps[child].end) {
      index->parents[child] = i;
      count_operand(&index->operands[i], &steps[child], 1);
    }
    if (steps[i].kind == TRIPLE_CONSTRAINT ? source->inverse : source->actions.count > 0)
      vector_push(&index->always, i);
  }
  return index;
}

void clause_index_free(ClauseIndex *index) {
  if (!index)
    return;
  plan_free(index->plan);
  vector_clear(&index->always);
  g_free(index);
}

static const ClauseIndex *clause_index(const Clause *clause) {
  ClauseIndex *known = clause->index;
  if (known)
    return known;
  ClauseIndex *made = clause_index_new(clause);
  if (atomic_compare_exchange_strong(&((Clause *)clause)->index, &known, made))
    return made;
  clause_index_free(made);
  return known;
}

typedef struct {
  const Numbers *predicates;
  uint64_t predicate_bits;
  const ClauseIndex *index; /* of the part at hand */
  Numbers kept;             /* its steps to keep, ascending */
  size_t next;              /* in `kept` */
  Steps steps;
  Parts parts;
} Narrower;

static int compare_numbers(const void *left, const void *right) {
  const uint32_t a = *(const uint32_t *)left;
  const uint32_t b = *(const uint32_t *)right;
  return (a > b) - (a < b);
}

static void keep_with_groups(Narrower *narrower, uint32_t step) {
  for (; step != NO_STEP; step = narrower->index->parents[step])
    vector_push(&narrower->kept, step);
}

static void choose_steps(Narrower *narrower) {
  const ClauseIndex *index = narrower->index;
  Numbers *kept = &narrower->kept;
  kept->count = narrower->next = 0;
  for (size_t i = 0; i < index->always.count; i++)
    keep_with_groups(narrower, index->always.items[i]);
  for (size_t i = 0; i < narrower->predicates->count; i++) {
    const Slot *slot = plan_find_slot(index->plan, narrower->predicates->items[i]);
    for (size_t j = 0; slot && j < slot->leaves.count; j++)
      keep_with_groups(narrower, slot->leaves.items[j]);
  }
  if (!kept->count)
    return;
  qsort(kept->items, kept->count, sizeof(uint32_t), compare_numbers);
  size_t distinct = 1;
  for (size_t i = 1; i < kept->count; i++)
    if (kept->items[i] != kept->items[distinct - 1])
      kept->items[distinct++] = kept->items[i];
  kept->count = distinct;
}

/* `top` is NO_STEP at the top level. */
static void add_stand_in(Narrower *narrower, uint32_t top, bool required) {
  const uint32_t at = (uint32_t)narrower->steps.count;
  vector_push(&narrower->steps, (Step){.kind = TRIPLE_CONSTRAINT,
                                       .end = at + 1,
                                       .top = MIN(top, at),
                                       .part = (uint32_t)narrower->parts.count - 1,
                                       .repeat = {required, required},
                                       .size = {1, 1}});
}

/* Copies the kept steps up to `end`, which are operands of one group, and takes them from the
 * group's `operands`. What is left of those is returned. */
static Operands copy_operands(Narrower *narrower, uint32_t end, uint32_t top, Operands operands) {
  const ClauseIndex *index = narrower->index;
  while (narrower->next < narrower->kept.count && narrower->kept.items[narrower->next] < end) {
    const uint32_t from = narrower->kept.items[narrower->next++];
    const uint32_t to = (uint32_t)narrower->steps.count;
    Step step = index->plan->steps.items[from];
    count_operand(&operands, &step, -1);
    step.top = MIN(top, to);
    step.part = (uint32_t)narrower->parts.count - 1;
    vector_push(&narrower->steps, step);
    const Operands dropped = copy_operands(narrower, step.end, step.top, index->operands[from]);
    if (dropped.required || dropped.optional)
      add_stand_in(narrower, step.top,
                   step.kind == TRIPLE_EACH_OF ? dropped.required > 0 : !dropped.optional);
    narrower->steps.items[to].end = (uint32_t)narrower->steps.count;
  }
  return operands;
}

static inline bool can_matter(const Narrower *narrower, const Clause *clause) {
  return clause && (!clause->can_be_empty || clause->is_active ||
                    clause->predicate_bits & narrower->predicate_bits);
}

/* Adds a part, with its steps. Returns false if it fails the shape. */
static bool add_part(Narrower *narrower, const Disjunct *ancestor, const Clause *clause) {
  vector_push(&narrower->parts, (Part){.ancestor = ancestor});
  if (!can_matter(narrower, clause))
    return true;
  narrower->index = clause_index(clause);
  choose_steps(narrower);
  if (ancestor && !ancestor->restrictions.count && !narrower->kept.count)
    narrower->parts.count--;
  return !copy_operands(narrower, NO_STEP, NO_STEP, narrower->index->tops).required;
}

static bool add_ancestors(Narrower *narrower, const Disjuncts *ancestors) {
  for (size_t i = 0; i < ancestors->count; i++) {
    const Disjunct *ancestor = ancestors->items[i];
    if ((ancestor->restrictions.count || can_matter(narrower, ancestor->clause)) &&
        !add_part(narrower, ancestor, ancestor->clause))
      return false;
  }
  return true;
}

ShapePlan *narrow_plan(const Schema *schema, const Expr *shape, const Numbers *predicates,
                       uint64_t *work) {
  Narrower narrower = {.predicates = predicates};
  for (size_t i = 0; i < predicates->count; i++)
    narrower.predicate_bits |= predicate_bit(predicates->items[i]);
  Disjuncts ancestors = {0};
  hierarchy_ancestors(schema, shape->extends, shape->picks, &ancestors);
  const bool can_hold =
      add_part(&narrower, NULL, shape->clause) && add_ancestors(&narrower, &ancestors);
  const size_t cost = STEPS_PER_PLAN + narrower.steps.count + narrower.parts.count +
                      ancestors.count / ANCESTORS_PER_STEP;
  if (!can_hold) {
    narrower.steps.count = 0;
    narrower.parts.count = 1;
    add_stand_in(&narrower, NO_STEP, true);
  }
  ShapePlan *plan = plan_new_from_steps(schema, shape, &narrower.steps, &narrower.parts);

  *work += cost;
  ((Expr *)shape)->narrowing_cost += cost;
  vector_clear(&ancestors);
  vector_clear(&narrower.kept);
  vector_clear(&narrower.steps);
  vector_clear(&narrower.parts);
  return plan;
}

bool whole_plan_is_due(const Schema *schema, const Expr *shape) {
  return shape->inherited_size <= schema->small_plan ||
         (shape->narrowing_cost > shape->inherited_size && !plan_is_rationed(schema, shape));
}
