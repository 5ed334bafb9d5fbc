/* Turtle and N-Triples. Brackets nest on an explicit stack, so their depth is no danger. */
#include "graph/relay.h"
#include "syntax/iri.h"
#include "syntax/reader.h"

#include <string.h>

/* Large enough to pay for passing it to a thread, and small enough to stay in the cache. */
enum { PARCEL_TRIPLES = 3000, PARCEL_BYTES = 100 << 10 };

/* What is open: a statement, a [ ] or a ( ). Its ids are as in a parcel. */
typedef struct {
  char closer; /* '.', ']' or ')' */
  TermId subject;
  TermId predicate; /* NO_TERM while a statement's subject is still being read */
} Frame;

typedef enum { WANT_PREDICATE, WANT_OBJECT, AFTER_OBJECT, WANT_CLOSER, DONE } State;

typedef struct {
  Reader reader; /* its dictionary is the parser's own */
  Frame frame;
  VECTOR(Frame) outer;
  Parcel parcel; /* its batch is the reader's until it is sent */
  TermId words_sent;
  size_t triples_sent;
  Graph *graph; /* for its progress reports alone */
  Relay *relay;
} Parser;

static inline TermId id_of(const Term *term) {
  return term ? term->id : NO_TERM;
}

static inline TermId deferred_if(const Parser *parser, bool added) {
  return added ? IN_BATCH | (TermId)(parser->reader.batch.terms.count - 1) : NO_TERM;
}

static TermId defer_anonymous(Parser *parser) {
  term_batch_add(&parser->reader.batch, TERM_BLANK, 0);
  vector_last(&parser->reader.batch.terms).anonymous = true;
  return deferred_if(parser, true);
}

/* The frames whose subjects are in this parcel are the innermost ones. */
static void carry_subjects(Parser *parser) {
  for (size_t depth = parser->outer.count + 1; depth-- > 0;) {
    Frame *frame = depth < parser->outer.count ? &parser->outer.items[depth] : &parser->frame;
    if (!(frame->subject & IN_BATCH))
      return;
    vector_push(&parser->parcel.carries, (Carry){(uint32_t)depth, frame->subject});
    frame->subject = CARRIED | (TermId)depth;
  }
}

/* Every node still to be used must be the subject of a frame. */
static void send_parcel(Parser *parser) {
  Reader *reader = &parser->reader;
  Parcel *parcel = &parser->parcel;
  while (parser->words_sent < terms_count(reader->terms))
    vector_push(&parcel->new_words, terms_get(reader->terms, parser->words_sent++));
  carry_subjects(parser);
  parser->triples_sent += parcel->triples.count;
  parcel->batch = reader->batch;
  if (!relay_pass(parser->relay, parcel))
    lexer_fail(&reader->lexer, SHEX_ERROR_LIMIT, "stopped"); /* relay_finish has the cause */
  reader->batch = parcel->batch;
  parcel->batch = (TermBatch){0};
}

static inline void send_parcel_if_full(Parser *parser) {
  GError **error = &parser->reader.lexer.error;
  if (G_LIKELY(parser->parcel.triples.count < PARCEL_TRIPLES &&
               parser->reader.batch.bytes.count < PARCEL_BYTES) ||
      *error)
    return;
  send_parcel(parser);
  if (!*error)
    graph_progress(parser->graph, SHEX_PHASE_READING, parser->triples_sent, error);
}

static inline State emit(Parser *parser, TermId predicate, TermId object, uint32_t line,
                         State next) {
  if (parser->reader.lexer.error)
    return DONE;
  vector_push(&parser->parcel.triples, (Triple){parser->frame.subject, predicate, object, line});
  return next;
}

static TermId refuse(Parser *parser, const char *expected) {
  lexer_expected(&parser->reader.lexer, expected);
  return NO_TERM;
}

static TermId read_resource(Parser *parser, const char *expected) {
  const Token *token = &parser->reader.lexer.token;
  if (token->kind == TOKEN_PNAME || token->kind == TOKEN_IRI)
    return deferred_if(parser, reader_defer_iri(&parser->reader));
  if (token->kind != TOKEN_BLANK)
    return refuse(parser, expected);
  memcpy(term_batch_add(&parser->reader.batch, TERM_BLANK, token->length), token->text,
         token->length);
  lexer_next(&parser->reader.lexer);
  return deferred_if(parser, true);
}

/* Moves past '[' or '(' and gives the node that it stands for. Sets `inner` unless it is empty. */
static TermId open_bracket(Parser *parser, Frame *inner) {
  Lexer *lexer = &parser->reader.lexer;
  const char closer = lexer->token.kind == '[' ? ']' : ')';
  lexer_next(lexer);
  const bool empty = lexer_accept(lexer, closer);
  const TermId node = empty && closer == ')' ? RDF_NIL : defer_anonymous(parser);
  if (!empty)
    *inner = (Frame){closer, node, RDF_FIRST};
  return node;
}

static State enter(Parser *parser, Frame inner) {
  vector_push(&parser->outer, parser->frame);
  parser->frame = inner;
  return inner.closer == ']' ? WANT_PREDICATE : WANT_OBJECT;
}

static State read_subject(Parser *parser) {
  const int kind = parser->reader.lexer.token.kind;
  Frame inner = {0};
  const TermId subject = kind == '[' || kind == '(' ? open_bracket(parser, &inner)
                                                    : read_resource(parser, "a subject");
  parser->frame = (Frame){'.', subject, NO_TERM};
  return inner.closer ? enter(parser, inner) : WANT_PREDICATE;
}

static State read_object(Parser *parser) {
  const Lexer *lexer = &parser->reader.lexer;
  const int kind = lexer->token.kind;
  const uint32_t line = lexer->token.line;
  Frame inner = {0};
  TermId object = NO_TERM;
  if (kind == '[' || kind == '(')
    object = open_bracket(parser, &inner);
  else if (kind != TOKEN_PNAME && lexer_at_literal(lexer))
    object = deferred_if(parser, reader_defer_literal(&parser->reader));
  else
    object = read_resource(parser, parser->frame.closer == ')' ? "an object or ')'" : "an object");
  const State next = emit(parser, parser->frame.predicate, object, line, AFTER_OBJECT);
  return next != DONE && inner.closer ? enter(parser, inner) : next;
}

static State continue_list(Parser *parser) {
  const Token *token = &parser->reader.lexer.token;
  if (token->kind == ')')
    return emit(parser, RDF_REST, RDF_NIL, token->line, WANT_CLOSER);
  const TermId cell = defer_anonymous(parser);
  const State next = emit(parser, RDF_REST, cell, token->line, WANT_OBJECT);
  parser->frame.subject = cell;
  return next;
}

static State after_object(Parser *parser) {
  Lexer *lexer = &parser->reader.lexer;
  if (parser->frame.closer == ')')
    return continue_list(parser);
  if (lexer->token.kind != ';')
    return lexer_accept(lexer, ',') ? WANT_OBJECT : WANT_CLOSER;
  while (lexer->token.kind == ';')
    lexer_next(lexer);
  return lexer->token.kind == parser->frame.closer ? WANT_CLOSER : WANT_PREDICATE;
}

static State close_frame(Parser *parser) {
  Lexer *lexer = &parser->reader.lexer;
  const char closer = parser->frame.closer;
  if (!lexer_expect(lexer, closer, closer == '.' ? "'.', ';' or ','" : "']', ';' or ','") ||
      closer == '.')
    return DONE;
  parser->frame = vector_pop(&parser->outer);
  if (parser->frame.predicate != NO_TERM)
    return AFTER_OBJECT;
  return closer == ']' && lexer->token.kind == '.' ? WANT_CLOSER : WANT_PREDICATE;
}

static void read_triples(Parser *parser) {
  for (State state = read_subject(parser); state != DONE;) {
    switch (state) {
    case WANT_PREDICATE:
      parser->frame.predicate = id_of(reader_predicate(&parser->reader));
      state = WANT_OBJECT;
      break;
    case WANT_OBJECT:
      send_parcel_if_full(parser);
      state = read_object(parser);
      break;
    case AFTER_OBJECT:
      state = after_object(parser);
      break;
    default:
      state = close_frame(parser);
    }
  }
}

static bool accept_at_keyword(Lexer *lexer, const char *keyword) {
  const Token *token = &lexer->token;
  return token->kind == TOKEN_LANGUAGE && token->length == strlen(keyword) &&
         memcmp(token->text, keyword, token->length) == 0 && lexer_accept(lexer, TOKEN_LANGUAGE);
}

/* Returns whether the statement was a directive. */
static bool read_directive(Reader *reader) {
  Lexer *lexer = &reader->lexer;
  const bool needs_dot = lexer->token.kind == TOKEN_LANGUAGE;
  if (!needs_dot && lexer->token.kind != TOKEN_WORD)
    return false;
  if (accept_at_keyword(lexer, "prefix") || lexer_accept_keyword(lexer, "PREFIX"))
    reader_prefix(reader);
  else if (accept_at_keyword(lexer, "base") || lexer_accept_keyword(lexer, "BASE"))
    reader_base(reader);
  else
    return false;
  if (needs_dot)
    lexer_expect(lexer, '.', "'.' to end the directive");
  return true;
}

static void read_turtle_statement(Parser *parser) {
  if (!read_directive(&parser->reader))
    read_triples(parser);
}

/* Lets only an absolute IRI, or a blank node if `or_blank`, through. */
static void require_plain(Parser *parser, bool or_blank, const char *expected) {
  Lexer *lexer = &parser->reader.lexer;
  if (lexer->token.kind == TOKEN_IRI && !iri_is_absolute(lexer->token.text, lexer->token.length))
    lexer_fail(lexer, SHEX_ERROR_SYNTAX, "N-Triples has no relative IRIs");
  else if (lexer->token.kind != TOKEN_IRI && !(or_blank && lexer->token.kind == TOKEN_BLANK))
    lexer_expected(lexer, expected);
}

static TermId read_plain_resource(Parser *parser, const char *expected) {
  require_plain(parser, true, expected);
  return read_resource(parser, expected);
}

static TermId read_plain_object(Parser *parser) {
  Lexer *lexer = &parser->reader.lexer;
  const char *start = lexer->token.start;
  if (lexer->token.kind != TOKEN_STRING || start[0] != '"' || (start[1] == '"' && start[2] == '"'))
    return read_plain_resource(parser, "an N-Triples object");
  if (!reader_defer_literal(&parser->reader))
    return NO_TERM;
  const Term *qualifier =
      terms_get(parser->reader.terms, vector_last(&parser->reader.batch.terms).qualifier);
  if (qualifier->kind == TERM_IRI && qualifier->id >= VOCABULARY_SIZE &&
      !iri_is_absolute(qualifier->text, qualifier->length))
    lexer_fail(lexer, SHEX_ERROR_SYNTAX, "the datatype before this is a relative IRI");
  return deferred_if(parser, true);
}

static void read_ntriples_statement(Parser *parser) {
  Lexer *lexer = &parser->reader.lexer;
  const uint32_t line = lexer->token.line;
  parser->frame.subject = read_plain_resource(parser, "an N-Triples subject");
  require_plain(parser, false, "an N-Triples predicate");
  const TermId predicate = id_of(reader_iri(&parser->reader));
  const TermId object = read_plain_object(parser);
  lexer_expect(lexer, '.', "'.' to end the triple");
  emit(parser, predicate, object, line, DONE);
  send_parcel_if_full(parser);
}

static bool read_statements(Intake *intake, Names *names, void (*read_statement)(Parser *),
                            GError **error) {
  g_autoptr(Terms) words = terms_new();
  Parser parser = {.words_sent = VOCABULARY_SIZE,
                   .triples_sent = intake->graph->unindexed.count,
                   .graph = intake->graph,
                   .relay = relay_new(intake)};
  Lexer *lexer = &parser.reader.lexer;
  reader_init(&parser.reader, intake->text, DIALECT_TURTLE, words, names);
  while (lexer->token.kind != TOKEN_END && !lexer->error)
    read_statement(&parser);
  if (!lexer->error)
    send_parcel(&parser);
  const bool read = relay_finish(parser.relay, error) && lexer_finish(lexer, error);
  reader_clear(&parser.reader);
  parcel_clear(&parser.parcel);
  vector_clear(&parser.outer);
  return read;
}

bool read_turtle(Intake *intake, GError **error) {
  return read_statements(intake, intake->names, read_turtle_statement, error);
}

bool read_ntriples(Intake *intake, GError **error) {
  g_autoptr(Names) no_names = names_new(NULL);
  return read_statements(intake, no_names, read_ntriples_statement, error);
}
