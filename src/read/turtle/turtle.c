/* The grammar of Turtle and TriG, with RDF 1.2. [ ], ( ) and {| |} nest on an explicit stack, so
 * their depth has no limit. << >> and <<( )>> cannot hold those, and are read by recursion. */
#include "core/base/limits.h"
#include "read/turtle/parser.h"

#include <string.h>

typedef enum { WANT_PREDICATE, WANT_OBJECT, AFTER_OBJECT, WANT_CLOSER, DONE } GrammarState;

static inline GrammarState emit(TurtleParser *parser, TermRef predicate, TermRef object,
                                uint32_t line, GrammarState next) {
  return parser_emit(parser, (Triple){parser->frame.subject, predicate, object, line}) ? next
                                                                                       : DONE;
}

/* An IRI, a blank node with a label, or []. */
static TermRef read_simple_node(TurtleParser *parser, const char *expected) {
  Lexer *lexer = &parser->reader.lexer;
  if (!lexer_accept(lexer, '['))
    return parser_read_resource(parser, expected);
  lexer_expect(lexer, ']', "']', since this blank node cannot have properties here");
  return parser_anonymous(parser);
}

/* The node that follows a '~', or else a new one. It is stated to reify the triple. */
static TermRef read_reifier(TurtleParser *parser, Triple triple) {
  Lexer *lexer = &parser->reader.lexer;
  const bool is_named =
      lexer_accept(lexer, '~') &&
      (lexer_at_iri(lexer) || lexer->token.kind == TOKEN_BLANK || lexer->token.kind == '[');
  const TermRef reifier =
      is_named ? read_simple_node(parser, "a reifier") : parser_anonymous(parser);
  parser_emit(parser,
              (Triple){reifier, RDF_REIFIES, parser_triple_term(parser, triple), triple.line});
  return reifier;
}

/* Reads << >> and gives its reifier, or <<( )>> and gives that term. */
static TermRef read_quoted(TurtleParser *parser) {
  Reader *reader = &parser->reader;
  Lexer *lexer = &reader->lexer;
  const Token *token = &lexer->token;
  const bool is_reified = token->kind == TOKEN_REIFIED_OPEN;
  Triple triple = {.line = token->line};
  if (!parser_open_triple(parser))
    return NO_TERM;
  triple.subject = is_reified && token->kind == TOKEN_REIFIED_OPEN
                       ? read_quoted(parser)
                       : read_simple_node(parser, "a subject");
  triple.predicate = word_ref(reader_predicate(reader));
  if (token->kind == TOKEN_TRIPLE_OPEN || (is_reified && token->kind == TOKEN_REIFIED_OPEN))
    triple.object = read_quoted(parser);
  else if (lexer_at_literal(lexer))
    triple.object = parser_last_node(parser, reader_defer_literal(reader));
  else
    triple.object = read_simple_node(parser, "an object");
  parser->nesting--;
  const TermRef term =
      is_reified ? read_reifier(parser, triple) : parser_triple_term(parser, triple);
  lexer_expect(lexer, is_reified ? TOKEN_REIFIED_CLOSE : TOKEN_TRIPLE_CLOSE,
               is_reified ? "'>>' to end the reified triple" : "')>>' to end the triple term");
  return term;
}

/* Moves past '[' or '(' and gives the node that it stands for. Sets `inner` unless it is empty. */
static TermRef open_bracket(TurtleParser *parser, Frame *inner) {
  Lexer *lexer = &parser->reader.lexer;
  const char closer = lexer->token.kind == '[' ? ']' : ')';
  lexer_next(lexer);
  const bool empty = lexer_accept(lexer, closer);
  const TermRef node = empty && closer == ')' ? RDF_NIL : parser_anonymous(parser);
  if (!empty)
    *inner = (Frame){closer, node, RDF_FIRST, NO_TERM};
  return node;
}

static GrammarState enter(TurtleParser *parser, Frame inner) {
  if (parser->outer.count == LIMIT_TURTLE_DEPTH)
    lexer_fail(&parser->reader.lexer, SHEX_CODE_LIMIT,
               "brackets are nested deeper than the limit of %d", LIMIT_TURTLE_DEPTH);
  vector_push(&parser->outer, parser->frame);
  parser->frame = inner;
  return inner.closer == ')' ? WANT_OBJECT : WANT_PREDICATE;
}

/* The last statement of a graph needs no dot. */
static inline bool at_closer(const TurtleParser *parser) {
  const int kind = parser->reader.lexer.token.kind;
  return kind == parser->frame.closer ||
         (kind == '}' && parser->in_braces && parser->frame.closer == '.');
}

static void open_graph(TurtleParser *parser, TermRef name) {
  lexer_expect(&parser->reader.lexer, '{', "'{' to start the graph");
  parser_enter_graph(parser, name);
  parser->in_braces = true;
}

static bool may_open_graph(const TurtleParser *parser) {
  return parser->grammar == GRAMMAR_TRIG && !parser->in_braces;
}

static GrammarState read_subject(TurtleParser *parser) {
  const Token *token = &parser->reader.lexer.token;
  const int kind = token->kind;
  Frame inner = {0};
  TermRef subject = NO_TERM;
  if (kind == '[' || kind == '(')
    subject = open_bracket(parser, &inner);
  else if (kind == TOKEN_REIFIED_OPEN)
    subject = read_quoted(parser);
  else
    subject = parser_read_resource(parser, "a subject");
  parser->frame = (Frame){'.', subject, NO_TERM, NO_TERM};
  if (inner.closer)
    return enter(parser, inner);
  if (kind == TOKEN_REIFIED_OPEN)
    return at_closer(parser) ? WANT_CLOSER : WANT_PREDICATE;
  if (token->kind != '{' || kind == '(' || !may_open_graph(parser))
    return WANT_PREDICATE;
  open_graph(parser, subject);
  return DONE;
}

static GrammarState read_object(TurtleParser *parser) {
  const Lexer *lexer = &parser->reader.lexer;
  const int kind = lexer->token.kind;
  const uint32_t line = lexer->token.line;
  Frame inner = {0};
  TermRef object = NO_TERM;
  if (kind == TOKEN_PNAME || kind == TOKEN_IRI)
    object = parser_last_node(parser, reader_defer_iri(&parser->reader));
  else if (kind == '[' || kind == '(')
    object = open_bracket(parser, &inner);
  else if (lexer_at_literal(lexer))
    object = parser_last_node(parser, reader_defer_literal(&parser->reader));
  else if (kind == TOKEN_TRIPLE_OPEN || kind == TOKEN_REIFIED_OPEN)
    object = read_quoted(parser);
  else
    object = parser_read_resource(parser,
                                  parser->frame.closer == ')' ? "an object or ')'" : "an object");
  parser->frame.object = object;
  const GrammarState next = emit(parser, parser->frame.predicate, object, line, AFTER_OBJECT);
  return next != DONE && inner.closer ? enter(parser, inner) : next;
}

static GrammarState continue_list(TurtleParser *parser) {
  const Token *token = &parser->reader.lexer.token;
  if (token->kind == ')')
    return emit(parser, RDF_REST, RDF_NIL, token->line, WANT_CLOSER);
  const TermRef cell = parser_anonymous(parser);
  const GrammarState next = emit(parser, RDF_REST, cell, token->line, WANT_OBJECT);
  parser->frame.subject = cell;
  return next;
}

static GrammarState read_annotation(TurtleParser *parser) {
  Lexer *lexer = &parser->reader.lexer;
  const Frame frame = parser->frame;
  const TermRef reifier = read_reifier(
      parser, (Triple){frame.subject, frame.predicate, frame.object, lexer->token.line});
  if (!lexer_accept(lexer, TOKEN_BLOCK_OPEN))
    return AFTER_OBJECT;
  return enter(parser, (Frame){TOKEN_BLOCK_CLOSE, reifier, NO_TERM, NO_TERM});
}

static GrammarState after_object(TurtleParser *parser) {
  Lexer *lexer = &parser->reader.lexer;
  if (parser->frame.closer == ')')
    return continue_list(parser);
  if (lexer->token.kind == '~' || lexer->token.kind == TOKEN_BLOCK_OPEN)
    return read_annotation(parser);
  if (lexer->token.kind != ';')
    return lexer_accept(lexer, ',') ? WANT_OBJECT : WANT_CLOSER;
  while (lexer->token.kind == ';')
    lexer_next(lexer);
  return at_closer(parser) ? WANT_CLOSER : WANT_PREDICATE;
}

static const char *describe_ends(const TurtleParser *parser) {
  if (parser->frame.closer == '.')
    return parser->in_braces ? "'.', ';', ',' or '}'" : "'.', ';' or ','";
  return parser->frame.closer == ']' ? "']', ';' or ','" : "'|}', ';' or ','";
}

static GrammarState close_frame(TurtleParser *parser) {
  Lexer *lexer = &parser->reader.lexer;
  const int closer = parser->frame.closer;
  if (!at_closer(parser)) {
    lexer_expected(lexer, describe_ends(parser));
    return DONE;
  }
  lexer_accept(lexer, closer);
  if (closer == '.')
    return DONE;
  parser->frame = vector_pop(&parser->outer);
  parser->settled = MIN(parser->settled, parser->outer.count);
  if (parser->frame.predicate != NO_TERM)
    return AFTER_OBJECT;
  return closer == ']' && at_closer(parser) ? WANT_CLOSER : WANT_PREDICATE;
}

static void read_triples(TurtleParser *parser) {
  for (GrammarState state = read_subject(parser); state != DONE;) {
    switch (state) {
    case WANT_PREDICATE:
      parser->frame.predicate = word_ref(reader_predicate(&parser->reader));
      state = WANT_OBJECT;
      break;
    case WANT_OBJECT:
      parser_send_if_full(parser);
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
static bool read_directive(TurtleParser *parser) {
  Lexer *lexer = &parser->reader.lexer;
  const bool needs_dot = lexer->token.kind == TOKEN_LANGUAGE;
  if ((!needs_dot && lexer->token.kind != TOKEN_WORD) || parser->in_braces)
    return false;
  if (accept_at_keyword(lexer, "prefix") || lexer_accept_keyword(lexer, "PREFIX"))
    reader_prefix(&parser->reader);
  else if (accept_at_keyword(lexer, "base") || lexer_accept_keyword(lexer, "BASE"))
    reader_base(&parser->reader);
  else if (accept_at_keyword(lexer, "version") || lexer_accept_keyword(lexer, "VERSION"))
    parser_read_version(parser);
  else
    return false;
  if (needs_dot)
    lexer_expect(lexer, '.', "'.' to end the directive");
  return true;
}

void read_turtle_statement(TurtleParser *parser) {
  Lexer *lexer = &parser->reader.lexer;
  if (may_open_graph(parser) && lexer->token.kind == '{')
    open_graph(parser, NO_TERM);
  else if (may_open_graph(parser) && lexer_accept_keyword(lexer, "GRAPH"))
    open_graph(parser, read_simple_node(parser, "a graph's name"));
  else if (!read_directive(parser))
    read_triples(parser);
  read_end_of_graph(parser);
}

void read_end_of_graph(TurtleParser *parser) {
  Lexer *lexer = &parser->reader.lexer;
  if (parser->in_braces && lexer_accept(lexer, '}')) {
    parser->in_braces = false;
    parser_enter_graph(parser, NO_TERM);
  } else if (parser->in_braces && lexer->token.kind == TOKEN_END) {
    lexer_expected(lexer, "'}' to end the graph");
  }
}
