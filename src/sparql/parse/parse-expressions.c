/* Expressions, from the tightest binding to the loosest. */
#include "sparql/functions/builtins.h"
#include "sparql/parse/parser.h"

static Expression *expression_new(SparqlParser *parser, ExpressionKind kind) {
  Expression *expression = parser_new(parser, Expression);
  expression->kind = kind;
  return expression;
}

static void add_argument(SparqlParser *parser, Expression *expression, const Expression *argument) {
  list_add(parser, &expression->arguments, argument);
  expression->height = MAX(expression->height, argument->height + 1);
  parser->tallest = MAX(parser->tallest, expression->height);
  if (expression->height > QUERY_MAX_HEIGHT)
    sparql_fail(parser, SHEX_CODE_LIMIT, "an expression chains more than %d operators",
                QUERY_MAX_HEIGHT);
}

/* `right` is NULL for a unary operator. */
static const Expression *apply(SparqlParser *parser, const char *name, const Expression *left,
                               const Expression *right) {
  Expression *expression = expression_new(parser, EXPRESSION_BUILTIN);
  expression->builtin = builtin_find(name);
  add_argument(parser, expression, left);
  if (right)
    add_argument(parser, expression, right);
  return expression;
}

static const Expression *slot_expression(SparqlParser *parser, PatternTerm slot) {
  Expression *expression = expression_new(parser, EXPRESSION_SLOT);
  expression->slot = slot;
  return expression;
}

const Expression *variable_expression(SparqlParser *parser, Variable variable) {
  return slot_expression(parser, (PatternTerm){.variable = variable});
}

static void parse_arguments(SparqlParser *parser, Expression *call) {
  sparql_expect(parser, "(");
  for (bool more = !sparql_at(parser, ")"); more; more = sparql_accept(parser, ","))
    add_argument(parser, call, parse_expression(parser));
  sparql_expect(parser, ")");
}

static void check_arity(SparqlParser *parser, const Expression *call, const char *name, size_t min,
                        size_t max) {
  const size_t count = call->arguments.count;
  if (count < min || count > max)
    sparql_fail(parser, SHEX_CODE_SYNTAX, "%s cannot take %zu argument%s", name, count,
                count == 1 ? "" : "s");
}

static const Expression *parse_iri_or_call(SparqlParser *parser) {
  Query *query = parser->query;
  const TermId iri = parse_iri(parser);
  if (!sparql_at(parser, "("))
    return slot_expression(parser, (PatternTerm){.constant = iri});
  const bool casts =
      iri < VOCABULARY_SIZE && g_str_has_prefix(query_constant(query, iri)->text, XSD_NAMESPACE);
  Expression *call = expression_new(parser, casts ? EXPRESSION_CAST : EXPRESSION_EXTENSION);
  call->slot.constant = iri;
  parse_arguments(parser, call);
  if (casts)
    check_arity(parser, call, "a cast", 1, 1);
  else if (parser->in_service)
    list_add(parser, &query->remote_iris, iri);
  else
    list_add(parser, &query->extension_calls, call);
  return call;
}

static const char *parse_separator(SparqlParser *parser) {
  sparql_expect(parser, "SEPARATOR");
  sparql_expect(parser, "=");
  if (parser->token->kind != QUERY_TOKEN_STRING ||
      strlen(parser->token->text) < parser->token->length)
    sparql_expected(parser, "a string without U+0000");
  const QueryToken *string = sparql_take(parser);
  return arena_string(&parser->query->arena, string->text, string->length);
}

static const Expression *parse_aggregate(SparqlParser *parser, AggregateKind kind) {
  Select *select = g_steal_pointer(&parser->aggregating);
  if (!select)
    sparql_fail(parser, SHEX_CODE_SYNTAX,
                "an aggregate can stand only in SELECT, HAVING or ORDER BY, and not in another");
  sparql_take(parser);
  sparql_expect(parser, "(");
  Aggregate aggregate = {kind, sparql_accept(parser, "DISTINCT"), .separator = " "};
  if (kind != AGGREGATE_COUNT || !sparql_accept(parser, "*"))
    aggregate.argument = parse_expression(parser);
  if (kind == AGGREGATE_GROUP_CONCAT && sparql_accept(parser, ";"))
    aggregate.separator = parse_separator(parser);
  sparql_expect(parser, ")");
  aggregate.result = sparql_variable(parser, NULL);
  if (select)
    list_add(parser, &select->aggregates, aggregate);
  parser->aggregating = select;
  return variable_expression(parser, aggregate.result);
}

static const Expression *parse_exists(SparqlParser *parser) {
  Expression *exists = expression_new(parser, EXPRESSION_EXISTS);
  sparql_expect(parser, "EXISTS");
  const unsigned tallest = parser->tallest;
  parser->tallest = 0;
  exists->group = parse_group(parser);
  exists->height = parser->tallest;
  parser->tallest = MAX(parser->tallest, tallest);
  return exists;
}

static const Expression *parse_bound(SparqlParser *parser) {
  Expression *bound = expression_new(parser, EXPRESSION_BOUND);
  sparql_expect(parser, "(");
  bound->slot.variable = parse_variable(parser);
  sparql_expect(parser, ")");
  return bound;
}

static const Expression *parse_builtin(SparqlParser *parser) {
  const char *name = parser->token->text;
  const ExpressionKind kind = sparql_at(parser, "IF")         ? EXPRESSION_IF
                              : sparql_at(parser, "COALESCE") ? EXPRESSION_COALESCE
                                                              : EXPRESSION_BUILTIN;
  Expression *call = expression_new(parser, kind);
  call->builtin = builtin_find(name);
  if (kind == EXPRESSION_BUILTIN && !call->builtin)
    sparql_fail(parser, SHEX_CODE_SYNTAX, "syntax error: SPARQL 1.1 has no function %s", name);
  sparql_take(parser);
  parse_arguments(parser, call);
  if (call->builtin)
    check_arity(parser, call, name, call->builtin->min_arguments, call->builtin->max_arguments);
  else if (kind == EXPRESSION_IF)
    check_arity(parser, call, name, 3, 3);
  return call;
}

static const Expression *parse_keyword_call(SparqlParser *parser) {
  static const char *const AGGREGATES[] = {[AGGREGATE_COUNT] = "COUNT",
                                           [AGGREGATE_SUM] = "SUM",
                                           [AGGREGATE_AVG] = "AVG",
                                           [AGGREGATE_MIN] = "MIN",
                                           [AGGREGATE_MAX] = "MAX",
                                           [AGGREGATE_SAMPLE] = "SAMPLE",
                                           [AGGREGATE_GROUP_CONCAT] = "GROUP_CONCAT"};
  for (size_t i = 0; i < G_N_ELEMENTS(AGGREGATES); i++)
    if (sparql_at(parser, AGGREGATES[i]))
      return parse_aggregate(parser, (AggregateKind)i);
  if (sparql_at(parser, "EXISTS"))
    return parse_exists(parser);
  if (sparql_accept(parser, "NOT"))
    return apply(parser, "!", parse_exists(parser), NULL);
  return sparql_accept(parser, "BOUND") ? parse_bound(parser) : parse_builtin(parser);
}

static const Expression *parse_primary(SparqlParser *parser) {
  if (sparql_accept(parser, "(")) {
    const Expression *inner = parse_expression(parser);
    sparql_expect(parser, ")");
    return inner;
  }
  if (parser->token->kind == QUERY_TOKEN_VARIABLE)
    return variable_expression(parser, parse_variable(parser));
  if (sparql_at_iri(parser))
    return parse_iri_or_call(parser);
  if (!sparql_at_term(parser) && parser->token->kind == QUERY_TOKEN_WORD)
    return parse_keyword_call(parser);
  if (!sparql_at_term(parser))
    sparql_expected(parser, "an expression");
  return slot_expression(parser, (PatternTerm){.constant = parse_term(parser)});
}

static const Expression *parse_unary(SparqlParser *parser) {
  if (!sparql_at(parser, "!") && !sparql_at(parser, "+") && !sparql_at(parser, "-"))
    return parse_primary(parser);
  const char *name = sparql_take(parser)->text;
  sparql_enter(parser);
  const Expression *operand = parse_unary(parser);
  sparql_leave(parser);
  return apply(parser, name, operand, NULL);
}

static const Expression *parse_product(SparqlParser *parser) {
  const Expression *left = parse_unary(parser);
  while (sparql_at(parser, "*") || sparql_at(parser, "/")) {
    const char *name = sparql_take(parser)->text;
    left = apply(parser, name, left, parse_unary(parser));
  }
  return left;
}

static bool at_signed_number(const SparqlParser *parser) {
  const QueryToken *token = parser->token;
  return token->kind >= QUERY_TOKEN_INTEGER && token->kind <= QUERY_TOKEN_DOUBLE &&
         (token->text[0] == '+' || token->text[0] == '-');
}

/* In "?a -1" the sign belongs to the number, which is then added. */
static const Expression *parse_sum(SparqlParser *parser) {
  const Expression *left = parse_product(parser);
  while (sparql_at(parser, "+") || sparql_at(parser, "-") || at_signed_number(parser)) {
    const char *name = at_signed_number(parser) ? "+" : sparql_take(parser)->text;
    left = apply(parser, name, left, parse_product(parser));
  }
  return left;
}

static const Expression *parse_relation(SparqlParser *parser) {
  static const char *const RELATIONS[] = {"=", "!=", "<", ">", "<=", ">="};
  const Expression *left = parse_sum(parser);
  for (size_t i = 0; i < G_N_ELEMENTS(RELATIONS); i++)
    if (sparql_accept(parser, RELATIONS[i]))
      return apply(parser, RELATIONS[i], left, parse_sum(parser));
  const bool negated = sparql_accept(parser, "NOT");
  if (!negated && !sparql_at(parser, "IN"))
    return left;
  sparql_expect(parser, "IN");
  Expression *in = expression_new(parser, EXPRESSION_IN);
  add_argument(parser, in, left);
  parse_arguments(parser, in);
  return negated ? apply(parser, "!", in, NULL) : in;
}

static const Expression *parse_connected(SparqlParser *parser, ExpressionKind kind,
                                         const char *mark,
                                         const Expression *(*parse_operand)(SparqlParser *)) {
  const Expression *first = parse_operand(parser);
  if (!sparql_at(parser, mark))
    return first;
  Expression *connected = expression_new(parser, kind);
  add_argument(parser, connected, first);
  while (sparql_accept(parser, mark))
    add_argument(parser, connected, parse_operand(parser));
  return connected;
}

static const Expression *parse_conjunction(SparqlParser *parser) {
  return parse_connected(parser, EXPRESSION_AND, "&&", parse_relation);
}

const Expression *parse_expression(SparqlParser *parser) {
  sparql_enter(parser);
  const Expression *expression = parse_connected(parser, EXPRESSION_OR, "||", parse_conjunction);
  sparql_leave(parser);
  return expression;
}

bool sparql_at_constraint(const SparqlParser *parser) {
  if (sparql_at(parser, "(") || sparql_at(parser, "NOT") || sparql_at(parser, "EXISTS"))
    return true;
  const bool is_name = sparql_at_iri(parser) || parser->token->kind == QUERY_TOKEN_WORD;
  return is_name && query_token_is(parser->token + 1, "(") && !sparql_at(parser, "HAVING") &&
         !sparql_at(parser, "VALUES");
}

const Expression *parse_constraint(SparqlParser *parser) {
  if (!sparql_at_constraint(parser))
    sparql_expected(parser, "an expression in brackets, or a call");
  return parse_primary(parser);
}
