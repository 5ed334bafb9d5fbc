#include "redland/query/hook.h"

#include "redland/query/routes.h"

#define HOOK_KEY "shex-query-hook"

struct QueryHook {
  librdf_storage *storage;
  librdf_world *world;
  shex_sparql *settings;
  LendFunc lend;
  GiveBackFunc give_back;
  void *lender;
  GError *unavailable; /* why queries cannot be intercepted, or NULL */
};

static void log_error(const QueryHook *hook, librdf_log_level level, const GError *error) {
  librdf_log(hook->world, 0, level, LIBRDF_FROM_QUERY, NULL, "shex: %s", error->message);
}

static librdf_query_results *execute(librdf_query *query, librdf_model *model, const char *text,
                                     raptor_uri *base) {
  librdf_storage *storage = librdf_model_get_storage(model);
  const QueryHook *hook = storage ? g_dataset_get_data(storage, HOOK_KEY) : NULL;
  if (!hook || !shex_sparql_is_needed(text, base))
    return execute_unchanged(query, model);
  g_autoptr(GError) error = NULL;
  ShexAnswerer answerer = {hook->settings, hook->lend(hook->lender, &error)};
  librdf_query_results *results = NULL;
  if (answerer.validator) {
    results = answer_on_model(answerer, model, text, base, query, &error);
    if (hook->give_back)
      hook->give_back(hook->lender);
  }
  if (error)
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

QueryHook *query_hook_new(librdf_storage *storage, shex_schema *schema, LendFunc lend,
                          void *lender) {
  QueryHook *hook = g_new(QueryHook, 1);
  *hook = (QueryHook){storage, librdf_storage_get_world(storage), shex_sparql_new(schema), lend,
                      .lender = lender};
  if (!intercept_queries(hook->world, execute, &hook->unavailable))
    log_error(hook, LIBRDF_LOG_WARN, hook->unavailable);
  g_dataset_set_data(storage, HOOK_KEY, hook);
  return hook;
}

void query_hook_set_give_back(QueryHook *hook, GiveBackFunc give_back) {
  hook->give_back = give_back;
}

void query_hook_free(QueryHook *hook) {
  if (!hook)
    return;
  g_dataset_remove_data(hook->storage, HOOK_KEY);
  g_clear_error(&hook->unavailable);
  shex_sparql_free(hook->settings);
  g_free(hook);
}
