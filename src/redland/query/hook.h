/* Answers the queries that a librdf program runs on one storage, unaware of us. */
#ifndef SHEX_REDLAND_QUERY_HOOK_H
#define SHEX_REDLAND_QUERY_HOOK_H

#include "store/store.h"

typedef struct QueryHook QueryHook;

/* From now on, librdf_query_execute on a model of `storage` knows our names. */
QueryHook *query_hook_new(librdf_storage *storage, Store *store);
void query_hook_free(QueryHook *hook);

/* The storage's side of librdf_model_query_execute. A failure is logged, and gives NULL. */
librdf_query_results *query_hook_execute(QueryHook *hook, librdf_query *query, librdf_model *model);

#endif
