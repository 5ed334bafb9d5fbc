/* Matches a group: its steps in turn, each as the sink of the one before. */
#include "sparql/evaluate/evaluation.h"

bool offer_bindings(QueryRun *run, const Variable *variables, const TermId *values, size_t count,
                    RowSink *sink) {
  const size_t mark = run->trail.count;
  bool agrees = true;
  for (size_t i = 0; agrees && i < count; i++)
    agrees = bind_variable(run, variables[i], values[i]);
  const bool goes_on = count_step(run) && (!agrees || sink->accept(sink));
  unbind_since(run, mark);
  return goes_on;
}

typedef struct {
  RowSink sink;
  QueryRun *run;
  const Element *element;
  const ActiveGraph *graph;
  RowSink *next;
  bool matched;
} Optional;

static bool accept_optional(RowSink *sink) {
  Optional *optional = (Optional *)sink;
  const FilterList conditions = optional->element->conditions;
  for (size_t i = 0; i < conditions.count; i++)
    if (!expression_holds(optional->run, conditions.items[i].condition, optional->graph))
      return !has_failed(optional->run);
  optional->matched = true;
  return optional->next->accept(optional->next);
}

static bool match_optional(QueryRun *run, const Element *element, const ActiveGraph *graph,
                           RowSink *sink) {
  Optional optional = {{accept_optional}, run, element, graph, sink, false};
  return match_group(run, element->groups.items[0], graph, &optional.sink) &&
         (optional.matched || sink->accept(sink));
}

static bool match_union(QueryRun *run, const Element *element, const ActiveGraph *graph,
                        RowSink *sink) {
  for (size_t i = 0; i < element->groups.count; i++)
    if (!match_group(run, element->groups.items[i], graph, sink))
      return false;
  return true;
}

static bool match_in_named(QueryRun *run, const Element *element, TermId name, RowSink *sink) {
  const ActiveGraph *graph = NULL;
  if (!query_data_find_named(run->data, name, &graph, failure_of(run)))
    return false;
  const size_t mark = run->trail.count;
  bind_variable(run, element->target.variable, name);
  const bool goes_on = !graph || match_group(run, element->groups.items[0], graph, sink);
  unbind_since(run, mark);
  return goes_on;
}

/* A triple pattern that each solution of the group matches, and that has a known subject or object;
 * or else one that matches anything. */
static Triple find_anchor(const QueryRun *run, const Group *group) {
  Triple anchor = {0};
  for (size_t i = 0; i < group->elements.count && !anchor.subject; i++) {
    const Element *element = group->elements.items[i];
    const Triple pattern = triple_values(run, &element->triple);
    if (element->kind == ELEMENT_TRIPLE && !has_virtual_predicate(run, element) &&
        (pattern.subject || pattern.object))
      anchor = pattern;
  }
  return anchor;
}

/* The named graphs in which the element's group may match, or NULL after a failure. */
static const TermIds *graphs_to_try(QueryRun *run, const Element *element) {
  const Triple anchor = find_anchor(run, element->groups.items[0]);
  return anchor.subject || anchor.object
             ? query_data_names_with(run->data, anchor, &run->elements[element->number].wanted,
                                     failure_of(run))
             : query_data_names(run->data, failure_of(run));
}

static bool match_graph(QueryRun *run, const Element *element, RowSink *sink) {
  const TermId name = slot_value(run, element->target);
  if (name)
    return match_in_named(run, element, name, sink);
  const TermIds *names = graphs_to_try(run, element);
  for (size_t i = 0; names && i < names->count; i++)
    if (!count_step(run) || !match_in_named(run, element, names->items[i], sink))
      return false;
  return names != NULL;
}

static bool match_bind(QueryRun *run, const Element *element, const ActiveGraph *graph,
                       RowSink *sink) {
  calculator_start_solution(&run->calculator);
  const TermId value = expression_value(run, element->expression, graph);
  return offer_bindings(run, &element->target.variable, &value, 1, sink);
}

bool match_element(QueryRun *run, const JoinStep *step, const ActiveGraph *graph, RowSink *sink) {
  const Element *element = step->element;
  switch (element->kind) {
  case ELEMENT_TRIPLE:
    return match_triple(run, step, graph, sink);
  case ELEMENT_PATH:
    return match_path(run, step, graph, sink);
  case ELEMENT_UNION:
    return match_union(run, element, graph, sink);
  case ELEMENT_GRAPH:
    return match_graph(run, element, sink);
  case ELEMENT_OPTIONAL:
    return match_optional(run, element, graph, sink);
  case ELEMENT_BIND:
    return match_bind(run, element, graph, sink);
  default:
    return match_table(run, element, graph, sink);
  }
}

/* One entry of a group. */
typedef struct {
  QueryRun *run;
  const Group *group;
  const ActiveGraph *graph;
  GroupPlan *plan;
  RowSink *next;
  const TermId *sheltered; /* the outside values to join each solution with, or NULL */
  uint64_t steps_outside;  /* that the sink has taken */
  uint64_t solutions;
} GroupEntry;

/* What is left to do in a group after some steps. */
typedef struct {
  RowSink sink;
  GroupEntry *entry;
  JoinStep *last; /* that is done, or NULL */
  size_t steps_done, filters_done;
} Rest;

static bool give_solution(RowSink *sink) {
  GroupEntry *entry = ((Rest *)sink)->entry;
  const uint64_t before = entry->run->steps;
  const bool goes_on = entry->next->accept(entry->next);
  entry->steps_outside += entry->run->steps - before;
  entry->solutions++;
  return goes_on;
}

static bool match_rest(RowSink *sink) {
  const Rest *rest = (Rest *)sink;
  GroupEntry *entry = rest->entry;
  QueryRun *run = entry->run;
  const GroupPlan *plan = entry->plan;
  const size_t filters_due = rest->last ? rest->last->filters_end : plan->first_filters_end;
  if (rest->last)
    rest->last->rows++;
  for (size_t i = rest->filters_done; i < filters_due; i++) {
    if (!expression_holds(run, plan->filters.items[i].condition, entry->graph))
      return !has_failed(run);
    plan->filters.items[i].rows++;
  }
  if (rest->steps_done == plan->steps.count && !entry->sheltered)
    return give_solution(sink);
  if (rest->steps_done == plan->steps.count)
    return offer_bindings(run, entry->group->sheltered.items, entry->sheltered,
                          entry->group->sheltered.count,
                          &(Rest){{give_solution}, .entry = entry}.sink);
  JoinStep *step = &plan->steps.items[rest->steps_done];
  Rest next = {{match_rest}, entry, step, rest->steps_done + 1, filters_due};
  return (step->key.own ? match_by_key : match_element)(run, step, entry->graph, &next.sink);
}

static bool enter_group(GroupEntry *entry) {
  entry->plan = plan_for_row(entry->run, entry->group);
  entry->plan->entries++;
  Rest all = {{match_rest}, .entry = entry};
  return count_step(entry->run) && match_rest(&all.sink);
}

/* Takes the outside values of the group's sheltered variables out of the row. Returns them, or NULL
 * if there are none. */
static const TermId *shelter(QueryRun *run, const Group *group) {
  TermIds *values = &run->groups[group->number].sheltered;
  bool has_any = false;
  vector_extend(values, group->sheltered.count);
  for (size_t i = 0; i < group->sheltered.count; i++) {
    const Variable variable = group->sheltered.items[i];
    values->items[i] = run->substituted[variable] ? NO_TERM : run->row[variable];
    has_any |= values->items[i] != NO_TERM;
    if (values->items[i])
      run->row[variable] = NO_TERM;
  }
  return has_any ? values->items : NULL;
}

static void unshelter(QueryRun *run, const Group *group, const TermId *values) {
  for (size_t i = 0; values && i < group->sheltered.count; i++)
    if (values[i])
      run->row[group->sheltered.items[i]] = values[i];
}

static bool is_worth_a_memo(const QueryRun *run, const Group *group, uint64_t steps,
                            uint64_t rows) {
  enum { LEAST_STEPS = 48, STEPS_PER_ROW = 8 };
  return steps > LEAST_STEPS + STEPS_PER_ROW * rows && !group->use.traits.is_volatile &&
         !run->options->keeps_written_order && !has_failed(run);
}

/* A hash join, for a group that has been costly for these same values before. */
static bool match_from_memo(GroupEntry entry, size_t key) {
  QueryRun *run = entry.run;
  GroupState *state = &run->groups[entry.group->number];
  const VariableList columns = {state->plans.variables.items, state->plans.variables.count};
  Table **table = &state->all.solutions.items[key];
  if (!*table) {
    *table = table_new(columns.count);
    RowCollector collector = row_collector(run, columns, *table);
    enter_group(&(GroupEntry){run, entry.group, entry.graph, .next = &collector.sink});
  }
  unshelter(run, entry.group, entry.sheltered);
  for (size_t i = 0; i < columns.count; i++)
    state->all.key.items[i] = run->row[columns.items[i]];
  return !has_failed(run) && offer_table(run, *table, state->all.key.items, columns, entry.next);
}

/* The group runs without the outside values of its sheltered variables, and each of its solutions
 * is then joined with them. */
bool match_group(QueryRun *run, const Group *group, const ActiveGraph *graph, RowSink *sink) {
  GroupMemo *memo = &run->groups[group->number].all;
  GroupEntry entry = {run, group, graph, .next = sink,
                      .sheltered = group->sheltered.count ? shelter(run, group) : NULL};
  const size_t key = memo->solutions.count ? memo_find(run, memo, group, graph) : NO_ROW;
  if (key != NO_ROW)
    return match_from_memo(entry, key);
  const uint64_t before = run->steps;
  const bool goes_on = enter_group(&entry);
  if (goes_on &&
      is_worth_a_memo(run, group, run->steps - before - entry.steps_outside, entry.solutions))
    memo_add(run, memo, group, graph, NULL);
  unshelter(run, group, entry.sheltered);
  return goes_on;
}

static bool stop_search(RowSink *sink G_GNUC_UNUSED) {
  return false;
}

bool group_has_solution(QueryRun *run, const Group *group, const ActiveGraph *graph) {
  GroupMemo *memo = &run->groups[group->number].any;
  const size_t key = memo->solutions.count ? memo_find(run, memo, group, graph) : NO_ROW;
  if (key != NO_ROW)
    return memo->solutions.items[key] != NULL;
  const uint64_t before = run->steps;
  const bool found = !match_group(run, group, graph, &(RowSink){stop_search});
  if (is_worth_a_memo(run, group, run->steps - before, 0))
    memo_add(run, memo, group, graph, found ? table_new(0) : NULL);
  return found;
}
