/* Answers the queries with our names that a librdf program runs on one storage, unaware of us. */
#ifndef SHEX_REDLAND_QUERY_HOOK_H
#define SHEX_REDLAND_QUERY_HOOK_H

#include "sparql/shex-functions.h"

typedef struct QueryHook QueryHook;

/* Gives a validator of the schema on all the storage's triples, up to date. */
typedef shex_validator *(*LendFunc)(void *lender, GError **error);

/* Ends a loan. One loan lasts for one query. */
typedef void (*GiveBackFunc)(void *lender);

/* From now on, librdf_query_execute on a model of `storage` knows our names. */
QueryHook *query_hook_new(librdf_storage *storage, shex_schema *schema, LendFunc lend,
                          void *lender);

/* For a lender that must hear when a loan ends. */
void query_hook_set_give_back(QueryHook *hook, GiveBackFunc give_back);
void query_hook_free(QueryHook *hook);

/* The storage's side of librdf_model_query_execute. A failure is logged, and gives NULL. */
librdf_query_results *query_hook_execute(QueryHook *hook, librdf_query *query, librdf_model *model);

#endif
