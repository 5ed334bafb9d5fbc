/* Whether a query is ours to answer (shex_sparql_is_needed), and if not, whether rasqal can safely
 * have it. */
#ifndef SHEX_REDLAND_QUERY_HAND_OVER_H
#define SHEX_REDLAND_QUERY_HAND_OVER_H

#include "core/base/error.h"

/* For a query that goes to rasqal: refuses a malformed \u escape, which rasqal reads as far as it
 * can, and an escaped NUL, at which it cuts a string short and, in a prefix, crashes. */
bool check_escapes_for_rasqal(const char *text, GError **error);

#endif
