/* SPARQL text cut into tokens. */
#ifndef SHEX_SPARQL_PARSE_TOKENS_H
#define SHEX_SPARQL_PARSE_TOKENS_H

#include "core/base/arena.h"
#include "core/base/vector.h"
#include "core/syntax/text.h"

typedef enum {
  QUERY_TOKEN_END,
  QUERY_TOKEN_BAD,      /* text: what is wrong */
  QUERY_TOKEN_IRI,      /* text: between the angle brackets */
  QUERY_TOKEN_PNAME,    /* text: "prefix:local" */
  QUERY_TOKEN_BLANK,    /* text: the label */
  QUERY_TOKEN_VARIABLE, /* text: the name */
  QUERY_TOKEN_STRING,
  QUERY_TOKEN_LANGUAGE,
  QUERY_TOKEN_INTEGER,
  QUERY_TOKEN_DECIMAL,
  QUERY_TOKEN_DOUBLE,
  QUERY_TOKEN_WORD, /* a keyword, or the name of a built-in function */
  QUERY_TOKEN_MARK  /* punctuation or an operator */
} QueryTokenKind;

typedef struct {
  QueryTokenKind kind;
  const char *text; /* unescaped, and followed by NUL */
  size_t length;
  size_t offset; /* where it starts in the query */
} QueryToken;

/* The last token is QUERY_TOKEN_END. Malformed text gives tokens too. */
typedef struct {
  Text *text;
  Arena arena;
  VECTOR(QueryToken) list;
} QueryTokens;

bool query_tokens_read(QueryTokens *tokens, const char *query, GError **error);
void query_tokens_clear(QueryTokens *tokens);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QueryTokens, query_tokens_clear)

/* Whether the token is this mark, or this keyword in any case. */
bool query_token_is(const QueryToken *token, const char *spelling);

#endif
