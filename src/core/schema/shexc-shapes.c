/* ShExC: statements and shape expressions. */
#include "core/base/limits.h"
#include "core/schema/formats.h"
#include "core/schema/shexc-parser.h"

bool parser_open(ShexcParser *parser) {
  if (++parser->depth > LIMIT_NESTING)
    return lexer_fail(parser->lexer, SHEX_CODE_LIMIT, TOO_DEEP_FORMAT, LIMIT_NESTING);
  lexer_next(parser->lexer);
  return true;
}

bool parser_close(ShexcParser *parser, Expecting expecting, const char *what) {
  parser->depth--;
  return lexer_accept(parser->lexer, ')') || parser_expected(parser, expecting, what);
}

static bool at_label(const ShexcParser *parser) {
  return lexer_at_iri(parser->lexer) || parser->token->kind == TOKEN_BLANK;
}

const Term *parse_label(ShexcParser *parser, const char *what) {
  const Token *token = parser->token;
  if (lexer_at_iri(parser->lexer))
    return reader_iri(&parser->reader);
  if (token->kind != TOKEN_BLANK) {
    parser_expected(parser, EXPECTING_STATEMENT, what);
    return NULL;
  }
  const Term *label =
      terms_intern(parser->document->terms, TERM_BLANK, token->text, token->length, NULL);
  lexer_next(parser->lexer);
  return label;
}

/* The '@' may be missing after EXTENDS, as it is in the paper's own schemas. */
static ShapeExpr *parse_reference(ShexcParser *parser) {
  Location where = parser_location(parser);
  lexer_accept(parser->lexer, '@');
  const Location name = parser_location(parser);
  if (name.line == where.line)
    where.width = name.column + name.width - where.column;
  const Term *label = parse_label(parser, "a shape label");
  return label ? shape_reference_new(parser->document, label, where) : NULL;
}

static bool parse_extra(ShexcParser *parser, Shape *shape) {
  do {
    const Term *predicate = reader_predicate(&parser->reader);
    if (!predicate)
      return false;
    list_push(parser->document, &shape->extra, predicate);
  } while (parser_at_predicate(parser));
  return true;
}

static bool parse_qualifiers(ShexcParser *parser, Shape *shape) {
  Lexer *lexer = parser->lexer;
  while (parser->token->kind != '{') {
    if (lexer_accept_keyword(lexer, "CLOSED")) {
      shape->closed = true;
    } else if (lexer_accept_keyword(lexer, "EXTRA")) {
      if (!parse_extra(parser, shape))
        return false;
    } else if (lexer_accept_keyword(lexer, "EXTENDS") || lexer_accept(lexer, '&')) {
      ShapeExpr *parent = parse_reference(parser);
      if (!parent)
        return false;
      list_push(parser->document, &shape->extends, parent);
    } else {
      return parser_expected(parser, EXPECTING_BRACE, "'{'");
    }
  }
  return true;
}

static bool parse_shape_body(ShexcParser *parser, Shape *shape) {
  if (parser->token->kind != '}') {
    shape->expression = parse_triple_expr(parser);
    if (!shape->expression)
      return false;
  }
  return parser->token->kind == '}' || parser_expected(parser, EXPECTING_CLOSER, "';', '|' or '}'");
}

static ShapeExpr *parse_shape(ShexcParser *parser) {
  ShapeExpr *result = shape_expr_new(parser->document, SHAPE_DEFINITION, parser_location(parser));
  if (!parse_qualifiers(parser, &result->shape))
    return NULL;
  const char *brace = parser->token->start;
  const int depth = parser->depth;
  if (!parser_open(parser))
    return NULL;
  while (!parse_shape_body(parser, &result->shape)) {
    if (!recover_in_shape(parser, brace))
      return NULL;
    parser->depth = depth + 1;
  }
  parser->depth = depth;
  lexer_next(parser->lexer);
  return result;
}

static bool at_shape_or_reference(const ShexcParser *parser) {
  const Lexer *lexer = parser->lexer;
  if (parser->token->kind == '{')
    return !parser_at_cardinality_brace(parser);
  return parser->token->kind == '@' || parser->token->kind == '&' ||
         lexer_at_keyword(lexer, "CLOSED") || lexer_at_keyword(lexer, "EXTRA") ||
         lexer_at_keyword(lexer, "EXTENDS");
}

static ShapeExpr *decorate(ShexcParser *parser, ShapeExpr *expression, Placement place) {
  if (!expression || place == PLACE_INLINE)
    return expression;
  return parse_annotations(parser, &expression->annotations) &&
                 parse_actions(parser, &expression->actions)
             ? expression
             : NULL;
}

static ShapeExpr *parse_shape_or_reference(ShexcParser *parser, Placement place) {
  return parser->token->kind == '@' ? parse_reference(parser)
                                    : decorate(parser, parse_shape(parser), place);
}

/* "IRI { ... }" is a conjunction without an AND: `second` is its other half. */
typedef struct {
  ShapeExpr *first, *second;
} Atom;

static Atom pair(ShapeExpr *first, ShapeExpr *second) {
  return (Atom){second ? first : NULL, second};
}

static Atom parse_atom(ShexcParser *parser, Placement place) {
  const Token *token = parser->token;
  Atom atom = {0};
  if (at_shape_or_reference(parser)) {
    atom.first = parse_shape_or_reference(parser, place);
    if (atom.first && parser_at_nonliteral_constraint(parser))
      return pair(atom.first, decorate(parser, parse_node_constraint(parser), place));
  } else if (token->kind == '.') {
    atom.first = shape_expr_new(parser->document, SHAPE_DEFINITION, parser_location(parser));
    lexer_next(parser->lexer);
  } else if (token->kind == '(') {
    ShapeExpr *inner = parser_open(parser) ? parse_shape_expr(parser, PLACE_OWN) : NULL;
    atom.first =
        inner && parser_close(parser, EXPECTING_PARENTHESIS, "AND, OR or ')'") ? inner : NULL;
  } else if (parser_at_node_constraint(parser)) {
    const bool may_have_shape = parser_at_nonliteral_constraint(parser);
    atom.first = decorate(parser, parse_node_constraint(parser), place);
    if (atom.first && may_have_shape && at_shape_or_reference(parser))
      return pair(atom.first, parse_shape_or_reference(parser, place));
  } else {
    parser_expected(parser, EXPECTING_SHAPE_EXPR, "a shape expression");
  }
  return atom;
}

static ShapeExpr *junction_new(ShexcParser *parser, ShapeExprKind kind, Location where,
                               ShapeExpr *first) {
  ShapeExpr *junction = shape_expr_new(parser->document, kind, where);
  list_push(parser->document, &junction->operands, first);
  return junction;
}

static ShapeExpr *join(ShexcParser *parser, Atom atom) {
  if (!atom.second)
    return atom.first;
  ShapeExpr *both = junction_new(parser, SHAPE_AND, atom.first->where, atom.first);
  list_push(parser->document, &both->operands, atom.second);
  return both;
}

static Atom parse_negation(ShexcParser *parser, Placement place) {
  if (!lexer_at_keyword(parser->lexer, "NOT"))
    return parse_atom(parser, place);
  const Location where = parser_location(parser);
  lexer_next(parser->lexer);
  const Atom atom = parse_atom(parser, place);
  return (Atom){atom.first ? junction_new(parser, SHAPE_NOT, where, join(parser, atom)) : NULL,
                NULL};
}

static bool accept_junction(ShexcParser *parser, const char *keyword) {
  if (!lexer_accept_keyword(parser->lexer, keyword))
    return false;
  parser->recent.junction = keyword;
  parser->recent.after_junction = parser->token->start;
  return true;
}

static ShapeExpr *parse_conjunction(ShexcParser *parser, Placement place) {
  Atom atom = parse_negation(parser, place);
  if (!atom.first)
    return NULL;
  if (!lexer_at_keyword(parser->lexer, "AND"))
    return join(parser, atom);
  ShapeExpr *all = atom.second ? join(parser, atom)
                               : junction_new(parser, SHAPE_AND, atom.first->where, atom.first);
  while (accept_junction(parser, "AND")) {
    atom = parse_negation(parser, place);
    if (!atom.first)
      return NULL;
    list_push(parser->document, &all->operands, atom.first);
    if (atom.second)
      list_push(parser->document, &all->operands, atom.second);
  }
  return all;
}

ShapeExpr *parse_shape_expr(ShexcParser *parser, Placement place) {
  ShapeExpr *operand = parse_conjunction(parser, place);
  if (!operand || !lexer_at_keyword(parser->lexer, "OR"))
    return operand;
  ShapeExpr *any = junction_new(parser, SHAPE_OR, operand->where, operand);
  while (accept_junction(parser, "OR")) {
    operand = parse_conjunction(parser, place);
    if (!operand)
      return NULL;
    list_push(parser->document, &any->operands, operand);
  }
  return any;
}

static bool parse_declaration(ShexcParser *parser) {
  Declaration declaration = {.where = parser_location(parser)};
  declaration.abstract = lexer_accept_keyword(parser->lexer, "ABSTRACT");
  declaration.label = parse_label(parser, "a shape label");
  if (!declaration.label)
    return false;
  parser->recent.after_label = parser->token->start;
  const Location where = parser_location(parser);
  declaration.expression = lexer_accept_keyword(parser->lexer, "EXTERNAL")
                               ? shape_expr_new(parser->document, SHAPE_EXTERNAL, where)
                               : parse_shape_expr(parser, PLACE_OWN);
  if (declaration.expression)
    vector_push(&parser->document->declarations, declaration);
  return declaration.expression;
}

static bool parse_start(ShexcParser *parser) {
  Document *document = parser->document;
  if (document->start)
    return lexer_fail(parser->lexer, SHEX_CODE_SYNTAX, "the start shape is already set on line %u",
                      document->start->where.line);
  lexer_next(parser->lexer);
  if (lexer_expect(parser->lexer, '=', "'='"))
    document->start = parse_shape_expr(parser, PLACE_OWN);
  return document->start;
}

static bool parse_import(ShexcParser *parser) {
  Import import = {.where = parser_location(parser)};
  import.iri = reader_iri(&parser->reader);
  if (import.iri)
    vector_push(&parser->document->imports, import);
  return import.iri;
}

/* The grammar allows annotations here, but ShExJ has no place for them. */
static bool parse_start_actions(ShexcParser *parser) {
  Annotations dropped = {0};
  if (!parse_annotations(parser, &dropped))
    return false;
  return parser->token->kind == '%' ? parse_actions(parser, &parser->document->start_actions)
                                    : lexer_expected(parser->lexer, "a semantic action");
}

static bool parse_statement(ShexcParser *parser) {
  Lexer *lexer = parser->lexer;
  const Document *document = parser->document;
  if (at_label(parser) || lexer_at_keyword(lexer, "ABSTRACT"))
    return parse_declaration(parser);
  if (lexer_accept_keyword(lexer, "PREFIX"))
    return reader_prefix(&parser->reader);
  if (lexer_accept_keyword(lexer, "BASE"))
    return reader_base(&parser->reader);
  if (lexer_accept_keyword(lexer, "IMPORT"))
    return parse_import(parser);
  if (lexer_at_keyword(lexer, "START"))
    return parse_start(parser);
  if (!document->start && !document->declarations.count &&
      (parser->token->kind == '%' ||
       (parser->token->kind == TOKEN_ANNOTATION && strchr(lexer->cursor, '%') != NULL)))
    return parse_start_actions(parser);
  return parser_expected(parser, EXPECTING_STATEMENT, "a shape label or a directive");
}

bool shexc_read(Document *document, Text *text, GError **error) {
  if (!text_read_all(text, error))
    return false;
  ShexcParser parser = {.document = document};
  reader_init(&parser.reader, text, DIALECT_SHEXC, document->terms, document->names);
  parser.lexer = &parser.reader.lexer;
  parser.token = &parser.lexer->token;
  for (bool going = true; going && parser.token->kind != TOKEN_END; parser.depth = 0) {
    const char *statement = parser.token->start;
    going = parse_statement(&parser) || recover_after_statement(&parser, statement);
  }
  if (parser.lexer->error)
    problems_take_error(&parser.problems, g_steal_pointer(&parser.lexer->error));
  reader_clear(&parser.reader);
  return problems_finish(&parser.problems, error);
}
