/* ShExC: triple expressions. */
#include "core/schema/numeral.h"
#include "core/schema/shexc-parser.h"

bool parser_at_predicate(const ShexcParser *parser) {
  return lexer_at_iri(parser->lexer) || lexer_at_word(parser->lexer, "a");
}

bool parser_at_cardinality_brace(const ShexcParser *parser) {
  if (parser->token->kind != '{')
    return false;
  const char next = parser_peek(parser);
  return g_ascii_isdigit(next) || next == '+' || next == '-' || next == ',';
}

static bool parse_repeat_bound(ShexcParser *parser, int64_t least, int64_t *bound) {
  const Token *token = parser->token;
  if (token->kind != TOKEN_INTEGER || token->text[0] == '-')
    return lexer_expected(parser->lexer, "a count, as in {2}, {0,3} or {1,*}");
  if (!parse_bound(token->text, token->length, bound))
    return lexer_fail(parser->lexer, SHEX_CODE_LIMIT, "this count does not fit in 63 bits");
  if (*bound < least)
    return lexer_fail(parser->lexer, SHEX_CODE_SYNTAX, "the maximum is below the minimum");
  return lexer_accept(parser->lexer, TOKEN_INTEGER);
}

static bool parse_repeat_range(ShexcParser *parser, TripleExpr *expression) {
  Lexer *lexer = parser->lexer;
  if (!parse_repeat_bound(parser, 0, &expression->min))
    return false;
  if (!lexer_accept(lexer, ','))
    expression->max = expression->min;
  else if (parser->token->kind == '}' || lexer_accept(lexer, '*'))
    expression->max = UNBOUNDED;
  else if (!parse_repeat_bound(parser, expression->min, &expression->max))
    return false;
  return lexer_expect(lexer, '}', "'}' after the cardinality");
}

static bool parse_cardinality(ShexcParser *parser, TripleExpr *expression) {
  const int kind = parser->token->kind;
  if (parser_at_cardinality_brace(parser))
    return lexer_accept(parser->lexer, '{') && parse_repeat_range(parser, expression);
  if (kind == '*' || kind == '+' || kind == '?') {
    expression->min = kind == '+';
    expression->max = kind == '?' ? 1 : UNBOUNDED;
    lexer_next(parser->lexer);
  }
  return true;
}

static bool parse_suffixes(ShexcParser *parser, TripleExpr *expression) {
  return parse_cardinality(parser, expression) &&
         parse_annotations(parser, &expression->annotations) &&
         parse_actions(parser, &expression->actions);
}

static bool parse_constraint(ShexcParser *parser, TripleExpr *constraint) {
  constraint->inverse = lexer_accept(parser->lexer, '^');
  if (!parser_at_predicate(parser))
    return parser_expected(parser, EXPECTING_TRIPLE_EXPR, "a predicate");
  parser->recent.predicate = parser->token->start;
  parser->recent.predicate_line = parser->token->line;
  constraint->predicate = reader_predicate(&parser->reader);
  parser->recent.after_predicate = parser->token->start;
  const bool dot = parser->token->kind == '.';
  constraint->value = constraint->predicate ? parse_shape_expr(parser, PLACE_INLINE) : NULL;
  if (!constraint->value)
    return false;
  if (dot && constraint->value->kind == SHAPE_DEFINITION)
    constraint->value = NULL;
  return true;
}

static bool parse_bracketed(ShexcParser *parser, TripleExpr *group) {
  TripleExpr *inner = parser_open(parser) ? parse_triple_expr(parser) : NULL;
  if (!inner)
    return false;
  group->kind = TRIPLE_EACH_OF;
  list_push(parser->document, &group->operands, inner);
  return parser_close(parser, EXPECTING_CLOSER, "';', '|' or ')'");
}

static TripleExpr *parse_unary(ShexcParser *parser) {
  TripleExpr *result =
      triple_expr_new(parser->document, TRIPLE_CONSTRAINT, parser_location(parser));
  const int mark = parser->token->kind;
  if (mark == '&' || mark == '$') {
    lexer_next(parser->lexer);
    result->label = parse_label(parser, "the label of a triple expression");
    if (!result->label)
      return NULL;
  }
  if (mark == '&') {
    result->kind = TRIPLE_INCLUDE;
    parser->recent.after_include = parser->token->start;
    return result;
  }
  const bool parsed = parser->token->kind == '(' ? parse_bracketed(parser, result)
                                                 : parse_constraint(parser, result);
  return parsed && parse_suffixes(parser, result) ? triple_expr_simplify(parser->document, result)
                                                  : NULL;
}

/* A group may end in its separator. ',' was ShEx 1's, and shex.js still takes it. */
static bool accept_separator(ShexcParser *parser, TripleExprKind kind) {
  const Token *token = parser->token;
  const int mark = token->kind;
  if (kind == TRIPLE_ONE_OF ? mark != '|' : mark != ';' && mark != ',')
    return false;
  lexer_next(parser->lexer);
  parser->recent.separator = (char)mark;
  parser->recent.after_separator = token->start;
  return mark == '|' || (token->kind != '}' && token->kind != ')' && token->kind != '|');
}

static TripleExpr *parse_group(ShexcParser *parser, TripleExprKind kind);

static TripleExpr *parse_operand(ShexcParser *parser, TripleExprKind kind) {
  return kind == TRIPLE_ONE_OF ? parse_group(parser, TRIPLE_EACH_OF) : parse_unary(parser);
}

static TripleExpr *parse_group(ShexcParser *parser, TripleExprKind kind) {
  TripleExpr *operand = parse_operand(parser, kind);
  if (!operand || !accept_separator(parser, kind))
    return operand;
  TripleExpr *group = triple_expr_new(parser->document, kind, operand->where);
  list_push(parser->document, &group->operands, operand);
  do {
    operand = parse_operand(parser, kind);
    if (!operand)
      return NULL;
    list_push(parser->document, &group->operands, operand);
  } while (accept_separator(parser, kind));
  return group;
}

TripleExpr *parse_triple_expr(ShexcParser *parser) {
  return parse_group(parser, TRIPLE_ONE_OF);
}
