#include "sparql/plan/estimate.h"

#include "sparql/evaluate/evaluation.h"
#include "sparql/functions/compare.h"
#include "sparql/plan/statistics.h"

#include <math.h>

enum {
  COST_OF_VERDICT = 50,
  COST_OF_PATH_CHECK = 8,
  COST_OF_TABLE_ROW = 3,
  GUESS_SERVICE_ROWS = 1000,
  MOST_EQUALITIES = 64
};

bool are_settled(const Bindings *bindings, VariableSet variables) {
  FOR_EACH_VARIABLE(variable, variables) {
    if (bindings->to_come[variable] && !bindings->certain[variable])
      return false;
  }
  return true;
}

static bool is_call_of(const Expression *expression, const char *name) {
  return expression->builtin && g_str_equal(expression->builtin->name, name);
}

static void add_equality(Bindings *bindings, const Filter *filter, JoinKey key, Arena *arena) {
  Equality equality = {key, .filter = filter};
  expression_mentions(arena, key.own, &equality.own_variables);
  for (size_t i = 0; i < key.wanted.count; i++)
    expression_mentions(arena, key.wanted.items[i], &equality.wanted_variables);
  if (variables_next(equality.own_variables, NO_VARIABLE))
    vector_push(&bindings->equalities, equality);
  if (key.own->kind == EXPRESSION_SLOT && key.wanted.items[0]->kind == EXPRESSION_SLOT)
    statistics_add_sample(bindings->run, key.own->slot.variable,
                          slot_value(bindings->run, key.wanted.items[0]->slot));
}

/* Whether no term can equal two of them, so that looking for each finds no solution twice. */
static bool are_distinct_constants(const Query *query, ExpressionList members) {
  g_auto(RowSet) seen = {.rows.width = 1};
  for (size_t i = 0; i < members.count; i++) {
    const Expression *member = members.items[i];
    if (member->kind != EXPRESSION_SLOT || member->slot.variable ||
        !equals_only_itself(query_constant(query, member->slot.constant)) ||
        !row_set_add(&seen, &member->slot.constant))
      return false;
  }
  return members.count > 0;
}

void find_equalities(Bindings *bindings, const Group *group, Arena *arena) {
  for (size_t i = 0; i < group->filters.count && bindings->equalities.count < MOST_EQUALITIES;
       i++) {
    const Filter *filter = &group->filters.items[i];
    const Expression *condition = filter->condition;
    const Expression **sides = condition->arguments.items;
    const bool is_same_term = is_call_of(condition, "sameTerm");
    if (filter->traits.is_volatile || filter->traits.calls_extension || filter->traits.has_exists)
      continue;
    for (size_t own = 0; own < 2 && (is_same_term || is_call_of(condition, "=")); own++)
      add_equality(bindings, filter, (JoinKey){sides[own], {sides + !own, 1}, is_same_term}, arena);
    if (condition->kind != EXPRESSION_IN || sides[0]->kind != EXPRESSION_SLOT)
      continue;
    const ExpressionList members = {sides + 1, condition->arguments.count - 1};
    if (are_distinct_constants(bindings->run->query, members))
      add_equality(bindings, filter, (JoinKey){sides[0], members, true}, arena);
  }
}

double estimate_selectivity(const Expression *condition) {
  if (is_call_of(condition, "=") || is_call_of(condition, "sameTerm"))
    return 0.1;
  return is_call_of(condition, "!=") ? 0.9 : 0.4;
}

/* `also` is a variable that counts as bound, or NO_VARIABLE. */
static SlotMask known_slots(const Bindings *bindings, const Element *element, Variable also) {
  SlotMask known = 0;
  for (size_t slot = 0; slot < SLOT_COUNT; slot++) {
    const Variable variable = element->triple.slots[slot].variable;
    known |= (SlotMask)(!variable || variable == also || bindings->states[variable]) << slot;
  }
  return known;
}

static Estimate estimate_pattern(Bindings *bindings, const Element *element, Variable also) {
  QueryRun *run = bindings->run;
  const SlotMask known = known_slots(bindings, element, also);
  const double rows = expected_matches(run, element, known);
  if (element->path)
    return (Estimate){rows, (2 * rows + COST_OF_PATH_CHECK) * look_up_cost(run), 0};
  if (has_virtual_predicate(run, element))
    return (Estimate){rows, (rows + 1) * COST_OF_VERDICT * look_up_cost(run), 0};
  return (Estimate){rows, look_up_cost(run) + rows, 0};
}

static bool binds_any(const Bindings *bindings, VariableList variables) {
  for (size_t i = 0; i < variables.count; i++)
    if (bindings->states[variables.items[i]] == ENTRY_BOUND)
      return true;
  return false;
}

/* For solutions that are worked out once, and then found by hash. */
static Estimate as_table(Estimate whole, bool is_joined) {
  const double rows = is_joined ? MIN(whole.rows, 1) : whole.rows;
  return (Estimate){rows, 1 + rows, whole.setup + whole.cost + whole.rows * COST_OF_TABLE_ROW};
}

static Estimate estimate_groups(Bindings *bindings, const Element *element) {
  Estimate sum = {0};
  for (size_t i = 0; i < element->groups.count; i++) {
    const Group *group = element->groups.items[i];
    Estimate one = plan_for_states(bindings->run, group, bindings->states)->estimate;
    if (binds_any(bindings, group->sheltered) && one.rows > 1 && element->kind != ELEMENT_MINUS)
      one = as_table(one, true);
    sum = (Estimate){sum.rows + one.rows, sum.cost + one.cost + 1, sum.setup + one.setup};
  }
  if (element->kind == ELEMENT_OPTIONAL)
    sum.rows = MAX(sum.rows, 1);
  return element->kind == ELEMENT_MINUS ? (Estimate){0.5, MIN(sum.cost, 8), sum.setup} : sum;
}

static Estimate estimate_select(QueryRun *run, const Select *select) {
  Estimate estimate = plan_for_states(run, select->where, NULL)->estimate;
  if (select->is_grouped)
    estimate.rows = select->keys.count ? MAX(estimate.rows / 4, 1) : 1;
  estimate.rows = MIN(estimate.rows, (double)select->range.limit);
  return estimate;
}

double estimate_table_cost(QueryRun *run, const Element *element) {
  run->open_plans++;
  const Group *group = element->select ? element->select->where : element->groups.items[0];
  const double cost = as_table(plan_for_states(run, group, NULL)->estimate, true).setup;
  run->open_plans--;
  return cost;
}

static Estimate estimate_table(Bindings *bindings, const Element *element) {
  Estimate whole = {GUESS_SERVICE_ROWS, 0, 0};
  if (element->kind == ELEMENT_VALUES)
    whole.rows = (double)element->row_count;
  for (size_t i = 0; element->row_count && i < element->columns.count; i++)
    statistics_add_sample(bindings->run, element->columns.items[i],
                          bindings->run->constants[element->cells.items[i]]);
  if (element->kind == ELEMENT_SUBQUERY)
    whole = estimate_select(bindings->run, element->select);
  const bool is_joined = binds_any(bindings, element->columns);
  Estimate estimate = as_table(whole, is_joined);
  /* A subquery that takes the row's values is worked out whole only if that proves cheaper. */
  if (is_joined && element->select && select_takes_values(element->select))
    estimate = (Estimate){estimate.rows, 8 * look_up_cost(bindings->run), 0};
  return estimate;
}

static Estimate estimate_without_key(Bindings *bindings, const Element *element) {
  if (element->kind <= ELEMENT_PATH)
    return estimate_pattern(bindings, element, NO_VARIABLE);
  if (element->kind == ELEMENT_BIND)
    return (Estimate){1, element->use.traits.calls_extension ? COST_OF_VERDICT : 2, 0};
  return element->groups.count ? estimate_groups(bindings, element)
                               : estimate_table(bindings, element);
}

/* A key needs solutions that are the same whatever the row holds. */
static bool can_have_key(const Bindings *bindings, const Element *element) {
  if (element->kind == ELEMENT_TRIPLE)
    return !has_virtual_predicate(bindings->run, element);
  if (element->kind >= ELEMENT_SERVICE || element->use.traits.is_volatile)
    return false;
  FOR_EACH_VARIABLE(variable, element->use.mentioned) {
    if (bindings->entry[variable] == ENTRY_CONSTANT ||
        (!variables_contain(element->use.possible, variable) && bindings->states[variable]))
      return false;
  }
  return true;
}

static bool fits(const Bindings *bindings, const Element *element, const Equality *equality) {
  bool binds_one = false;
  FOR_EACH_VARIABLE(variable, equality->own_variables) {
    if (!variables_contain(element->use.certain, variable))
      return false;
    binds_one |= !bindings->certain[variable];
  }
  return binds_one && are_settled(bindings, equality->wanted_variables);
}

static Estimate estimate_with_key(Bindings *bindings, const Element *element, const JoinKey *key,
                                  Estimate plain) {
  if (element->kind != ELEMENT_TRIPLE)
    return as_table(plain, true);
  if (key->own->kind != EXPRESSION_SLOT) {
    const double all = expected_matches(bindings->run, element, constant_slots(element));
    return as_table((Estimate){all, all, 0}, true);
  }
  const Estimate one = estimate_pattern(bindings, element, key->own->slot.variable);
  const double values = (double)key->wanted.count;
  return (Estimate){one.rows * values, one.cost * values + 1, 0};
}

Estimate estimate_step(Bindings *bindings, const Element *element, const Equality **equality) {
  enum { FEW_ROWS = 4 };
  const Estimate plain = estimate_without_key(bindings, element);
  Estimate best = plain;
  *equality = NULL;
  if (plain.rows <= FEW_ROWS || !bindings->equalities.count || !can_have_key(bindings, element))
    return plain;
  for (size_t i = 0; i < bindings->equalities.count; i++) {
    const Equality *candidate = &bindings->equalities.items[i];
    if (!fits(bindings, element, candidate))
      continue;
    const Estimate keyed = estimate_with_key(bindings, element, &candidate->key, plain);
    if (keyed.cost < best.cost) {
      best = keyed;
      *equality = candidate;
    }
  }
  return best;
}
