/* The lexical rules: what one token looks like. */
#ifndef SHEX_CORE_SYNTAX_SCAN_H
#define SHEX_CORE_SYNTAX_SCAN_H

#include "core/syntax/lexer.h"
#include "core/term/vocabulary.h"

enum { TOKEN_COMMENT = TOKEN_ANNOTATION + 1 };

/* What an ASCII byte may be part of. */
typedef enum { BYTE_LETTER = 1, BYTE_IN_NAME = 2, BYTE_IN_IRI = 4, BYTE_IN_STRING = 8 } ByteClass;

extern const unsigned char byte_classes[256];

static inline bool byte_is(const char *at, ByteClass class) {
  return byte_classes[(unsigned char)*at] & class;
}

/* Fills in the lexer's token from `at`, and returns where the scan stopped. For TOKEN_ERROR it
 * sets `problem_at`, and `problem` unless the character there is simply out of place. */
const char *scan_token(Lexer *lexer, const char *at);

/* Whether `text` can follow the colon of a prefixed name without escapes. */
bool is_plain_local_name(const char *text, size_t length);

/* The length of the multi-byte character at `at`, or 0 if it is not one. */
size_t wide_length(const char *at);

/* The length of the escape in a string at `at`, or 0 if it is malformed. */
size_t decode_escape(const char *at, gunichar *character);

/* Appends a text whose escapes are known to be valid, with what they stand for. */
void append_unescaped(GString *out, const char *text, size_t length);

/* The end of the prefixed name whose first letter or colon is at `text`, or NULL if it is none. */
const char *prefixed_name_end(const char *text);

/* The end of the blank node label that starts at `text`, or NULL if none does. */
const char *blank_label_end(const char *text);

/* Whether `text` can follow the '@' of a literal. */
bool is_plain_language_tag(const char *text, size_t length);

/* Whether a byte of UTF-8 can stand between angle brackets without an escape. */
bool is_iri_byte(char byte);

/* Whether all of `text`, which NUL follows, can. */
bool is_iri_text(const char *text, size_t length);

/* The end of the number at `start`, which is `start` if there is none. */
const char *number_end(const char *start, TokenKind *kind);

/* The datatype of a literal token that has no quotes. */
static inline KnownTerm bare_literal_datatype(int kind) {
  if (kind == TOKEN_WORD)
    return XSD_BOOLEAN;
  if (kind == TOKEN_INTEGER)
    return XSD_INTEGER;
  return kind == TOKEN_DECIMAL ? XSD_DECIMAL : XSD_DOUBLE;
}

/* TOKEN_INTEGER, TOKEN_DECIMAL or TOKEN_DOUBLE if all of `text`, which NUL follows, is one. */
TokenKind number_kind(const char *text, size_t length);

#endif
