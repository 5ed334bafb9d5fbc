/* The values of expressions in the present row. */
#include "sparql/evaluate/evaluation.h"
#include "sparql/functions/compare.h"

enum { FEW_ARGUMENTS = 4 };

typedef struct {
  QueryRun *run;
  const ActiveGraph *graph;
} Environment;

static const Term *evaluate(Environment context, const Expression *expression);

static const Term *from_boolean(Environment context, BooleanValue value) {
  return value == BOOLEAN_ERROR ? NULL
                                : make_boolean(&context.run->calculator, value == BOOLEAN_TRUE);
}

/* One operand with the deciding value settles "||" or "&&", whatever errors the others are. */
static const Term *evaluate_connected(Environment context, ExpressionList operands,
                                      BooleanValue deciding) {
  BooleanValue result = deciding == BOOLEAN_TRUE ? BOOLEAN_FALSE : BOOLEAN_TRUE;
  for (size_t i = 0; i < operands.count && result != deciding; i++) {
    const BooleanValue value = effective_boolean(evaluate(context, operands.items[i]));
    if (value == deciding || value == BOOLEAN_ERROR)
      result = value;
  }
  return from_boolean(context, result);
}

static const Term *evaluate_in(Environment context, ExpressionList arguments) {
  const Term *wanted = evaluate(context, arguments.items[0]);
  BooleanValue result = BOOLEAN_FALSE;
  for (size_t i = 1; i < arguments.count && result != BOOLEAN_TRUE; i++) {
    const Term *member = wanted ? evaluate(context, arguments.items[i]) : NULL;
    const BooleanValue equal = member ? values_equal(wanted, member) : BOOLEAN_ERROR;
    if (equal != BOOLEAN_FALSE)
      result = equal;
  }
  return from_boolean(context, result);
}

static const Term *evaluate_if(Environment context, ExpressionList arguments) {
  const BooleanValue condition = effective_boolean(evaluate(context, arguments.items[0]));
  return condition == BOOLEAN_ERROR
             ? NULL
             : evaluate(context, arguments.items[condition == BOOLEAN_TRUE ? 1 : 2]);
}

static const Term *evaluate_coalesce(Environment context, ExpressionList arguments) {
  const Term *value = NULL;
  for (size_t i = 0; !value && i < arguments.count; i++)
    value = evaluate(context, arguments.items[i]);
  return value;
}

static const Term *evaluate_exists(Environment context, const Group *group) {
  QueryRun *run = context.run;
  FOR_EACH_VARIABLE(variable, group->use.mentioned) {
    run->substituted[variable] += run->row[variable] != NO_TERM;
  }
  const bool found = group_has_solution(run, group, context.graph);
  FOR_EACH_VARIABLE(variable, group->use.mentioned) {
    run->substituted[variable] -= run->row[variable] != NO_TERM;
  }
  return make_boolean(&run->calculator, found);
}

static const Term *apply(QueryRun *run, const Expression *expression,
                         const Term *const *arguments) {
  Calculator *calculator = &run->calculator;
  const size_t count = expression->arguments.count;
  if (expression->builtin)
    return expression->builtin->apply(
        &(Call){calculator, arguments, count, expression->builtin->variant});
  if (expression->kind == EXPRESSION_CAST)
    return cast_value(calculator, arguments[0], expression->slot.constant);
  Extensions *extensions = run->options->extensions;
  const ExtensionCall call = {query_constant(run->query, expression->slot.constant)->text,
                              arguments, count};
  return extensions->call(extensions, &call, calculator->scratch, failure_of(run));
}

/* `arguments` has room for the values of them all. */
static const Term *call_with(Environment context, const Expression *expression,
                             const Term **arguments) {
  for (size_t i = 0; i < expression->arguments.count; i++) {
    arguments[i] = evaluate(context, expression->arguments.items[i]);
    if (!arguments[i] || has_failed(context.run))
      return NULL;
  }
  return apply(context.run, expression, arguments);
}

static const Term *evaluate_call(Environment context, const Expression *expression) {
  const Term *few[FEW_ARGUMENTS] = {0};
  if (expression->arguments.count <= FEW_ARGUMENTS)
    return call_with(context, expression, few);
  g_autofree const Term **many = g_new(const Term *, expression->arguments.count);
  return call_with(context, expression, many);
}

static const Term *evaluate(Environment context, const Expression *expression) {
  const QueryRun *run = context.run;
  if (has_failed(run))
    return NULL;
  switch (expression->kind) {
  case EXPRESSION_SLOT:
    return term_at(run, slot_value(run, expression->slot));
  case EXPRESSION_BOUND:
    return make_boolean(&run->calculator, slot_value(run, expression->slot));
  case EXPRESSION_OR:
    return evaluate_connected(context, expression->arguments, BOOLEAN_TRUE);
  case EXPRESSION_AND:
    return evaluate_connected(context, expression->arguments, BOOLEAN_FALSE);
  case EXPRESSION_IF:
    return evaluate_if(context, expression->arguments);
  case EXPRESSION_COALESCE:
    return evaluate_coalesce(context, expression->arguments);
  case EXPRESSION_IN:
    return evaluate_in(context, expression->arguments);
  case EXPRESSION_EXISTS:
    return evaluate_exists(context, expression->group);
  default:
    return evaluate_call(context, expression);
  }
}

const Term *expression_term(QueryRun *run, const Expression *expression, const ActiveGraph *graph) {
  if (run->open_expressions++ == 0 && calculator_trim(&run->calculator))
    check_limits(run);
  const Term *value = evaluate((Environment){run, graph}, expression);
  run->open_expressions--;
  return has_failed(run) ? NULL : value;
}

TermId expression_value(QueryRun *run, const Expression *expression, const ActiveGraph *graph) {
  if (expression->kind == EXPRESSION_SLOT)
    return slot_value(run, expression->slot);
  const Term *value = expression_term(run, expression, graph);
  return value ? id_in(run->data->terms, value) : NO_TERM;
}

bool expression_holds(QueryRun *run, const Expression *expression, const ActiveGraph *graph) {
  const Term *value = expression_term(run, expression, graph);
  const Term *const *truths = run->calculator.truths;
  return value == truths[true] ||
         (value != truths[false] && effective_boolean(value) == BOOLEAN_TRUE);
}
