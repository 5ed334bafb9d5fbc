/* The settings that all ShEx queries share. */
#include "sparql/shex-functions.h"

shex_sparql *shex_sparql_new(shex_schema *schema) {
  shex_sparql *sparql = g_new0(shex_sparql, 1);
  sparql->schema = schema ? shex_schema_ref(schema) : NULL;
  sparql->step_budget = SHEX_DEFAULT_STEP_BUDGET;
  return sparql;
}

void shex_sparql_free(shex_sparql *sparql) {
  if (!sparql)
    return;
  shex_sparql_set_schema_loader(sparql, NULL, NULL, NULL);
  shex_schema_unref(sparql->schema);
  shex_loader_unref(sparql->data_loader);
  g_free(sparql);
}

void shex_sparql_set_schema_loader(shex_sparql *sparql, shex_schema_loader_func func,
                                   void *user_data, GDestroyNotify destroy) {
  g_return_if_fail(sparql);
  if (sparql->free_loader_data)
    sparql->free_loader_data(sparql->loader_data);
  sparql->loader = func;
  sparql->loader_data = user_data;
  sparql->free_loader_data = destroy;
}

void shex_sparql_set_step_budget(shex_sparql *sparql, uint64_t steps) {
  g_return_if_fail(sparql);
  sparql->step_budget = steps;
}

void shex_sparql_set_factory_data(shex_sparql *sparql, void *factory_data) {
  g_return_if_fail(sparql);
  sparql->factory_data = factory_data;
}

void shex_sparql_set_loader(shex_sparql *sparql, shex_loader *loader) {
  g_return_if_fail(sparql);
  shex_loader *previous = sparql->data_loader;
  sparql->data_loader = loader ? shex_loader_ref(loader) : NULL;
  shex_loader_unref(previous);
}

void shex_sparql_set_time_limit(shex_sparql *sparql, double seconds) {
  g_return_if_fail(sparql && seconds >= 0);
  sparql->time_limit = seconds;
}

void shex_sparql_set_memory_limit(shex_sparql *sparql, uint64_t bytes) {
  g_return_if_fail(sparql);
  sparql->memory_limit = bytes;
}

void shex_sparql_set_progress(shex_sparql *sparql, shex_progress_func func, void *user_data) {
  g_return_if_fail(sparql);
  sparql->progress = func;
  sparql->progress_data = user_data;
}

void shex_sparql_set_allow_services(shex_sparql *sparql, bool allow) {
  g_return_if_fail(sparql);
  sparql->allows_services = allow;
}
