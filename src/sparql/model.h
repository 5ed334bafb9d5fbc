/* The ShEx functions in the queries that a librdf program runs on one storage, unaware of them. */
#ifndef SHEX_SPARQL_MODEL_H
#define SHEX_SPARQL_MODEL_H

#include "sparql/functions.h"

typedef struct QueryHook QueryHook;

/* `lend` gives a validator of `schema` on the storage's triples. */
QueryHook *query_hook_new(librdf_storage *storage, shex_schema *schema, LendFunc lend,
                          void *lender);
void query_hook_free(QueryHook *hook);

/* librdf does not tell which model a query runs on, so the hook asks the query's source for a
 * triple. The storage calls this first when asked whether it contains one, and says no if true. */
bool query_hook_take_probe(QueryHook *hook);

/* The storage's side of librdf_model_query_execute. A failure is logged, and gives NULL. */
librdf_query_results *query_hook_execute(QueryHook *hook, librdf_query *query, librdf_model *model);

#endif
