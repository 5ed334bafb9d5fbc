/* Completes a plan whose steps are in order: where its filters run, and what it reads ahead. */
#include "sparql/plan/estimate.h"

static double rows_after(const GroupPlan *plan, size_t steps) {
  return steps ? plan->steps.items[steps - 1].expected_rows : 1;
}

/* EXISTS costs more than a step, so it waits for a step that drops most rows, if one is to come. */
static size_t cheapest_place(const GroupPlan *plan, size_t earliest) {
  enum { WORTH_WAITING = 4 };
  size_t best = earliest;
  for (size_t steps = earliest + 1; steps <= plan->steps.count; steps++) {
    if (rows_after(plan, steps) > 2 * rows_after(plan, best))
      break;
    if (rows_after(plan, steps) * WORTH_WAITING < rows_after(plan, best))
      best = steps;
  }
  return best;
}

typedef enum { PRICE_CHEAP, PRICE_EXISTS, PRICE_EXTENSION, PRICE_COUNT } Price;

static Price price_of(const Filter *filter) {
  return filter->traits.calls_extension ? PRICE_EXTENSION
         : filter->traits.has_exists    ? PRICE_EXISTS
                                        : PRICE_CHEAP;
}

static bool is_key_of(const JoinStep *step, const Expression *condition) {
  const Expression **sides = condition->arguments.items;
  return step && step->key.own && sides &&
         (step->key.own == sides[0] || step->key.wanted.items == sides);
}

static void add_filters_at(const Group *group, GroupPlan *plan, const size_t *places,
                           size_t steps) {
  JoinStep *step = steps ? &plan->steps.items[steps - 1] : NULL;
  double rows = rows_after(plan, steps);
  for (Price price = 0; price < PRICE_COUNT; price++) {
    for (size_t i = 0; i < group->filters.count; i++) {
      const Filter *filter = &group->filters.items[i];
      if (places[i] != steps || price_of(filter) != price)
        continue;
      rows *= is_key_of(step, filter->condition) ? 1 : estimate_selectivity(filter->condition);
      vector_push(&plan->filters, (FilterStep){filter->condition, rows, 0});
    }
  }
  *(step ? &step->filters_end : &plan->first_filters_end) = plan->filters.count;
}

void place_filters(const Group *group, GroupPlan *plan, size_t *ready_at) {
  for (size_t i = 0; i < group->filters.count; i++)
    if (group->filters.items[i].traits.has_exists)
      ready_at[i] = cheapest_place(plan, ready_at[i]);
  for (size_t steps = 0; steps <= plan->steps.count; steps++)
    add_filters_at(group, plan, ready_at, steps);
}

static void add_subjects(Arena *arena, VariableSet *subjects, const Element *element) {
  variables_add(arena, subjects, element->triple.slots[SLOT_SUBJECT].variable);
  if (element->use.traits.calls_extension)
    variables_add_all(arena, subjects, element->use.mentioned);
  for (size_t i = 0; element->kind != ELEMENT_GRAPH && i < element->groups.count; i++)
    for (size_t j = 0; j < element->groups.items[i]->elements.count; j++)
      add_subjects(arena, subjects, element->groups.items[i]->elements.items[j]);
}

void mark_later_reads(const Group *group, GroupPlan *plan) {
  g_auto(Arena) arena = {0};
  VariableSet read = {0};
  for (size_t i = 0; i < group->filters.count; i++) {
    const Filter *filter = &group->filters.items[i];
    if (price_of(filter) != PRICE_CHEAP)
      variables_add_all(&arena, &read, filter->mentioned);
  }
  for (size_t i = plan->steps.count; i-- > 0;) {
    JoinStep *step = &plan->steps.items[i];
    const PatternTerm *slots = step->element->triple.slots;
    step->reads_subject = variables_contain(read, slots[SLOT_SUBJECT].variable);
    step->reads_object = variables_contain(read, slots[SLOT_OBJECT].variable);
    add_subjects(&arena, &read, step->element);
  }
}
