/* The tokens that Turtle, N-Triples, ShExC and shape maps share. */
#ifndef SHEX_CORE_SYNTAX_LEXER_H
#define SHEX_CORE_SYNTAX_LEXER_H

#include "core/syntax/text.h"

#include <string.h>

typedef enum {
  DIALECT_TURTLE,
  DIALECT_NTRIPLES, /* as Turtle, but an escape in an IRI may stand for any character except NUL */
  DIALECT_SHEXC,
  DIALECT_MAP
} Dialect;

static inline bool is_data_dialect(Dialect dialect) {
  return dialect == DIALECT_TURTLE || dialect == DIALECT_NTRIPLES;
}

/* Punctuation of one character has that character as its kind: '.', '{', '@', '_' and so on. */
typedef enum {
  TOKEN_END = 0,
  TOKEN_ERROR = 128, /* `error` is set, and no other token follows */
  TOKEN_IRI,         /* text: between the angle brackets, unescaped */
  TOKEN_PNAME,       /* text: "prefix:local", unescaped */
  TOKEN_BLANK,       /* text: after the "_:" */
  TOKEN_STRING,      /* text: between the quotes, unescaped */
  TOKEN_LANGUAGE, /* text: after the "@", with any "--ltr". In a schema or map, "@ex:S" is '@' and a
                     TOKEN_PNAME */
  TOKEN_INTEGER,
  TOKEN_DECIMAL,
  TOKEN_DOUBLE,
  TOKEN_WORD,          /* a name without a colon: a keyword, "a", "true" */
  TOKEN_DATATYPE,      /* ^^ */
  TOKEN_TRIPLE_OPEN,   /* <<( */
  TOKEN_TRIPLE_CLOSE,  /* )>> */
  TOKEN_REIFIED_OPEN,  /* << */
  TOKEN_REIFIED_CLOSE, /* >> */
  TOKEN_BLOCK_OPEN,    /* {| */
  TOKEN_BLOCK_CLOSE,   /* |} */
  TOKEN_ANNOTATION     /* two slashes */
} TokenKind;

/* Its text is not followed by NUL, and is gone with the next token. */
typedef struct {
  int kind; /* a TokenKind or a character */
  const char *text;
  size_t length;
  size_t prefix_length; /* of a TOKEN_PNAME, without the colon */
  const char *start;    /* its first byte in the text's window */
  uint32_t line;
  bool spaced; /* white space or a comment comes before it */
} Token;

typedef struct {
  Token token;
  GError *error; /* the first one */
  Text *text;
  Dialect dialect;
  const char *cursor; /* just after the token */
  const char *end;
  const char *refill_at;
  bool has_moved; /* the window no longer starts where the lexer did */
  uint32_t line;
  const char *counted; /* columns are counted up to here, in the line `counted_line` */
  uint32_t counted_line, counted_columns;
  GString *unescaped;
  const char *problem; /* why the scanner gave TOKEN_ERROR */
  const char *problem_at;
} Lexer;

/* Starts at the first token. The lexer borrows `text`, and moves its window if it has to. */
void lexer_init(Lexer *lexer, Text *text, Dialect dialect);
void lexer_clear(Lexer *lexer);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Lexer, lexer_clear)

void lexer_next(Lexer *lexer);

/* Moves past the token if it is of that kind, or is that keyword in any case. */
bool lexer_accept(Lexer *lexer, int kind);
bool lexer_accept_keyword(Lexer *lexer, const char *keyword);

static inline bool lexer_at_keyword(const Lexer *lexer, const char *keyword) {
  const Token *token = &lexer->token;
  return token->kind == TOKEN_WORD && token->length == strlen(keyword) &&
         g_ascii_strncasecmp(token->text, keyword, token->length) == 0;
}

/* For "a", "true" and "false", whose case matters. */
static inline bool lexer_at_word(const Lexer *lexer, const char *word) {
  const Token *token = &lexer->token;
  return token->kind == TOKEN_WORD && token->length == strlen(word) &&
         memcmp(token->text, word, strlen(word)) == 0;
}

/* Where the token is. The file name is the text's own. */
Location lexer_location(Lexer *lexer);

/* For what has its own lexical rules (code, patterns, JSON), in a text that is all read: the
 * caller scans from `cursor` and goes on with the token at `position`. */
void lexer_resume(Lexer *lexer, const char *position);

/* Decodes the \uXXXX or \UXXXXXXXX at `escape`. Returns its length, or 0 if it is malformed. */
size_t decode_uchar(const char *escape, gunichar *character);

/* These record an error at the token, with its line and a caret, unless there is one already.
 * They turn the token into TOKEN_ERROR and return false. */
bool lexer_fail(Lexer *lexer, shex_code code, const char *format, ...) G_GNUC_PRINTF(3, 4);
bool lexer_expected(Lexer *lexer, const char *what); /* "expected WHAT, found ..." */

/* lexer_accept, or else lexer_expected. */
bool lexer_expect(Lexer *lexer, int kind, const char *what);

/* Hands over the error, if any. Returns whether there was none. */
bool lexer_finish(Lexer *lexer, GError **error);

#endif
