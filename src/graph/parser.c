#include "graph/parser.h"

#include "base/limits.h"

#include <string.h>

static void carry(Parser *parser, TermRef *term, size_t slot) {
  if (!(*term & REF_NODE)) /* which REF_TRIPLE includes */
    return;
  vector_push(&parser->batch.carries, (Carry){(uint32_t)slot, *term});
  *term = REF_CARRIED | (TermRef)slot;
}

static void carry_frames(Parser *parser) {
  for (size_t depth = parser->settled; depth <= parser->outer.count; depth++) {
    Frame *frame = depth < parser->outer.count ? &parser->outer.items[depth] : &parser->frame;
    carry(parser, &frame->subject, depth * 2);
    carry(parser, &frame->object, depth * 2 + 1);
  }
  parser->settled = parser->outer.count;
}

void parser_send(Parser *parser) {
  Reader *reader = &parser->reader;
  TripleBatch *batch = &parser->batch;
  const size_t count = batch->triples.count;
  if (reader->lexer.error)
    return;
  while (parser->words_sent < terms_count(reader->terms))
    vector_push(&batch->new_words, terms_get(reader->terms, parser->words_sent++));
  carry_frames(parser);
  batch->nodes = reader->batch;
  const bool pushed = batch_queue_push(parser->queue, batch);
  reader->batch = batch->nodes;
  batch->nodes = (TermBatch){0};
  if (!pushed)
    lexer_fail(&reader->lexer, SHEX_ERROR_LIMIT, "stopped"); /* the queue has the cause */
  else if (!graph_count_read(parser->graph, count, &reader->lexer.error))
    reader->lexer.token.kind = TOKEN_ERROR;
}

void parser_enter_graph(Parser *parser, TermRef name) {
  vector_push(&parser->batch.runs, (GraphRun){(uint32_t)parser->batch.triples.count, name});
}

TermRef parser_anonymous(Parser *parser) {
  term_batch_add(&parser->reader.batch, TERM_BLANK, 0);
  vector_last(&parser->reader.batch.terms).anonymous = true;
  return parser_last_node(parser, true);
}

TermRef parser_triple_term(Parser *parser, Triple parts) {
  vector_push(&parser->batch.triple_terms, parts);
  return REF_TRIPLE | (TermRef)(parser->batch.triple_terms.count - 1);
}

TermRef parser_read_resource(Parser *parser, const char *expected) {
  const Token *token = &parser->reader.lexer.token;
  if (token->kind == TOKEN_PNAME || token->kind == TOKEN_IRI)
    return parser_last_node(parser, reader_defer_iri(&parser->reader));
  if (token->kind != TOKEN_BLANK)
    return parser_last_node(parser, lexer_expected(&parser->reader.lexer, expected));
  memcpy(term_batch_add(&parser->reader.batch, TERM_BLANK, token->length), token->text,
         token->length);
  lexer_next(&parser->reader.lexer);
  return parser_last_node(parser, true);
}

/* The version is a hint: whatever it says, all of RDF 1.2 is read. */
void parser_read_version(Parser *parser) {
  Lexer *lexer = &parser->reader.lexer;
  const char *start = lexer->token.start;
  if (lexer->token.kind != TOKEN_STRING || (start[1] == start[0] && start[2] == start[0]))
    lexer_expected(lexer, "a version such as \"1.2\"");
  lexer_next(lexer);
}

bool parser_open_triple(Parser *parser) {
  Lexer *lexer = &parser->reader.lexer;
  if (parser->nesting == LIMIT_NESTING)
    return lexer_fail(lexer, SHEX_ERROR_LIMIT, "triples are nested deeper than the limit of %d",
                      LIMIT_NESTING);
  parser->nesting++;
  lexer_next(lexer);
  return true;
}

bool read_with_grammar(Reading *reading, Grammar grammar, uint64_t lines_before, GError **error) {
  const bool by_lines = grammar == GRAMMAR_NTRIPLES || grammar == GRAMMAR_NQUADS;
  g_autoptr(Terms) words = terms_new();
  g_autoptr(Names) no_names = names_new(NULL);
  g_autoptr(GString) graph_label = g_string_new(NULL);
  Parser parser = {.grammar = grammar,
                   .words_sent = VOCABULARY_SIZE,
                   .graph = reading->graph,
                   .queue = batch_queue_new(reading),
                   .graph_label = graph_label};
  Lexer *lexer = &parser.reader.lexer;
  reading->text->lines_before = (uint32_t)MIN(lines_before, UINT32_MAX - 1);
  reader_init(&parser.reader, reading->text, by_lines ? DIALECT_NTRIPLES : DIALECT_TURTLE, words,
              by_lines ? no_names : reading->sink.names);
  parser_enter_graph(&parser, NO_TERM);
  while (lexer->token.kind != TOKEN_END && !lexer->error)
    (by_lines ? read_ntriples_statement : read_turtle_statement)(&parser);
  parser_send(&parser);
  const bool read = batch_queue_finish(parser.queue, error) && lexer_finish(lexer, error);
  reader_clear(&parser.reader);
  triple_batch_clear(&parser.batch);
  vector_clear(&parser.outer);
  return read;
}
