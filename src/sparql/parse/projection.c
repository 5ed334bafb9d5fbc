/* The variables of a SELECT clause, and those that grouping leaves it. */
#include "sparql/parse/parser.h"

void project(SparqlParser *parser, Select *select, Variable variable) {
  if (variable && !lists_variable(select->projection, variable))
    list_add(parser, &select->projection, variable);
}

/* The variables of the pattern that grouping leaves without a value. */
static VariableSet ungrouped_variables(SparqlParser *parser, const Select *select) {
  Arena *arena = &parser->query->arena;
  VariableSet keys = {0};
  VariableSet ungrouped = {0};
  for (size_t i = 0; i < select->keys.count; i++)
    variables_add(arena, &keys, select->keys.items[i].variable);
  if (select->is_grouped)
    variables_add_except(arena, &ungrouped, select->where->use.possible, keys);
  return ungrouped;
}

void check_projection(SparqlParser *parser, const Select *select) {
  Arena *arena = &parser->query->arena;
  const VariableSet ungrouped = ungrouped_variables(parser, select);
  VariableSet assigned = {0};
  VariableSet read = {0};
  for (size_t i = 0; i < select->assignments.count; i++) {
    const Assignment *assignment = &select->assignments.items[i];
    VariableSet mentioned = {0};
    if (!assignment->expression->group)
      expression_mentions(arena, assignment->expression, &mentioned);
    variables_add_except(arena, &read, mentioned, assigned);
    variables_add(arena, &assigned, assignment->variable);
    if (lists_variable(select->in_scope, assignment->variable) &&
        !variables_contain(ungrouped, assignment->variable))
      sparql_fail(parser, SHEX_CODE_SYNTAX,
                  "SELECT cannot assign ?%s, which the pattern already binds; use a new name",
                  sparql_variable_name(parser, assignment->variable));
  }
  for (size_t i = 0; i < select->in_scope.count; i++) {
    const Variable variable = select->in_scope.items[i];
    const bool is_shown =
        lists_variable(select->projection, variable) && !variables_contain(assigned, variable);
    if (variables_contain(ungrouped, variable) && (is_shown || variables_contain(read, variable)))
      sparql_fail(parser, SHEX_CODE_SYNTAX,
                  "SELECT uses ?%s, which is not grouped; add it to GROUP BY, or use SAMPLE",
                  sparql_variable_name(parser, variable));
  }
}

void project_all(SparqlParser *parser, Select *select) {
  const VariableSet ungrouped = ungrouped_variables(parser, select);
  for (size_t i = 0; i < select->in_scope.count; i++)
    if (!variables_contain(ungrouped, select->in_scope.items[i]))
      project(parser, select, select->in_scope.items[i]);
  if (select->values)
    FOR_EACH_VARIABLE(variable, select->values->use.possible) {
      project(parser, select, variable);
    }
}

/* SPARQL reads an ungrouped variable in HAVING or ORDER BY as its SAMPLE. The sample gets a
 * variable of its own, so the ungrouped one stays unbound for EXISTS and a closing VALUES. */
static const Expression *with_samples(SparqlParser *parser, Select *select, VariableSet ungrouped,
                                      const Expression *expression) {
  Expression *copy = parser_new(parser, Expression);
  *copy = *expression;
  copy->arguments = (ExpressionList){0};
  if (variables_contain(ungrouped, expression->slot.variable)) {
    copy->slot.variable = sparql_variable(parser, NULL);
    const Aggregate sample = {AGGREGATE_SAMPLE,
                              .argument = variable_expression(parser, expression->slot.variable),
                              .result = copy->slot.variable};
    list_add(parser, &select->aggregates, sample);
  }
  for (size_t i = 0; i < expression->arguments.count; i++) {
    const Expression *argument =
        with_samples(parser, select, ungrouped, expression->arguments.items[i]);
    list_add(parser, &copy->arguments, argument);
  }
  return copy;
}

void sample_ungrouped(SparqlParser *parser, Select *select) {
  if (!select->is_grouped || parser->error)
    return;
  Arena *arena = &parser->query->arena;
  const VariableSet ungrouped = ungrouped_variables(parser, select);
  for (size_t i = 0; i < select->having.count; i++)
    select->having.items[i] = with_samples(parser, select, ungrouped, select->having.items[i]);
  VariableSet assigned = {0};
  VariableSet unassigned = {0};
  for (size_t i = 0; i < select->assignments.count; i++)
    variables_add(arena, &assigned, select->assignments.items[i].variable);
  variables_add_except(arena, &unassigned, ungrouped, assigned);
  for (OrderKey *key = select->order.items; key && key < select->order.items + select->order.count;
       key++)
    key->expression = with_samples(parser, select, unassigned, key->expression);
}
