/* The text of a query that a program gave to librdf or rasqal, and not to us.
 *
 * Neither library gives the text back, and rasqal's parse is no substitute: it lacks paths and
 * EXISTS, misreads VALUES, and folds calls to false. So this one file reads their private structs,
 * after a sample query has shown that they are laid out as it expects. */
#ifndef SHEX_REDLAND_QUERY_PRIVATE_STRUCTS_H
#define SHEX_REDLAND_QUERY_PRIVATE_STRUCTS_H

#include "core/base/error.h"

/* The text from which a query was prepared; empty if it was not. Returns NULL on a rasqal that is
 * laid out otherwise. */
char *prepared_query_text(rasqal_query *query, GError **error);

/* Stands in for librdf_query_execute. `base` may be NULL. */
typedef librdf_query_results *(*ExecuteFunc)(librdf_query *query, librdf_model *model,
                                             const char *text, raptor_uri *base);

/* From now on, each execution of a SPARQL query in the world goes to `execute`, which must be the
 * same in every call. Fails on a librdf that is laid out otherwise. */
bool intercept_queries(librdf_world *world, ExecuteFunc execute, GError **error);

/* The rest is for an intercepted query. */

/* The rasqal query that librdf runs for it, and prepares from the text unless it is prepared. */
rasqal_query *inner_query(librdf_query *query);

/* Replaces that with one that is not prepared, and drops its results. */
void renew_inner_query(librdf_query *query);

/* librdf's own execution. */
librdf_query_results *execute_inner_query(librdf_query *query, librdf_model *model);

#endif
