/* Makes diagnostics. They are data, and become a sentence only when they are shown.
 *
 * In the format of a message, the first "; " starts the hint. Only the format counts for that, and
 * never what its arguments hold. */
#ifndef SHEX_CORE_BASE_DIAGNOSTIC_H
#define SHEX_CORE_BASE_DIAGNOSTIC_H

#include "core/base/location.h"

#include <redland-shex/diagnostic.h>

typedef shex_diagnostic Diagnostic;

/* It owns its strings and its three lists. */
struct shex_diagnostic {
  shex_code code;
  shex_severity severity;
  Location where;
  char *message; /* NULL if it only says where its cause happened */
  char **hint;   /* words and the names of our functions, in turns; or NULL */
  char *excerpt; /* the line at fault and a caret, each after a line break; or NULL */
  Diagnostic *next, *related, *cause;
};

/* Both make an error. A NULL format gives no message. */
Diagnostic *diagnostic_new(shex_code code, Location where, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
Diagnostic *diagnostic_new_valist(shex_code code, Location where, const char *format,
                                  va_list arguments) G_GNUC_PRINTF(3, 0);

/* Copies a whole list, which may be NULL. */
Diagnostic *diagnostic_copy(const Diagnostic *list);

/* Puts `more` at the end of a list. */
void diagnostic_chain(Diagnostic **list, Diagnostic *more);

void diagnostic_add_hint(Diagnostic *diagnostic, const char *format, ...) G_GNUC_PRINTF(2, 3);

void diagnostic_add_related(Diagnostic *diagnostic, Location where, const char *message);

/* Words a whole list, a line for each. The text is not yet safe for a terminal. */
void diagnostics_append(GString *out, const Diagnostic *list, const char *const *spellings);

/* The value that a GError has for this code. */
shex_error_code code_to_error_code(shex_code code);

#endif
