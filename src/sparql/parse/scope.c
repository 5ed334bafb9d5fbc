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

void expression_mentions(Arena *arena, const Expression *expression, VariableSet *mentioned) {
  variables_add(arena, mentioned, expression->slot.variable);
  if (expression->group)
    variables_add_all(arena, mentioned, expression->group->use.mentioned);
  for (size_t i = 0; i < expression->arguments.count; i++)
    expression_mentions(arena, expression->arguments.items[i], mentioned);
}

static void add_traits(Traits *traits, Traits more) {
  traits->is_volatile |= more.is_volatile;
  traits->calls_extension |= more.calls_extension;
  traits->has_exists |= more.has_exists;
}

Traits expression_traits(const Expression *expression) {
  const Builtin *builtin = expression->builtin;
  Traits traits = {builtin && builtin_is_volatile(builtin),
                   expression->kind == EXPRESSION_EXTENSION, expression->group != NULL};
  if (expression->group)
    add_traits(&traits, expression->group->use.traits);
  for (size_t i = 0; i < expression->arguments.count; i++)
    add_traits(&traits, expression_traits(expression->arguments.items[i]));
  return traits;
}

VariableList named_variables(SparqlParser *parser, VariableSet set) {
  VariableList list = {0};
  FOR_EACH_VARIABLE(variable, set) {
    if (sparql_variable_name(parser, variable))
      list_add(parser, &list, variable);
  }
  return list;
}

bool select_passes_on(const Select *select, Variable variable) {
  bool is_kept = !select->is_grouped;
  for (size_t i = 0; i < select->keys.count; i++) {
    const Assignment *key = &select->keys.items[i];
    is_kept |= key->variable == variable && key->expression->kind == EXPRESSION_SLOT &&
               key->expression->slot.variable == variable;
  }
  return is_kept && variables_contain(select->where->use.certain, variable);
}

static bool column_is_certain(const Element *element, size_t column) {
  if (element->kind == ELEMENT_SUBQUERY) {
    const Select *select = element->select;
    return select_passes_on(select, select->projection.items[column]);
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
    add_traits(&use->traits, inner->traits);
    if (element->kind != ELEMENT_MINUS)
      variables_add_all(arena, &use->possible, inner->possible);
    if (i > 0)
      variables_keep_common(&use->certain, inner->certain);
    else if (element->kind < ELEMENT_OPTIONAL)
      variables_add_all(arena, &use->certain, inner->certain);
  }
  for (size_t i = 0; i < element->conditions.count; i++) {
    variables_add_all(arena, &use->mentioned, element->conditions.items[i].mentioned);
    add_traits(&use->traits, element->conditions.items[i].traits);
  }
}

static Traits select_traits(const Select *select) {
  Traits traits = select->where->use.traits;
  for (size_t i = 0; i < select->assignments.count; i++)
    add_traits(&traits, expression_traits(select->assignments.items[i].expression));
  return traits;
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
  if (element->expression) {
    expression_mentions(arena, element->expression, &use->mentioned);
    use->traits = expression_traits(element->expression);
  }
  if (element->select)
    use->traits = select_traits(element->select);
  variables_add_all(arena, &use->possible, use->certain);
  variables_add_all(arena, &use->mentioned, use->possible);
}

/* Whether the element is a group whose braces change nothing, so that its members can be planned
 * together with those around it. */
static bool is_plain_group(const Element *element) {
  if (element->kind != ELEMENT_UNION || element->groups.count != 1)
    return false;
  const Group *inner = element->groups.items[0];
  for (size_t i = 0; i < inner->elements.count; i++)
    if (inner->elements.items[i]->kind >= ELEMENT_SERVICE)
      return false;
  return !inner->sheltered.count && !inner->use.traits.is_volatile &&
         !inner->use.traits.calls_extension;
}

static void take_members(SparqlParser *parser, Group *group, const Group *inner) {
  for (size_t i = 0; i < inner->elements.count; i++)
    list_add(parser, &group->elements, inner->elements.items[i]);
  for (size_t i = 0; i < inner->filters.count; i++)
    list_add(parser, &group->filters, inner->filters.items[i]);
}

void group_add(SparqlParser *parser, Group *group, Element *element) {
  Arena *arena = &parser->query->arena;
  work_out_use(parser, element);
  if (is_plain_group(element))
    take_members(parser, group, element->groups.items[0]);
  else
    list_add(parser, &group->elements, element);
  add_traits(&group->use.traits, element->use.traits);
  variables_add_all(arena, &group->use.certain, element->use.certain);
  variables_add_all(arena, &group->use.possible, element->use.possible);
  variables_add_all(arena, &group->use.mentioned, element->use.mentioned);
}

void group_add_filter(SparqlParser *parser, Group *group, const Expression *condition) {
  if (condition->kind == EXPRESSION_AND) {
    for (size_t i = 0; i < condition->arguments.count; i++)
      group_add_filter(parser, group, condition->arguments.items[i]);
    return;
  }
  Filter filter = {condition, .traits = expression_traits(condition)};
  expression_mentions(&parser->query->arena, condition, &filter.mentioned);
  list_add(parser, &group->filters, filter);
}

void group_use_filters(SparqlParser *parser, Group *group) {
  for (size_t i = 0; i < group->filters.count; i++) {
    const Filter *filter = &group->filters.items[i];
    variables_add_all(&parser->query->arena, &group->use.mentioned, filter->mentioned);
    add_traits(&group->use.traits, filter->traits);
  }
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
  for (size_t i = 0; i < group->filters.count; i++)
    variables_add_except(arena, &sheltered, group->filters.items[i].mentioned, certain);
  group_use_filters(parser, group);
  group->sheltered = named_variables(parser, sheltered);
  return group;
}
