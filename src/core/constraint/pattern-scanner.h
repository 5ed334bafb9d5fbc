/* The lower half of pattern translation: characters, escapes and character classes. */
#ifndef SHEX_CORE_CONSTRAINT_PATTERN_SCANNER_H
#define SHEX_CORE_CONSTRAINT_PATTERN_SCANNER_H

#include "core/base/error.h"

/* What the scanner sees past the last character. */
#define PATTERN_END ((gunichar)0x110000)

typedef struct {
  const gunichar *start;
  const gunichar *at; /* in characters that end with PATTERN_END */
  bool ignores_case;
  bool ignores_space; /* outside character classes */
  unsigned depth;     /* of the groups and classes that are open */
  unsigned class_depth;
  char doubled_escape; /* see pattern_doubled_escape */
  Location where;
  GError **error;
} PatternScanner;

gunichar scanner_peek(PatternScanner *scanner);
gunichar scanner_next(PatternScanner *scanner);
bool scanner_skip(PatternScanner *scanner, gunichar expected);

/* Sets the error, with the position of the last character read, and returns false. */
bool scanner_fail(PatternScanner *scanner, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Counts one more level of nesting, unless that is too many. */
bool scanner_descend(PatternScanner *scanner);

/* Each appends one PCRE2 item, which a quantifier may follow. The last two start after the
 * backslash and after the bracket. */
void translate_character(GString *out, gunichar character);
bool translate_escape(PatternScanner *scanner, GString *out);
bool translate_class(PatternScanner *scanner, GString *out);

#endif
