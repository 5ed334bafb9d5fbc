/* ShExC: node constraints, with their facets and value sets. */
#include "core/schema/numeral.h"
#include "core/schema/shexc-parser.h"

/* The facet that the token names, or FACET_COUNT. */
static Facet facet_at(const ShexcParser *parser) {
  Facet facet = parser->token->kind == TOKEN_WORD ? FACET_LENGTH : FACET_COUNT;
  while (facet < FACET_COUNT && !lexer_at_keyword(parser->lexer, facet_name(facet)))
    facet++;
  return facet;
}

static NodeKind node_kind_at(const ShexcParser *parser) {
  NodeKind kind = parser->token->kind == TOKEN_WORD ? NODE_NONLITERAL : NODE_ANY;
  while (kind != NODE_ANY && !lexer_at_keyword(parser->lexer, node_kind_name(kind)))
    kind--;
  return kind;
}

bool parser_at_nonliteral_constraint(const ShexcParser *parser) {
  const NodeKind kind = node_kind_at(parser);
  return kind == NODE_ANY ? parser->token->kind == '/' || !facet_is_numeric(facet_at(parser))
                          : kind != NODE_LITERAL;
}

bool parser_at_node_constraint(const ShexcParser *parser) {
  return lexer_at_iri(parser->lexer) || parser->token->kind == '[' || parser->token->kind == '/' ||
         node_kind_at(parser) != NODE_ANY || facet_at(parser) != FACET_COUNT;
}

/* Other tools take a bound such as "5"^^xsd:integer, which the grammar lacks. */
static const Term *parse_bound_of_range(ShexcParser *parser) {
  Lexer *lexer = parser->lexer;
  if (!lexer_at_literal(lexer)) {
    lexer_expected(lexer, "a number");
    return NULL;
  }
  const Token start = lexer->token;
  const Term *literal = reader_literal(&parser->reader);
  const Term *numeral = literal && is_numeric_datatype(literal->qualifier->id)
                            ? numeral_new(parser->document->terms, literal->text, literal->length)
                            : NULL;
  if (!numeral) {
    lexer->token = start;
    lexer_fail(lexer, SHEX_CODE_SYNTAX, "expected a number: ShEx has no ranges of other values");
  }
  return numeral;
}

static const Term *parse_count(ShexcParser *parser) {
  if (parser->token->kind == TOKEN_INTEGER && parser->token->text[0] != '-')
    return reader_literal(&parser->reader);
  lexer_expected(parser->lexer, "a whole number");
  return NULL;
}

static bool parse_facet(ShexcParser *parser, Facet facet, NodeConstraint *constraint) {
  Lexer *lexer = parser->lexer;
  const int length = (int)parser->token->length;
  const char *keyword = parser->token->text;
  if (constraint->facets[facet])
    return lexer_fail(lexer, SHEX_CODE_SYNTAX, "%.*s is given twice", length, keyword);
  if (facet_is_numeric(facet) && constraint->kind != NODE_ANY && constraint->kind != NODE_LITERAL)
    return lexer_fail(lexer, SHEX_CODE_SYNTAX, "%.*s applies only to literals", length, keyword);
  if (facet_is_numeric(facet) && constraint->datatype &&
      !is_numeric_datatype(constraint->datatype->id))
    return lexer_fail(lexer, SHEX_CODE_SYNTAX,
                      "%.*s applies only to the numeric datatypes of XML Schema", length, keyword);
  lexer_next(lexer);
  constraint->facets[facet] =
      facet_is_range(facet) ? parse_bound_of_range(parser) : parse_count(parser);
  return constraint->facets[facet];
}

static bool parse_facets(ShexcParser *parser, NodeConstraint *constraint) {
  for (;;) {
    const Facet facet = facet_at(parser);
    if (facet == FACET_COUNT && parser->token->kind != '/')
      return true;
    if (!(facet == FACET_COUNT ? parse_pattern(parser, constraint)
                               : parse_facet(parser, facet, constraint)))
      return false;
  }
}

/* The kind of stem that the token could start, or VALUES_TERM if there is none. */
static ValueKind value_kind_at(const ShexcParser *parser) {
  if (lexer_at_iri(parser->lexer))
    return VALUES_IRI;
  if (lexer_at_literal(parser->lexer))
    return VALUES_LITERAL;
  return parser->token->kind == TOKEN_LANGUAGE ? VALUES_LANGUAGE : VALUES_TERM;
}

static const Term *parse_value_term(ShexcParser *parser, ValueKind kind) {
  if (kind != VALUES_LANGUAGE)
    return kind == VALUES_IRI ? reader_iri(&parser->reader) : reader_literal(&parser->reader);
  const Term *language =
      terms_language(parser->document->terms, parser->token->text, parser->token->length);
  lexer_next(parser->lexer);
  return language;
}

/* A stem or an exclusion looks at the lexical form alone. */
static const Term *stem_text(ShexcParser *parser, const Term *term) {
  return term->kind == TERM_LITERAL
             ? terms_literal(parser->document->terms, term->text, term->length, XSD_STRING)
             : term;
}

static bool parse_exclusions(ShexcParser *parser, Value *value) {
  static const char *const wanted[] = {
      "an IRI, a literal or a language to exclude", "an IRI to exclude from these IRIs",
      "a literal to exclude from these literals", "a language to exclude from these languages"};
  while (lexer_accept(parser->lexer, '-')) {
    const ValueKind kind = value_kind_at(parser);
    if (kind == VALUES_TERM || (value->kind != VALUES_TERM && value->kind != kind))
      return lexer_expected(parser->lexer, wanted[value->kind]);
    value->kind = kind;
    const Term *term = parse_value_term(parser, kind);
    if (!term)
      return false;
    const Exclusion exclusion = {stem_text(parser, term), lexer_accept(parser->lexer, '~')};
    list_push(parser->document, &value->exclusions, exclusion);
  }
  return true;
}

static bool parse_value(ShexcParser *parser, Value *value) {
  Lexer *lexer = parser->lexer;
  *value = (Value){.kind = value_kind_at(parser), .is_stem = true};
  if (parser->token->kind == '.' && parser_peek(parser) == '~')
    return lexer_fail(lexer, SHEX_CODE_SYNTAX,
                      "a name cannot end in a dot; escape it, as in ex:a\\.~");
  if (parser->token->kind == '.' && parser_peek(parser) == ']')
    return lexer_fail(
        lexer, SHEX_CODE_SYNTAX,
        "in [ ], '.' needs '-' and a value to exclude; for any value, write '.' without [ ]");
  if (lexer_accept(lexer, '.'))
    return parser->token->kind == '-' ? parse_exclusions(parser, value)
                                      : lexer_expected(lexer, "'-' and a value to exclude");
  if (parser->token->kind == '@' && parser_peek(parser) == '~') {
    lexer_next(lexer);
    value->kind = VALUES_LANGUAGE;
    value->text = terms_language(parser->document->terms, "", 0);
  } else if (value->kind == VALUES_TERM) {
    return parser_expected(parser, EXPECTING_VALUE, "an IRI, a literal, a language or ']'");
  } else {
    value->text = parse_value_term(parser, value->kind);
  }
  if (!value->text)
    return false;
  value->is_stem = lexer_accept(lexer, '~');
  if (!value->is_stem) {
    value->kind = value->kind == VALUES_LANGUAGE ? VALUES_LANGUAGE : VALUES_TERM;
    return true;
  }
  value->text = stem_text(parser, value->text);
  return parse_exclusions(parser, value);
}

static bool parse_value_set(ShexcParser *parser, NodeConstraint *constraint) {
  constraint->has_values = true;
  while (!lexer_accept(parser->lexer, ']')) {
    Value value;
    if (!parse_value(parser, &value))
      return false;
    list_push(parser->document, &constraint->values, value);
  }
  return true;
}

ShapeExpr *parse_node_constraint(ShexcParser *parser) {
  ShapeExpr *result =
      shape_expr_new(parser->document, SHAPE_NODE_CONSTRAINT, parser_location(parser));
  NodeConstraint *constraint = result->constraint;
  constraint->kind = node_kind_at(parser);
  if (constraint->kind != NODE_ANY) {
    lexer_next(parser->lexer);
  } else if (lexer_at_iri(parser->lexer)) {
    parser->recent.datatype = parser->token->start;
    parser->recent.datatype_line = parser->token->line;
    constraint->datatype = reader_iri(&parser->reader);
    parser->recent.after_datatype = parser->token->start;
    if (!constraint->datatype)
      return NULL;
  } else if (lexer_accept(parser->lexer, '[') && !parse_value_set(parser, constraint)) {
    return NULL;
  }
  return parse_facets(parser, constraint) ? result : NULL;
}
