#include "read/turtle/parser.h"

#include "core/base/limits.h"

#include <string.h>

static void carry(TurtleParser *parser, TermRef *term, size_t slot) {
  if (!(*term & REF_NODE)) /* which REF_TRIPLE includes */
    return;
  vector_push(&parser->batch.carries, (Carry){(uint32_t)slot, *term});
  *term = REF_CARRIED | (TermRef)slot;
}

static void carry_frames(TurtleParser *parser) {
  for (size_t depth = parser->settled; depth <= parser->outer.count; depth++) {
    Frame *frame = depth < parser->outer.count ? &parser->outer.items[depth] : &parser->frame;
    carry(parser, &frame->subject, depth * 2);
    carry(parser, &frame->object, depth * 2 + 1);
  }
  parser->settled = parser->outer.count;
}

void parser_send(TurtleParser *parser) {
  Reader *reader = &parser->reader;
  TripleBatch *batch = &parser->batch;
  const size_t count = batch->triples.count;
  if (reader->lexer.error)
    return;
  while (parser->words_sent < terms_count(reader->terms))
    vector_push(&batch->new_words, terms_get(reader->terms, parser->words_sent++));
  carry_frames(parser);
  batch->nodes = reader->batch;
  parser->sent += count;
  batch_filter_apply(&parser->filter, reader->terms, batch);
  const bool pushed = batch_queue_push(parser->queue, batch);
  reader->batch = batch->nodes;
  batch->nodes = (TermBatch){0};
  if (!pushed)
    lexer_fail(&reader->lexer, SHEX_CODE_LIMIT, "stopped"); /* the queue has the cause */
  else if (!graph_count_read(parser->reading->graph, count, &reader->lexer.error))
    reader->lexer.token.kind = TOKEN_ERROR;
}

void parser_enter_graph(TurtleParser *parser, TermRef name) {
  vector_push(&parser->batch.runs, (GraphRun){(uint32_t)parser->batch.triples.count, name});
}

TermRef parser_anonymous(TurtleParser *parser) {
  term_batch_add(&parser->reader.batch, TERM_BLANK, 0);
  vector_last(&parser->reader.batch.terms).anonymous = true;
  return parser_last_node(parser, true);
}

TermRef parser_triple_term(TurtleParser *parser, Triple parts) {
  vector_push(&parser->batch.triple_terms, parts);
  return REF_TRIPLE | (TermRef)(parser->batch.triple_terms.count - 1);
}

TermRef parser_read_resource(TurtleParser *parser, const char *expected) {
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
void parser_read_version(TurtleParser *parser) {
  Lexer *lexer = &parser->reader.lexer;
  const char *start = lexer->token.start;
  if (lexer->token.kind != TOKEN_STRING || (start[1] == start[0] && start[2] == start[0]))
    lexer_expected(lexer, "a version such as \"1.2\"");
  lexer_next(lexer);
}

bool parser_open_triple(TurtleParser *parser) {
  Lexer *lexer = &parser->reader.lexer;
  if (parser->nesting == LIMIT_NESTING)
    return lexer_fail(lexer, SHEX_CODE_LIMIT, "triples are nested deeper than the limit of %d",
                      LIMIT_NESTING);
  parser->nesting++;
  lexer_next(lexer);
  return true;
}

TurtleParser *parser_new(Reading *reading, Grammar grammar) {
  Names *no_names = grammar_has_lines(grammar) ? names_new(NULL) : NULL;
  TurtleParser *parser = g_new(TurtleParser, 1);
  *parser = (TurtleParser){.reader = {.terms = terms_new(),
                                      .names = no_names ? no_names : reading->sink.names,
                                      .buffer = g_string_new(NULL)},
                           .no_names = no_names,
                           .grammar = grammar,
                           .words_sent = VOCABULARY_SIZE,
                           .reading = reading,
                           .filter = {.filter = graph_filter(reading->graph)},
                           .interner = {.reading = reading},
                           .graph_label = g_string_new(NULL)};
  parser->reader.terms->keeps_spelling = reading->sink.terms->keeps_spelling;
  return parser;
}

void parser_free(TurtleParser *parser) {
  reader_clear(&parser->reader);
  terms_free(parser->reader.terms);
  names_free(parser->no_names);
  batch_filter_clear(&parser->filter);
  interner_clear(&parser->interner);
  triple_batch_clear(&parser->batch);
  vector_clear(&parser->outer);
  g_string_free(parser->graph_label, TRUE);
  g_free(parser);
}

static void take_text_over(TurtleParser *parser) {
  const bool by_lines = grammar_has_lines(parser->grammar);
  Text *text = parser->reading->text;
  text->lines_before = (uint32_t)MIN(parser->reading->lines_read, UINT32_MAX - 1);
  lexer_clear(&parser->reader.lexer);
  lexer_init(&parser->reader.lexer, text, by_lines ? DIALECT_NTRIPLES : DIALECT_TURTLE);
  parser->sent = 0;
  g_string_truncate(parser->graph_label, 0);
  if (!parser->in_braces)
    parser_enter_graph(parser, NO_TERM);
  read_end_of_graph(parser);
}

/* Where the text can be handed back: at its end, or where the line of the next statement starts.
 * NULL if the grammar is to go on. */
static const char *find_handover(const TurtleParser *parser, uint64_t triples) {
  const Lexer *lexer = &parser->reader.lexer;
  const int kind = lexer->token.kind;
  if (kind == TOKEN_END)
    return lexer->end;
  if (parser->sent + parser->batch.triples.count < triples ||
      (kind != TOKEN_PNAME && kind != TOKEN_IRI && kind != TOKEN_BLANK && kind != '['))
    return NULL;
  const char *at = lexer->token.start;
  while (at > lexer->text->bytes && (at[-1] == ' ' || at[-1] == '\t'))
    at--;
  return (at > lexer->text->bytes ? at[-1] == '\n' : !lexer->has_moved) ? at : NULL;
}

bool parser_read(TurtleParser *parser, uint64_t triples, GError **error) {
  Lexer *lexer = &parser->reader.lexer;
  Text *text = parser->reading->text;
  parser->queue = batch_queue_new(&parser->interner);
  take_text_over(parser);
  const char *handover = NULL;
  while (!lexer->error && !(handover = find_handover(parser, triples)))
    (grammar_has_lines(parser->grammar) ? read_ntriples_statement : read_turtle_statement)(parser);
  parser_send(parser);
  if (!batch_queue_finish(parser->queue, error) || !lexer_finish(lexer, error))
    return false;
  parser->reading->lines_read += lexer->token.line - 1 - text->lines_before;
  text_put_back(text, (size_t)(handover - text->bytes), "", 0);
  return true;
}
