/* From tokens to terms: the productions that Turtle and ShExC share. */
#ifndef SHEX_CORE_SYNTAX_READER_H
#define SHEX_CORE_SYNTAX_READER_H

#include "core/syntax/names.h"
#include "core/syntax/scan.h"
#include "core/term/batch.h"

enum { RECENT_IRIS = 64, LONGEST_RECENT_IRI = 78 };

/* An IRI as it was written. Predicates and datatypes recur, and this spares their expansion. */
typedef struct {
  const Term *iri; /* NULL if the entry is free */
  uint8_t kind, length;
  char text[LONGEST_RECENT_IRI];
} RecentIri;

typedef struct {
  Lexer lexer;
  Terms *terms;
  Names *names;
  GString *buffer;
  TermBatch batch;
  PrefixCache prefixes;
  RecentIri recent_iris[RECENT_IRIS];
} Reader;

/* Borrows its arguments. Directives change `names`. */
void reader_init(Reader *reader, Text *text, Dialect dialect, Terms *terms, Names *names);
void reader_clear(Reader *reader);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reader, reader_clear)

bool lexer_at_iri(const Lexer *lexer);
bool lexer_at_literal(const Lexer *lexer);

/* Each moves past what it reads. It returns NULL or false with the error in the lexer. */
const Term *reader_iri(Reader *reader);
const Term *reader_predicate(Reader *reader); /* an IRI, or "a" */
const Term *reader_literal(Reader *reader);
bool reader_defer_iri(Reader *reader); /* these two only add the term to `batch` */
bool reader_defer_literal(Reader *reader);
bool reader_prefix(Reader *reader); /* what follows the keyword PREFIX */
bool reader_base(Reader *reader);   /* what follows the keyword BASE */

#endif
