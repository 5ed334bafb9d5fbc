/* Builds groups, and works out which variables each part binds and which it reads. */
#include "sparql/functions/builtins.h"
#include "sparql/parse/parser.h"

Element *element_new(SparqlParser *parser, ElementKind kind) {
  Query *query = parser->query;
  Element *element = parser_new(parser, Element);
  *element = (Element){.kind = kind, .number = query->elements.count};
  list_add(parser, &query->elements, element);
  if (query->elements.count > QUERY_MAX_ELEMENTS)
    sparql_fail(parser, SHEX_CODE_LIMIT,
                "the query has more than %d patterns; list alternatives in VALUES",
                QUERY_MAX_ELEMENTS);
  return element;
}

Group *group_new(SparqlParser *parser) {
  Group *group = parser_new(parser, Group);
  group->number = parser->query->group_count++;
  return group;
}

void expression_mentions(SparqlParser *parser, const Expression *expression,
                         VariableSet *mentioned) {
  Arena *arena = &parser->query->arena;
  variables_add(arena, mentioned, expression->slot.variable);
  if (expression->group)
    variables_add_all(arena, mentioned, expression->group->use.mentioned);
  for (size_t i = 0; i < expression->arguments.count; i++)
    expression_mentions(parser, expression->arguments.items[i], mentioned);
}

VariableList named_variables(SparqlParser *parser, VariableSet set) {
  VariableList list = {0};
  FOR_EACH_VARIABLE(variable, set) {
    if (sparql_variable_name(parser, variable))
      list_add(parser, &list, variable);
  }
  return list;
}

static bool column_is_certain(const Element *element, size_t column) {
  if (element->kind == ELEMENT_SUBQUERY) {
    const Select *select = element->select;
    return !select->is_grouped &&
           variables_contain(select->where->use.certain, select->projection.items[column]);
  }
  for (size_t row = 0; row < element->row_count; row++)
    if (!element->cells.items[row * element->columns.count + column])
      return false;
  return element->kind == ELEMENT_VALUES;
}

static void use_columns(Arena *arena, Element *element) {
  for (size_t i = 0; i < element->columns.count; i++)
    variables_add(arena,
                  column_is_certain(element, i) ? &element->use.certain : &element->use.possible,
                  element->columns.items[i]);
}

static void use_groups(Arena *arena, Element *element) {
  VariableUse *use = &element->use;
  for (size_t i = 0; i < element->groups.count; i++) {
    const VariableUse *inner = &element->groups.items[i]->use;
    variables_add_all(arena, &use->mentioned, inner->mentioned);
    if (element->kind != ELEMENT_MINUS)
      variables_add_all(arena, &use->possible, inner->possible);
    if (i > 0)
      variables_keep_common(&use->certain, inner->certain);
    else if (element->kind < ELEMENT_OPTIONAL)
      variables_add_all(arena, &use->certain, inner->certain);
  }
  for (size_t i = 0; i < element->conditions.count; i++)
    variables_add_all(arena, &use->mentioned, element->conditions.items[i].mentioned);
}

static void work_out_use(SparqlParser *parser, Element *element) {
  Arena *arena = &parser->query->arena;
  VariableUse *use = &element->use;
  use_groups(arena, element);
  if (element->kind != ELEMENT_MINUS)
    use_columns(arena, element);
  for (size_t i = 0; i < SLOT_COUNT; i++)
    variables_add(arena, &use->certain, element->triple.slots[i].variable);
  variables_add(arena, element->kind == ELEMENT_GRAPH ? &use->certain : &use->possible,
                element->target.variable);
  if (element->expression)
    expression_mentions(parser, element->expression, &use->mentioned);
  variables_add_all(arena, &use->possible, use->certain);
  variables_add_all(arena, &use->mentioned, use->possible);
}

void group_add(SparqlParser *parser, Group *group, Element *element) {
  Arena *arena = &parser->query->arena;
  work_out_use(parser, element);
  list_add(parser, &group->elements, element);
  variables_add_all(arena, &group->use.certain, element->use.certain);
  variables_add_all(arena, &group->use.possible, element->use.possible);
  variables_add_all(arena, &group->use.mentioned, element->use.mentioned);
}

static bool runs_last(const Expression *expression) {
  for (size_t i = 0; i < expression->arguments.count; i++)
    if (runs_last(expression->arguments.items[i]))
      return true;
  return expression->kind == EXPRESSION_EXTENSION || expression->kind == EXPRESSION_EXISTS ||
         (expression->builtin && expression->builtin->min_arguments == 0);
}

void group_add_filter(SparqlParser *parser, Group *group, const Expression *condition) {
  if (condition->kind == EXPRESSION_AND) {
    for (size_t i = 0; i < condition->arguments.count; i++)
      group_add_filter(parser, group, condition->arguments.items[i]);
    return;
  }
  Filter filter = {condition, .runs_last = runs_last(condition)};
  expression_mentions(parser, condition, &filter.mentioned);
  list_add(parser, &group->filters, filter);
}

const Group *group_finish(SparqlParser *parser, Group *group) {
  Arena *arena = &parser->query->arena;
  VariableSet certain = {0};
  VariableSet sheltered = {0};
  for (size_t i = 0; i < group->elements.count; i++) {
    const Element *element = group->elements.items[i];
    if (element->kind >= ELEMENT_OPTIONAL)
      variables_add_except(arena, &sheltered, element->use.mentioned, certain);
    variables_add_all(arena, &certain, element->use.certain);
  }
  for (size_t i = 0; i < group->filters.count; i++) {
    variables_add_except(arena, &sheltered, group->filters.items[i].mentioned, certain);
    variables_add_all(arena, &group->use.mentioned, group->filters.items[i].mentioned);
  }
  group->sheltered = named_variables(parser, sheltered);
  return group;
}
