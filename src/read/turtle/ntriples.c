/* The grammar of N-Triples and N-Quads, with RDF 1.2. */
#include "core/graph/nquads-write.h"
#include "core/syntax/iri.h"
#include "read/turtle/parser.h"

#include <string.h>

static const char *syntax_name(const TurtleParser *parser) {
  return parser->grammar == GRAMMAR_NQUADS ? "N-Quads" : "N-Triples";
}

/* Lets only an absolute IRI, or a blank node if `or_blank`, through. */
static void require_plain(TurtleParser *parser, bool or_blank, const char *role) {
  Lexer *lexer = &parser->reader.lexer;
  if (lexer->token.kind == TOKEN_IRI && !iri_is_absolute(lexer->token.text, lexer->token.length)) {
    lexer_fail(lexer, SHEX_CODE_SYNTAX, "%s has no relative IRIs", syntax_name(parser));
  } else if (lexer->token.kind != TOKEN_IRI && !(or_blank && lexer->token.kind == TOKEN_BLANK)) {
    g_autofree char *expected = g_strdup_printf("an %s %s", syntax_name(parser), role);
    lexer_expected(lexer, expected);
  }
}

static TermRef read_resource(TurtleParser *parser, const char *role) {
  require_plain(parser, true, role);
  return parser_read_resource(parser, role);
}

static TermRef read_literal(TurtleParser *parser) {
  Reader *reader = &parser->reader;
  if (!reader_defer_literal(reader))
    return NO_TERM;
  const Term *qualifier = terms_get(reader->terms, vector_last(&reader->batch.terms).qualifier);
  const char *problem = ntriples_qualifier_problem(qualifier);
  if (problem)
    lexer_fail(&reader->lexer, SHEX_CODE_SYNTAX, "in the literal before this, %s", problem);
  return parser_last_node(parser, true);
}

static Triple read_triple(TurtleParser *parser);

static TermRef read_object(TurtleParser *parser) {
  Lexer *lexer = &parser->reader.lexer;
  const char *start = lexer->token.start;
  if (lexer->token.kind == TOKEN_STRING && start[0] == '"' && !(start[1] == '"' && start[2] == '"'))
    return read_literal(parser);
  if (lexer->token.kind != TOKEN_TRIPLE_OPEN)
    return read_resource(parser, "object");
  if (!parser_open_triple(parser))
    return NO_TERM;
  const Triple parts = read_triple(parser);
  parser->nesting--;
  lexer_expect(lexer, TOKEN_TRIPLE_CLOSE, "')>>' to end the triple term");
  return parser_triple_term(parser, parts);
}

static Triple read_triple(TurtleParser *parser) {
  Triple triple = {.line = parser->reader.lexer.token.line};
  triple.subject = read_resource(parser, "subject");
  require_plain(parser, false, "predicate");
  triple.predicate = word_ref(reader_iri(&parser->reader));
  triple.object = read_object(parser);
  return triple;
}

/* Quads of one graph mostly come together, so a name is interned only where it changes. */
static void read_graph_name(TurtleParser *parser) {
  Lexer *lexer = &parser->reader.lexer;
  const Token *token = &lexer->token;
  GString *last = parser->graph_label;
  if (token->kind != TOKEN_IRI && token->kind != TOKEN_BLANK) {
    if (last->len)
      parser_enter_graph(parser, NO_TERM);
    g_string_truncate(last, 0);
  } else if (last->len == token->length + 1 && last->str[0] == (char)token->kind &&
             memcmp(last->str + 1, token->text, token->length) == 0) {
    lexer_next(lexer);
  } else {
    g_string_append_c(g_string_truncate(last, 0), (char)token->kind);
    g_string_append_len(last, token->text, (gssize)token->length);
    parser_enter_graph(parser, read_resource(parser, "graph name"));
  }
}

void read_ntriples_statement(TurtleParser *parser) {
  Lexer *lexer = &parser->reader.lexer;
  if (lexer_at_word(lexer, "VERSION")) {
    lexer_next(lexer);
    parser_read_version(parser);
    return;
  }
  const Triple triple = read_triple(parser);
  if (parser->grammar == GRAMMAR_NQUADS)
    read_graph_name(parser);
  lexer_expect(lexer, '.', "'.' to end the triple");
  parser_emit(parser, triple);
  parser_send_if_full(parser);
}
