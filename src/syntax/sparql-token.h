/* SPARQL text cut into tokens as rasqal's lexer cuts it, for edits that leave the rest alone. */
#ifndef SHEX_SYNTAX_SPARQL_TOKEN_H
#define SHEX_SYNTAX_SPARQL_TOKEN_H

#include "base/error.h"

typedef enum {
  SPARQL_END,
  SPARQL_IRI,   /* with its angle brackets */
  SPARQL_PNAME, /* a prefixed name */
  SPARQL_WORD,  /* a keyword, or several with no space between them */
  SPARQL_VALUE, /* a string, language tag, variable or blank node */
  SPARQL_MARK   /* any other single character */
} SparqlTokenKind;

typedef struct {
  SparqlTokenKind kind;
  const char *start, *end;
} SparqlToken;

/* The first token of `text` after white space and comments. Malformed text gives tokens too. */
SparqlToken sparql_token(const char *text);

bool sparql_token_is_keyword(SparqlToken token, const char *keyword);
bool sparql_token_is_mark(SparqlToken token, char mark);

/* The prefix of a SPARQL_PNAME, without the colon. */
char *sparql_token_prefix(SparqlToken token);

/* Refuses a malformed \u escape, which rasqal reads as far as it can, and an escaped NUL, at which
 * it cuts a string short and, in a prefix, crashes. */
bool sparql_check_escapes(const char *text, GError **error);

#endif
