#include "sparql/parse/parser.h"

#include "core/base/limits.h"
#include "core/syntax/iri.h"

/* A list has room up to the next power of two. */
void *list_make_room(Arena *arena, void *items, size_t count, size_t item_size) {
  if (count & (count - 1))
    return items;
  void *larger = arena_alloc(arena, MAX(count * 2, 1) * item_size);
  return count ? memcpy(larger, items, count * item_size) : larger;
}

void sparql_fail(SparqlParser *parser, shex_code code, const char *format, ...) {
  if (parser->error)
    return;
  va_list arguments;
  va_start(arguments, format);
  const Text *text = parser->tokens.text;
  const size_t offset = parser->token->offset;
  text_fail_with(text, offset,
                 diagnostic_new_valist(code, text_locate(text, offset), format, arguments),
                 &parser->error);
  va_end(arguments);
  parser->token = &vector_last(&parser->tokens.list);
}

void sparql_expected(SparqlParser *parser, const char *what) {
  const QueryToken *token = parser->token;
  if (token->kind == QUERY_TOKEN_BAD)
    sparql_fail(parser, SHEX_CODE_SYNTAX, "syntax error: %s", token->text);
  else if (query_token_is(token, "<") && query_token_is(token + 1, "<"))
    sparql_fail(parser, SHEX_CODE_UNSUPPORTED,
                "SPARQL 1.2's << >> is not supported; match rdf:reifies with a variable");
  else
    sparql_fail(parser, SHEX_CODE_SYNTAX, "syntax error: expected %s", what);
}

const QueryToken *sparql_take(SparqlParser *parser) {
  return parser->token->kind == QUERY_TOKEN_END ? parser->token : parser->token++;
}

bool sparql_at(const SparqlParser *parser, const char *spelling) {
  return query_token_is(parser->token, spelling);
}

bool sparql_accept(SparqlParser *parser, const char *spelling) {
  const bool found = sparql_at(parser, spelling);
  parser->token += found;
  return found;
}

void sparql_expect(SparqlParser *parser, const char *spelling) {
  if (sparql_accept(parser, spelling))
    return;
  g_autofree char *quoted = g_strdup_printf("'%s'", spelling);
  sparql_expected(parser, quoted);
}

bool sparql_continues(SparqlParser *parser, const char *closing) {
  if (parser->token->kind != QUERY_TOKEN_END && !sparql_at(parser, closing))
    return true;
  sparql_expect(parser, closing);
  return false;
}

void sparql_enter(SparqlParser *parser) {
  if (++parser->depth > LIMIT_NESTING)
    sparql_fail(parser, SHEX_CODE_LIMIT, "brackets nest more than %d deep", LIMIT_NESTING);
}

void sparql_leave(SparqlParser *parser) {
  parser->depth--;
}

bool sparql_at_iri(const SparqlParser *parser) {
  return parser->token->kind == QUERY_TOKEN_IRI || parser->token->kind == QUERY_TOKEN_PNAME;
}

static KnownTerm bare_datatype(const SparqlParser *parser) {
  switch (parser->token->kind) {
  case QUERY_TOKEN_INTEGER:
    return XSD_INTEGER;
  case QUERY_TOKEN_DECIMAL:
    return XSD_DECIMAL;
  case QUERY_TOKEN_DOUBLE:
    return XSD_DOUBLE;
  default:
    return sparql_at(parser, "true") || sparql_at(parser, "false") ? XSD_BOOLEAN : NO_TERM;
  }
}

bool sparql_at_term(const SparqlParser *parser) {
  return sparql_at_iri(parser) || parser->token->kind == QUERY_TOKEN_STRING ||
         bare_datatype(parser) != NO_TERM;
}

static void expand_name(SparqlParser *parser, GString *iri) {
  const char *name = parser->token->text;
  const size_t colon = strcspn(name, ":");
  const Prefix *prefix = names_find(parser->query->names, name, colon);
  const Prefix *borrowed =
      prefix || !parser->fallback ? NULL : names_find(parser->fallback, name, colon);
  /* It is declared, so that a text which is sent to an endpoint has it too. */
  if (borrowed) {
    names_declare(parser->query->names, name, colon, borrowed->iri);
    prefix = borrowed;
  }
  if (prefix) {
    g_string_append(g_string_append(iri, prefix->iri), name + colon + 1);
    return;
  }
  if (parser->error)
    return;
  sparql_fail(parser, SHEX_CODE_UNDECLARED_PREFIX, UNDECLARED_PREFIX(name, colon));
  names_hint_at_prefix(parser->query->names, parser->fallback, name, colon, parser->error);
}

TermId parse_iri(SparqlParser *parser) {
  const QueryToken *token = parser->token;
  g_autoptr(GString) iri = g_string_new(NULL);
  if (token->kind == QUERY_TOKEN_IRI)
    iri_resolve(iri, names_get_base(parser->query->names), token->text, token->length);
  else if (token->kind == QUERY_TOKEN_PNAME)
    expand_name(parser, iri);
  else
    sparql_expected(parser, "an IRI");
  sparql_take(parser);
  return terms_iri(parser->query->constants, iri->str)->id;
}

static TermId parse_string(SparqlParser *parser) {
  Terms *terms = parser->query->constants;
  const QueryToken *string = sparql_take(parser);
  const Term *qualifier = terms_get(terms, XSD_STRING);
  if (parser->token->kind == QUERY_TOKEN_LANGUAGE) {
    if (strstr(parser->token->text, "--"))
      sparql_fail(parser, SHEX_CODE_UNSUPPORTED,
                  "SPARQL 1.2's base directions are not supported; compare STR() and LANG()");
    const QueryToken *tag = sparql_take(parser);
    qualifier = terms_language(terms, tag->text, tag->length);
  } else if (sparql_accept(parser, "^^")) {
    const TermId datatype = parse_iri(parser);
    qualifier = terms_get(terms, terms_written_datatype(terms, datatype));
  }
  return terms_intern(terms, TERM_LITERAL, string->text, string->length, qualifier)->id;
}

TermId parse_term(SparqlParser *parser) {
  if (sparql_at_iri(parser))
    return parse_iri(parser);
  if (parser->token->kind == QUERY_TOKEN_STRING)
    return parse_string(parser);
  const KnownTerm datatype = bare_datatype(parser);
  if (datatype == NO_TERM) {
    sparql_expected(parser, "a term");
    return RDF_NIL;
  }
  const char *text = sparql_at(parser, "true")    ? "true"
                     : sparql_at(parser, "false") ? "false"
                                                  : parser->token->text;
  sparql_take(parser);
  return terms_literal(parser->query->constants, text, strlen(text), datatype)->id;
}

Variable sparql_variable(SparqlParser *parser, const char *name) {
  Query *query = parser->query;
  Variable variable = name ? GPOINTER_TO_UINT(g_hash_table_lookup(parser->variables, name)) : 0;
  if (variable)
    return variable;
  variable = (Variable)query->variable_names.count;
  if (variable > QUERY_MAX_VARIABLES)
    sparql_fail(parser, SHEX_CODE_LIMIT, "the query has more than %d variables",
                QUERY_MAX_VARIABLES);
  const bool is_named = name && !g_str_has_prefix(name, "_:");
  list_add(parser, &query->variable_names,
           is_named ? arena_string(&query->arena, name, strlen(name)) : NULL);
  if (name)
    g_hash_table_insert(parser->variables, g_strdup(name), GUINT_TO_POINTER(variable));
  return variable;
}

const char *sparql_variable_name(const SparqlParser *parser, Variable variable) {
  return parser->query->variable_names.items[variable];
}

Variable parse_variable(SparqlParser *parser) {
  if (parser->token->kind != QUERY_TOKEN_VARIABLE)
    sparql_expected(parser, "a variable");
  return sparql_variable(parser, sparql_take(parser)->text);
}

PatternTerm parse_variable_or_iri(SparqlParser *parser) {
  if (parser->token->kind == QUERY_TOKEN_VARIABLE)
    return (PatternTerm){.variable = parse_variable(parser)};
  if (!sparql_at_iri(parser))
    sparql_expected(parser, "a variable or an IRI");
  return (PatternTerm){.constant = parse_iri(parser)};
}
