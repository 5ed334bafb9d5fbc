/* What the parsers of Turtle, TriG, N-Triples and N-Quads share. They fill a TripleBatch. */
#ifndef SHEX_READ_TURTLE_PARSER_H
#define SHEX_READ_TURTLE_PARSER_H

#include "core/syntax/reader.h"
#include "read/batch/batch-filter.h"
#include "read/turtle/batch-queue.h"
#include "read/turtle/statements.h"

/* What is open: a statement, a [ ], a ( ) or a {| |}. */
typedef struct {
  int closer; /* the kind of token that ends it */
  TermRef subject;
  TermRef predicate; /* NO_TERM while a statement's subject is still being read */
  TermRef object;    /* the last one, which an annotation may follow */
} Frame;

typedef struct {
  Reader reader; /* its dictionary is the parser's own, and its batch stands in for `batch.nodes` */
  Names *no_names; /* what the reader of lines has in place of a base; otherwise NULL */
  Grammar grammar;
  TripleBatch batch;
  TermId words_sent;
  Reading *reading;
  BatchFilter filter;
  Interner interner;
  BatchQueue *queue; /* while it reads */
  uint64_t sent;     /* triples, since it last took the text over */

  Frame frame;
  VECTOR(Frame) outer;
  size_t settled;       /* so many outer frames are as they were when the last batch was sent */
  unsigned nesting;     /* of << >> and <<( )>> */
  bool in_braces;       /* of a TriG graph */
  GString *graph_label; /* in N-Quads, the last graph: its kind of token and then its text */
} TurtleParser;

TurtleParser *parser_new(Reading *reading, Grammar grammar);
void parser_free(TurtleParser *parser);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TurtleParser, parser_free)

/* Takes statements off the text's start, which is between two. Once it has read `triples`, it stops
 * before the first that starts a line and is no directive. At the end it leaves the text empty. */
bool parser_read(TurtleParser *parser, uint64_t triples, GError **error);

/* Large enough to pay for passing it to a thread, and small enough to stay in the cache. */
enum { BATCH_TRIPLES = 3000, BATCH_BYTES = 100 << 10 };

/* Passes the batch on. Every term still to be used must be the subject or object of a frame. */
void parser_send(TurtleParser *parser);

static inline void parser_send_if_full(TurtleParser *parser) {
  if (G_UNLIKELY(parser->batch.triples.count >= BATCH_TRIPLES ||
                 parser->reader.batch.bytes.count >= BATCH_BYTES))
    parser_send(parser);
}

/* The node that the reader has just put in its batch; NO_TERM unless it was `added`. */
static inline TermRef parser_last_node(const TurtleParser *parser, bool added) {
  return added ? REF_NODE | (TermRef)(parser->reader.batch.terms.count - 1) : NO_TERM;
}

static inline TermRef word_ref(const Term *word) {
  return word ? word->id : NO_TERM;
}

/* Adds a triple, unless there has been an error. */
static inline bool parser_emit(TurtleParser *parser, Triple triple) {
  if (parser->reader.lexer.error)
    return false;
  vector_push(&parser->batch.triples, triple);
  return true;
}

/* Says which graph the next triples are in. */
void parser_enter_graph(TurtleParser *parser, TermRef name);

TermRef parser_anonymous(TurtleParser *parser);
TermRef parser_triple_term(TurtleParser *parser, Triple parts);

/* Each function that reads moves past what it reads. On failure the lexer has the error. */

/* An IRI, or a blank node with a label. */
TermRef parser_read_resource(TurtleParser *parser, const char *expected);

/* The string that follows VERSION. */
void parser_read_version(TurtleParser *parser);

/* Moves past << or <<(, within the limit on their nesting. The caller then lowers `nesting`. */
bool parser_open_triple(TurtleParser *parser);

void read_turtle_statement(TurtleParser *parser);
void read_end_of_graph(TurtleParser *parser); /* if that comes next */
void read_ntriples_statement(TurtleParser *parser);

#endif
