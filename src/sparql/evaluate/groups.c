/* Matches a group: its steps in turn, each as the sink of the one before. */
#include "sparql/evaluate/evaluation.h"

bool offer_bindings(QueryRun *evaluation, const Variable *variables, const TermId *values,
                    size_t count, RowSink *sink) {
  const size_t mark = evaluation->trail.count;
  bool agrees = true;
  for (size_t i = 0; agrees && i < count; i++)
    agrees = bind_variable(evaluation, variables[i], values[i]);
  const bool goes_on = count_step(evaluation) && (!agrees || sink->accept(sink));
  unbind_since(evaluation, mark);
  return goes_on;
}

typedef struct {
  RowSink sink;
  QueryRun *evaluation;
  const Element *element;
  const ActiveGraph *graph;
  RowSink *next;
  bool matched;
} Optional;

static bool accept_optional(RowSink *sink) {
  Optional *optional = (Optional *)sink;
  const FilterList conditions = optional->element->conditions;
  for (size_t i = 0; i < conditions.count; i++)
    if (!expression_holds(optional->evaluation, conditions.items[i].condition, optional->graph))
      return !has_failed(optional->evaluation);
  optional->matched = true;
  return optional->next->accept(optional->next);
}

static bool match_optional(QueryRun *evaluation, const Element *element, const ActiveGraph *graph,
                           RowSink *sink) {
  Optional optional = {{accept_optional}, evaluation, element, graph, sink, false};
  return match_group(evaluation, element->groups.items[0], graph, &optional.sink) &&
         (optional.matched || sink->accept(sink));
}

static bool match_union(QueryRun *evaluation, const Element *element, const ActiveGraph *graph,
                        RowSink *sink) {
  for (size_t i = 0; i < element->groups.count; i++)
    if (!match_group(evaluation, element->groups.items[i], graph, sink))
      return false;
  return true;
}

static bool match_in_named(QueryRun *evaluation, const Element *element, TermId name,
                           RowSink *sink) {
  const ActiveGraph *graph = NULL;
  if (!query_data_find_named(evaluation->data, name, &graph, failure_of(evaluation)))
    return false;
  const size_t mark = evaluation->trail.count;
  bind_variable(evaluation, element->target.variable, name);
  const bool goes_on = !graph || match_group(evaluation, element->groups.items[0], graph, sink);
  unbind_since(evaluation, mark);
  return goes_on;
}

/* A triple pattern that each solution of the group matches, and that has a known subject or object;
 * or else one that matches anything. */
static Triple find_anchor(const QueryRun *evaluation, const Group *group) {
  Triple anchor = {0};
  for (size_t i = 0; i < group->elements.count && !anchor.subject; i++) {
    const Element *element = group->elements.items[i];
    const Triple pattern = triple_values(evaluation, &element->triple);
    const bool is_virtual = pattern.predicate && pattern.predicate == evaluation->virtual_predicate;
    if (element->kind == ELEMENT_TRIPLE && !is_virtual && (pattern.subject || pattern.object))
      anchor = pattern;
  }
  return anchor;
}

/* The named graphs in which the element's group may match, or NULL after a failure. */
static const TermIds *graphs_to_try(QueryRun *evaluation, const Element *element) {
  const TermIds *all = query_data_names(evaluation->data, failure_of(evaluation));
  const Triple anchor = find_anchor(evaluation, element->groups.items[0]);
  if (!all || all->count <= FEW_GRAPHS || (!anchor.subject && !anchor.object))
    return all;
  TermIds *some = &evaluation->elements[element->number].wanted;
  return query_data_names_with(evaluation->data, anchor, some, failure_of(evaluation)) ? some
                                                                                       : NULL;
}

static bool match_graph(QueryRun *evaluation, const Element *element, RowSink *sink) {
  const TermId name = slot_value(evaluation, element->target);
  if (name)
    return match_in_named(evaluation, element, name, sink);
  const TermIds *names = graphs_to_try(evaluation, element);
  for (size_t i = 0; names && i < names->count; i++)
    if (!count_step(evaluation) || !match_in_named(evaluation, element, names->items[i], sink))
      return false;
  return names != NULL;
}

static bool match_bind(QueryRun *evaluation, const Element *element, const ActiveGraph *graph,
                       RowSink *sink) {
  g_hash_table_remove_all(evaluation->calculator.blanks);
  const TermId value = expression_value(evaluation, element->expression, graph);
  return offer_bindings(evaluation, &element->target.variable, &value, 1, sink);
}

static bool match_step(QueryRun *evaluation, const JoinStep *step, const ActiveGraph *graph,
                       RowSink *sink) {
  const Element *element = step->element;
  switch (element->kind) {
  case ELEMENT_TRIPLE:
    return match_triple(evaluation, step, graph, sink);
  case ELEMENT_PATH:
    return match_path(evaluation, step, graph, sink);
  case ELEMENT_UNION:
    return match_union(evaluation, element, graph, sink);
  case ELEMENT_GRAPH:
    return match_graph(evaluation, element, sink);
  case ELEMENT_OPTIONAL:
    return match_optional(evaluation, element, graph, sink);
  case ELEMENT_BIND:
    return match_bind(evaluation, element, graph, sink);
  default:
    return match_table(evaluation, element, graph, sink);
  }
}

/* What is left to do in a group after some steps. */
typedef struct {
  RowSink sink;
  QueryRun *evaluation;
  const Group *group;
  const ActiveGraph *graph;
  RowSink *next;
  size_t steps_done, filters_done;
} Rest;

static bool match_rest(RowSink *sink) {
  Rest rest = *(Rest *)sink;
  QueryRun *evaluation = rest.evaluation;
  const GroupState *state = &evaluation->groups[rest.group->number];
  const bool is_end = rest.steps_done == state->steps.count;
  const size_t filters_due = is_end            ? state->filters.count
                             : rest.steps_done ? state->steps.items[rest.steps_done - 1].filters_end
                                               : 0;
  while (rest.filters_done < filters_due)
    if (!expression_holds(evaluation, state->filters.items[rest.filters_done++], rest.graph))
      return !has_failed(evaluation);
  if (is_end)
    return offer_bindings(evaluation, rest.group->sheltered.items, state->sheltered.items,
                          rest.group->sheltered.count, rest.next);
  return match_step(evaluation, &state->steps.items[rest.steps_done++], rest.graph, &rest.sink);
}

/* The group runs without the outside values of its sheltered variables, and each of its solutions
 * is then joined with them. */
bool match_group(QueryRun *evaluation, const Group *group, const ActiveGraph *graph,
                 RowSink *sink) {
  GroupState *state = &evaluation->groups[group->number];
  const VariableList sheltered = group->sheltered;
  vector_extend(&state->sheltered, sheltered.count);
  for (size_t i = 0; i < sheltered.count; i++) {
    TermId *value = &evaluation->row[sheltered.items[i]];
    state->sheltered.items[i] = *value;
    if (!evaluation->substituted[sheltered.items[i]])
      *value = NO_TERM;
  }
  if (!state->is_planned)
    plan_group(evaluation, group, state);
  Rest all = {{match_rest}, evaluation, group, graph, sink, 0, 0};
  const bool goes_on = match_rest(&all.sink);
  for (size_t i = 0; i < sheltered.count; i++)
    evaluation->row[sheltered.items[i]] = state->sheltered.items[i];
  return goes_on;
}
