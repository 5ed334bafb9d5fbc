#include "redland/query/hook.h"

#include "redland/query/routes.h"

#define HOOK_KEY "shex-query-hook"

struct QueryHook {
  librdf_storage *storage;
  librdf_world *world;
  Store *store;
  GError *unavailable; /* why queries cannot be intercepted, or NULL */
};

static void log_error(const QueryHook *hook, librdf_log_level level, const GError *error) {
  librdf_log(hook->world, 0, level, LIBRDF_FROM_QUERY, NULL, "shex: %s", error->message);
}

static librdf_query_results *answer(const QueryHook *hook, librdf_query *query, librdf_model *model,
                                    const char *text, raptor_uri *base, GError **error) {
  const Workspace *workspace = store_lend(hook->store, error);
  if (!workspace)
    return NULL;
  g_autoptr(shex_sparql) settings = shex_sparql_new(workspace->rules->schema);
  const ShexAnswerer answerer = {settings, workspace->checker->union_view->validator};
  librdf_query_results *results = answer_on_model(answerer, model, text, base, query, error);
  store_end_loan(hook->store);
  return results;
}

/* rasqal has syntax and functions of its own. A query that needs those, and has none of our names,
 * is still left to it. */
static bool is_for_rasqal(const GError *refusal, const char *text, raptor_uri *base) {
  return (refusal->code == SHEX_ERROR_SYNTAX || refusal->code == SHEX_ERROR_UNSUPPORTED) &&
         !shex_sparql_is_needed(text, base);
}

static librdf_query_results *execute(librdf_query *query, librdf_model *model, const char *text,
                                     raptor_uri *base) {
  librdf_storage *storage = librdf_model_get_storage(model);
  const QueryHook *hook = storage ? g_dataset_get_data(storage, HOOK_KEY) : NULL;
  if (!hook || is_running_carrier(query))
    return execute_unchanged(query, model);
  g_autoptr(GError) error = NULL;
  librdf_query_results *results = answer(hook, query, model, text, base, &error);
  if (error && is_for_rasqal(error, text, base))
    results = execute_unchanged(query, model);
  if (error && !results)
    log_error(hook, LIBRDF_LOG_ERROR, error);
  return results;
}

librdf_query_results *query_hook_execute(QueryHook *hook, librdf_query *query,
                                         librdf_model *model) {
  if (!hook->unavailable)
    return librdf_query_execute(query, model);
  log_error(hook, LIBRDF_LOG_ERROR, hook->unavailable);
  return NULL;
}

QueryHook *query_hook_new(librdf_storage *storage, Store *store) {
  QueryHook *hook = g_new(QueryHook, 1);
  *hook = (QueryHook){storage, librdf_storage_get_world(storage), store, NULL};
  if (!intercept_queries(hook->world, execute, &hook->unavailable))
    log_error(hook, LIBRDF_LOG_WARN, hook->unavailable);
  g_dataset_set_data(storage, HOOK_KEY, hook);
  return hook;
}

void query_hook_free(QueryHook *hook) {
  if (!hook)
    return;
  g_dataset_remove_data(hook->storage, HOOK_KEY);
  g_clear_error(&hook->unavailable);
  g_free(hook);
}
