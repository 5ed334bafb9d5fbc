/* The quick parser of Turtle, which also serves inside and between the graphs of TriG. It takes
 * the statements of RDF 1.1 whose strings are in double quotes, and no directive. It gives the
 * triples, lines and anonymous nodes in the order in which turtle.c does. */
#include "read/turtle/chunk-scan.h"
#include "read/turtle/statement-terms.h"

enum { DEEPEST = 64, MOST_EXPANDED_BYTES = 16 << 20 };

/* What is open: a statement, a [ ] or a ( ). */
typedef struct {
  char closer;
  TermRef subject;
  TermId predicate; /* NO_TERM while a statement's subject is still being read */
} Level;

typedef enum { WANT_PREDICATE, WANT_OBJECT, AFTER_OBJECT, WANT_CLOSER, DONE, GIVEN_UP } QuickState;

typedef struct {
  TermScanner scanner;
  const char *at;
  size_t statements;
  Level level;
  Level *outer;
  size_t depth;
} Statements;

/* Moves to the next token, or to what cannot be skipped. Returns its first byte. */
static inline char look(Statements *self) {
  const char *at = self->at + (*self->at == ' ');
  while (G_UNLIKELY((unsigned char)*at <= ' ' || *at == '#')) {
    at = skip_blanks(at);
    const char *next = *at == '\n' || *at == '\r' || *at == '#' ? scan_line_end(at) : NULL;
    if (!next)
      break;
    self->scanner.line++;
    at = skip_blanks(next);
  }
  return *(self->at = at);
}

static inline bool accept(Statements *self, char punctuation) {
  const bool found = look(self) == punctuation;
  self->at += found;
  return found;
}

static inline void emit(Statements *self, TermId predicate, TermRef object, uint32_t line) {
  vector_push(&self->scanner.parser->batch->triples,
              (Triple){self->level.subject, predicate, object, line});
  self->statements++;
}

static inline TermRef add_anonymous(ChunkParser *parser) {
  vector_push(&parser->batch->nodes.terms,
              (PendingTerm){.kind = TERM_BLANK, .anonymous = true, .is_borrowed = true});
  return last_node(parser);
}

static inline QuickState enter(Statements *self, Level inner) {
  if (self->depth == DEEPEST)
    return GIVEN_UP;
  self->outer[self->depth++] = self->level;
  self->level = inner;
  return inner.closer == ')' ? WANT_OBJECT : WANT_PREDICATE;
}

static inline QuickState read_subject(Statements *self) {
  if (accept(self, '[')) {
    self->level = (Level){'.', add_anonymous(self->scanner.parser), NO_TERM};
    return accept(self, ']') ? WANT_PREDICATE
                             : enter(self, (Level){']', self->level.subject, NO_TERM});
  }
  Written subject;
  self->at = scan_resource(&self->scanner, self->at, &subject);
  if (!self->at || is_boolean(subject.spelling)) /* which may be a recent object */
    return GIVEN_UP;
  self->level = (Level){'.', node_for(&self->scanner, &subject), NO_TERM};
  return self->level.subject ? WANT_PREDICATE : GIVEN_UP;
}

static inline QuickState read_predicate(Statements *self) {
  look(self);
  self->at = scan_predicate(&self->scanner, self->at, &self->level.predicate);
  return self->at ? WANT_OBJECT : GIVEN_UP;
}

static inline QuickState read_bracketed_object(Statements *self) {
  const uint32_t line = self->scanner.line;
  const char closer = *self->at++ == '[' ? ']' : ')';
  const bool is_empty = accept(self, closer);
  const TermRef node = is_empty && closer == ')' ? RDF_NIL : add_anonymous(self->scanner.parser);
  emit(self, self->level.predicate, node, line);
  return is_empty ? AFTER_OBJECT : enter(self, (Level){closer, node, RDF_FIRST});
}

static inline QuickState read_object(Statements *self) {
  const char first = look(self);
  if (first == '[' || first == '(')
    return read_bracketed_object(self);
  ChunkParser *parser = self->scanner.parser;
  const uint32_t line = self->scanner.line;
  Written object;
  if (!(self->at = scan_object(&self->scanner, self->at, &object)))
    return GIVEN_UP;
  if (is_left_out(parser, self->level.subject, self->level.predicate, object.spelling.kind) &&
      is_resolvable(parser, &object)) {
    self->statements++;
    return AFTER_OBJECT;
  }
  const TermRef node = node_for(&self->scanner, &object);
  emit(self, self->level.predicate, node, line);
  return node && parser->batch->nodes.bytes.count < MOST_EXPANDED_BYTES ? AFTER_OBJECT : GIVEN_UP;
}

static inline QuickState continue_list(Statements *self) {
  const bool ends = look(self) == ')';
  const TermRef rest = ends ? RDF_NIL : add_anonymous(self->scanner.parser);
  emit(self, RDF_REST, rest, self->scanner.line);
  self->level.subject = rest;
  return ends ? WANT_CLOSER : WANT_OBJECT;
}

static inline QuickState after_object(Statements *self) {
  if (self->level.closer == ')')
    return continue_list(self);
  const char next = look(self);
  if (next != ';' && next != ',')
    return WANT_CLOSER;
  self->at++;
  if (next == ',')
    return WANT_OBJECT;
  while (accept(self, ';'))
    continue;
  return *self->at == self->level.closer ? WANT_CLOSER : WANT_PREDICATE;
}

static inline QuickState close_level(Statements *self) {
  if (!accept(self, self->level.closer))
    return GIVEN_UP;
  if (!self->depth)
    return DONE;
  self->level = self->outer[--self->depth];
  if (self->level.predicate != NO_TERM)
    return AFTER_OBJECT;
  return look(self) == '.' ? WANT_CLOSER : WANT_PREDICATE;
}

static inline bool read_statement(Statements *self) {
  QuickState state = read_subject(self);
  while (state < DONE) {
    if (state == WANT_PREDICATE)
      state = read_predicate(self);
    if (state == WANT_OBJECT)
      state = read_object(self);
    if (state == AFTER_OBJECT)
      state = after_object(self);
    if (state == WANT_CLOSER)
      state = close_level(self);
  }
  return state == DONE;
}

/* Reads up to a line end that is between statements. */
static inline bool read_to_line_end(Statements *self) {
  const char *next = NULL;
  while (!(next = scan_line_end(self->at)))
    if (!read_statement(self))
      return false;
  self->at = next;
  self->scanner.line++;
  return true;
}

static ParsedChunk parse(ChunkParser *parser, const char *text, ScanWidth width) {
  TripleBatch *batch = parser->batch;
  Level outer[DEEPEST];
  RecentTerms recent = {0};
  Statements self = {
      .scanner = {parser, width, 1, &recent, recent.words}, .at = text, .outer = outer};
  ParsedChunk parsed = {0};
  size_t triples = 0;
  size_t nodes = 0;
  while (self.at < parser->end && read_to_line_end(&self)) {
    parsed =
        (ParsedChunk){(size_t)(self.at - text), self.scanner.line - 1, self.statements, false, 0};
    triples = batch->triples.count;
    nodes = batch->nodes.terms.count;
  }
  batch->triples.count = triples;
  batch->nodes.terms.count = nodes;
  return parsed;
}

DEFINE_FOR_EACH_WIDTH(parse_statements, parse)
