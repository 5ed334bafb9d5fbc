/* The order in which the elements of a group are matched. Any order of those between two of
 * OPTIONAL, MINUS and BIND gives the same solutions, so guesses at their sizes are good enough. */
#include "sparql/evaluate/evaluation.h"

/* About how many solutions a pattern has, by what is known of it. */
enum {
  COST_CHECK = 1,
  COST_FROM_SUBJECT = 4,
  COST_ANY_PREDICATE = 4, /* a factor */
  COST_VERDICT = 8,
  COST_PATH_FROM_SUBJECT = 30,
  COST_FROM_OBJECT = 100,
  COST_SUBQUERY = 200,
  COST_PATH_FROM_OBJECT = 300,
  COST_CLASS = 1000,
  COST_SCAN = 100000,
  COST_ALL_PATHS = 1000000,
  COST_ALL_VERDICTS = 10000000
};

typedef struct {
  const QueryRun *evaluation;
  Arena arena;
  VariableSet certain; /* after the steps so far */
  VariableSet nodes;   /* those of them that are subjects or objects in the active graph */
  VariableSet likely;  /* those that may be bound by then */
} Planner;

static bool is_known(const Planner *planner, PatternTerm slot) {
  return !slot.variable || variables_contain(planner->likely, slot.variable);
}

static bool is_virtual(const Planner *planner, const Element *element) {
  const QueryRun *evaluation = planner->evaluation;
  const TermId predicate = element->triple.slots[SLOT_PREDICATE].constant;
  return predicate && evaluation->constants[predicate] == evaluation->virtual_predicate;
}

static double triple_cost(const Planner *planner, const Element *element) {
  const PatternTerm *slots = element->triple.slots;
  const bool has_subject = is_known(planner, slots[SLOT_SUBJECT]);
  const bool has_object = is_known(planner, slots[SLOT_OBJECT]);
  if (is_virtual(planner, element))
    return has_subject ? COST_VERDICT : COST_ALL_VERDICTS;
  if (element->kind == ELEMENT_PATH)
    return has_subject  ? COST_PATH_FROM_SUBJECT
           : has_object ? COST_PATH_FROM_OBJECT
                        : COST_ALL_PATHS;
  const double factor = is_known(planner, slots[SLOT_PREDICATE]) ? 1 : COST_ANY_PREDICATE;
  if (has_subject)
    return factor * (has_object ? COST_CHECK : COST_FROM_SUBJECT);
  /* A pattern that shares no variable with those before it multiplies their solutions. */
  const bool is_class = slots[SLOT_PREDICATE].constant == RDF_TYPE && !slots[SLOT_OBJECT].variable;
  const double from_object = slots[SLOT_OBJECT].variable ? COST_FROM_OBJECT - 1 : COST_FROM_OBJECT;
  return factor * (!has_object ? COST_SCAN : is_class ? COST_CLASS : from_object);
}

static double table_cost(const Planner *planner, const Element *element) {
  for (size_t i = 0; i < element->columns.count; i++)
    if (variables_contain(planner->likely, element->columns.items[i]))
      return COST_CHECK;
  return element->kind == ELEMENT_VALUES ? (double)MIN(element->row_count, COST_SCAN - 1)
                                         : COST_SUBQUERY;
}

static double element_cost(const Planner *planner, const Element *element);

/* The cost of its first step. */
static double group_cost(const Planner *planner, const Group *group) {
  double least = COST_CHECK;
  for (size_t i = 0; i < group->elements.count; i++) {
    if (group->elements.items[i]->kind >= ELEMENT_OPTIONAL)
      break;
    const double cost = element_cost(planner, group->elements.items[i]);
    least = i == 0 ? cost : MIN(least, cost);
  }
  return least;
}

static double element_cost(const Planner *planner, const Element *element) {
  if (element->kind <= ELEMENT_PATH)
    return triple_cost(planner, element);
  if (!element->groups.count)
    return table_cost(planner, element);
  double sum = 0;
  for (size_t i = 0; i < element->groups.count; i++)
    sum += group_cost(planner, element->groups.items[i]);
  return sum;
}

/* Brings the cheapest step that may come next to `first`. The others keep their order. */
static void choose_step(const Planner *planner, JoinStep *first, const JoinStep *end) {
  JoinStep *best = first;
  double least = 0;
  for (JoinStep *step = first; step < end && step->element->kind < ELEMENT_OPTIONAL; step++) {
    const double cost = element_cost(planner, step->element);
    if (step == first || cost < least) {
      best = step;
      least = cost;
    }
  }
  const JoinStep chosen = *best;
  memmove(first + 1, first, (size_t)(best - first) * sizeof *first);
  *first = chosen;
}

static void take_step(Planner *planner, JoinStep *step) {
  const Element *element = step->element;
  const Variable subject = element->triple.slots[SLOT_SUBJECT].variable;
  const Variable object = element->triple.slots[SLOT_OBJECT].variable;
  step->subject_is_node = variables_contain(planner->nodes, subject);
  step->object_is_node = variables_contain(planner->nodes, object);
  if (element->kind == ELEMENT_TRIPLE && !is_virtual(planner, element)) {
    variables_add(&planner->arena, &planner->nodes, subject);
    variables_add(&planner->arena, &planner->nodes, object);
  }
  variables_add_all(&planner->arena, &planner->certain, element->use.certain);
  variables_add_all(&planner->arena, &planner->likely, element->use.possible);
}

/* Whether no later step can change a variable of the filter. */
static bool is_ready(const Planner *planner, const Group *group, const Filter *filter) {
  FOR_EACH_VARIABLE(variable, filter->mentioned) {
    if (variables_contain(group->use.possible, variable) &&
        !variables_contain(planner->certain, variable))
      return false;
  }
  return true;
}

static void place_filters(const Planner *planner, const Group *group, GroupState *state,
                          bool *placed, bool is_last_step) {
  for (int late = 0; late <= is_last_step; late++) {
    for (size_t i = 0; i < group->filters.count; i++) {
      const Filter *filter = &group->filters.items[i];
      if (placed[i] || filter->runs_last != late ||
          !(is_last_step || is_ready(planner, group, filter)))
        continue;
      placed[i] = true;
      vector_push(&state->filters, filter->condition);
    }
  }
}

void plan_group(QueryRun *evaluation, const Group *group, GroupState *state) {
  Planner planner = {.evaluation = evaluation};
  FOR_EACH_VARIABLE(variable, group->use.mentioned) {
    if (evaluation->row[variable])
      variables_add(&planner.arena, &planner.likely, variable);
  }
  const size_t count = group->elements.count;
  for (size_t i = 0; i < count; i++)
    vector_push(&state->steps, (JoinStep){.element = group->elements.items[i]});
  bool *placed = arena_new(&planner.arena, bool, group->filters.count);
  for (size_t i = 0; i < count; i++) {
    JoinStep *step = &state->steps.items[i];
    choose_step(&planner, step, state->steps.items + count);
    take_step(&planner, step);
    place_filters(&planner, group, state, placed, false);
    step->filters_end = state->filters.count;
  }
  place_filters(&planner, group, state, placed, true);
  state->is_planned = true;
  arena_clear(&planner.arena);
}
