/* Keeps the plans of each group, by the variables that are bound on entry. */
#include "sparql/evaluate/evaluation.h"

/* With OPTIONALs before it, a group could be entered in more ways than are worth planning. */
enum { MOST_PLANS = 32 };

static GroupPlans *plans_of(QueryRun *run, const Group *group) {
  GroupPlans *plans = &run->groups[group->number].plans;
  if (plans->entry.items)
    return plans;
  FOR_EACH_VARIABLE(variable, group->use.mentioned) {
    vector_push(&plans->variables, variable);
  }
  vector_extend(&plans->entry, plans->variables.count);
  return plans;
}

static GroupPlan *find_plan(const GroupPlans *plans) {
  for (size_t i = 0; i < plans->plans.count; i++) {
    const EntryState *entry = plans->plans.items[i]->entry;
    size_t same = 0;
    while (same < plans->entry.count && entry[same] == plans->entry.items[same])
      same++;
    if (same == plans->entry.count)
      return plans->plans.items[i];
  }
  return NULL;
}

/* A plan that expects no bound variable is right for any entry. */
static void forget_bindings(GroupPlans *plans) {
  for (size_t i = 0; i < plans->entry.count; i++)
    if (plans->entry.items[i] == ENTRY_BOUND)
      plans->entry.items[i] = ENTRY_UNBOUND;
}

static GroupPlan *plan_for_entry(QueryRun *run, const Group *group, GroupPlans *plans) {
  GroupPlan *plan = find_plan(plans);
  if (!plan && plans->plans.count >= MOST_PLANS) {
    forget_bindings(plans);
    plan = find_plan(plans);
  }
  if (plan)
    return plan;
  plan = g_new0(GroupPlan, 1);
  plan->entry = g_memdup2(plans->entry.items, plans->entry.count * sizeof(EntryState));
  vector_push(&plans->plans, plan);
  order_group(run, group, plan);
  return plan;
}

GroupPlan *plan_for_row(QueryRun *run, const Group *group) {
  GroupPlans *plans = plans_of(run, group);
  for (size_t i = 0; i < plans->variables.count; i++) {
    const Variable variable = plans->variables.items[i];
    plans->entry.items[i] = !run->row[variable]          ? ENTRY_UNBOUND
                            : run->substituted[variable] ? ENTRY_CONSTANT
                                                         : ENTRY_BOUND;
  }
  return plan_for_entry(run, group, plans);
}

GroupPlan *plan_for_states(QueryRun *run, const Group *group, const EntryState *states) {
  enum { PLANS_FOR_ESTIMATES = MOST_PLANS / 2 };
  GroupPlans *plans = plans_of(run, group);
  for (size_t i = 0; i < plans->variables.count; i++) {
    const Variable variable = plans->variables.items[i];
    const EntryState state = states ? states[variable] : ENTRY_UNBOUND;
    const bool is_hidden = state == ENTRY_BOUND && lists_variable(group->sheltered, variable);
    plans->entry.items[i] = is_hidden ? ENTRY_UNBOUND : state;
  }
  if (plans->plans.count >= PLANS_FOR_ESTIMATES && !find_plan(plans))
    return vector_last(&plans->plans);
  return plan_for_entry(run, group, plans);
}

void group_plans_clear(GroupPlans *plans) {
  while (plans->plans.count) {
    GroupPlan *plan = vector_pop(&plans->plans);
    g_free(plan->entry);
    vector_clear(&plan->steps);
    vector_clear(&plan->filters);
    g_free(plan);
  }
  vector_clear(&plans->plans);
  vector_clear(&plans->variables);
  vector_clear(&plans->entry);
}
