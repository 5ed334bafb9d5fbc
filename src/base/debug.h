/* Checks that only some builds make. */
#ifndef SHEX_BASE_DEBUG_H
#define SHEX_BASE_DEBUG_H

#include <glib.h>

/* Set by configure --enable-invariants. */
#ifdef SHEX_CHECK_INVARIANTS
#define CHECKS_INVARIANTS 1
#else
#define CHECKS_INVARIANTS 0
#endif

/* `name` is the invariant's in the opening comment of its file, such as "T3". The condition is
 * compiled in every build, so that it cannot rot, but other builds never evaluate it. */
#define assert_invariant(name, condition)                                                          \
  (CHECKS_INVARIANTS && !(condition)                                                               \
       ? g_assertion_message_expr(G_LOG_DOMAIN, __FILE__, __LINE__, G_STRFUNC,                     \
                                  "invariant " name ": " #condition)                               \
       : (void)0)

#endif
