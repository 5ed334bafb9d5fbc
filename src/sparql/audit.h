/* Finds the ShEx calls that the bridge cannot reach, to which rasqal would answer false. */
#ifndef SHEX_SPARQL_AUDIT_H
#define SHEX_SPARQL_AUDIT_H

#include "sparql/guard.h"

/* What is known of the constant expressions that rasqal folded while it prepared a query. */
typedef enum { FOLDED_NO_CALL, FOLDED_A_CALL, FOLDED_UNSEEN } Folding;

/* Each fails if a call is, or may be, out of reach. */

/* For a query just prepared from the text of `guarded`. */
bool audit_guarded(rasqal_query *query, const Guarded *guarded, GError **error);

/* For any prepared query, before each execution. Without `world`, subqueries are trusted. */
bool audit_prepared(rasqal_query *query, rasqal_world *world, Folding folding, GError **error);

/* Whether a prepared query has ShEx calls, or places where one could hide. */
bool query_needs_audit(rasqal_query *query);

/* The world of a prepared query that has ShEx calls within reach; otherwise NULL. */
rasqal_world *world_of_calls(rasqal_query *query);

#endif
