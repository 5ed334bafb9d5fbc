/* A GError of ours carries diagnostics, and its message is always their wording. */
#ifndef SHEX_CORE_BASE_ERROR_H
#define SHEX_CORE_BASE_ERROR_H

#include "core/base/diagnostic.h"

/* Each of these sets `error` and returns false, so that a caller can return it. */
bool fail(GError **error, shex_code code, const char *format, ...) G_GNUC_PRINTF(3, 4);
bool fail_at(GError **error, shex_code code, Location where, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* For a whole file, URL or store. */
#define fail_in(error, code, name, ...) fail_at(error, code, location_at(name, 0, 0), __VA_ARGS__)

/* With a hint that advises our functions, which a program may spell as its own options. The pieces
 * after the message are words and a function's name, in turns. `name` may be NULL. */
#define fail_advising(error, code, name, message, ...)                                             \
  fail_with_hint(error, code, name, message, (const char *const[]){__VA_ARGS__, NULL})
bool fail_with_hint(GError **error, shex_code code, const char *name, const char *message,
                    const char *const *pieces);

/* Takes a list. */
bool fail_with(GError **error, Diagnostic *diagnostics);

/* With a copy of `cause`, whose code it has. */
bool fail_because(GError **error, const GError *cause, Location where, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* With a copy of `failure` that is at `where`. If it has a place already, that is the cause's. */
bool fail_again(GError **error, const GError *failure, Location where);

/* A copy of what any GError says. One of another domain becomes SHEX_CODE_IO. */
Diagnostic *error_copy_diagnostics(const GError *error);

/* Whether the error, which may be NULL, has this code. */
bool error_is(const GError *error, shex_code code);

/* These change an error of ours, which may be NULL, as may `hint`. A note is a line after all the
 * others. */
void error_add_hint(GError *error, const char *hint);
void error_add_note(GError *error, const char *format, ...) G_GNUC_PRINTF(2, 3);

#endif
