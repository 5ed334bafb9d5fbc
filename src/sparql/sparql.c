/* The settings of the ShEx functions, and the way in for a program on plain rasqal. */
#include "base/redland.h"
#include "sparql/audit.h"
#include "sparql/dataset.h"
#include "sparql/functions.h"
#include "sparql/tap.h"
#include "syntax/sparql-token.h"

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

bool shex_sparql_is_needed(const char *text, raptor_uri *base) {
  g_return_val_if_fail(text, false);
  g_auto(Guarded) guarded = guard_calls(text, base);
  return guarded.calls > 0;
}

bool shex_sparql_prepare(rasqal_query *query, const char *text, raptor_uri *base, GError **error) {
  g_return_val_if_fail(query && text, false);
  if (!sparql_check_escapes(text, error))
    return false;
  g_auto(Guarded) guarded = guard_calls(text, base);
  if (rasqal_query_prepare(query, (const unsigned char *)guarded.text, base))
    return fail(error, SHEX_ERROR_SYNTAX, "the query is malformed");
  return audit_guarded(query, &guarded, error);
}

/* Copies the data of one query into a graph, once rasqal has read it. */
typedef struct {
  rasqal_query *query;
  rasqal_world *world;
  Graph *graph;
  GError *error;
} Copy;

static TapVerdict copy_triples(Execution *execution, void *user_data) {
  Copy *copy = user_data;
  if (execution->query != copy->query)
    return TAP_PASS;
  return dataset_copy(execution->source, copy->world, copy->graph, &copy->error) ? TAP_RUN
                                                                                 : TAP_REFUSE;
}

static rasqal_query_results *execute_plainly(rasqal_query *query, GError **error) {
  rasqal_query_results *results = rasqal_query_execute(query);
  if (!results)
    fail(error, SHEX_ERROR_IO, "rasqal could not run the query");
  return results;
}

static rasqal_query_results *execute_to_the_end(rasqal_query *query, GError **error) {
  /* ASK has its answer with the first row. */
  const bool asks = rasqal_query_get_verb(query) == RASQAL_QUERY_VERB_ASK;
  rasqal_query_set_store_results(query, !asks);
  rasqal_query_results *results = execute_plainly(query, error);
  if (results && asks)
    rasqal_query_results_get_boolean(results);
  return results;
}

rasqal_query_results *shex_sparql_execute(const shex_sparql *sparql, rasqal_query *query,
                                          GError **error) {
  g_return_val_if_fail(sparql && query, NULL);
  rasqal_world *world = world_of_calls(query);
  if (!audit_prepared(query, world, FOLDED_UNSEEN, error))
    return NULL;
  if (!world)
    return execute_plainly(query, error);
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(Functions) functions =
      functions_connect(query, (Scope){.settings = sparql, .graph = graph}, error);
  if (!functions)
    return NULL;
  Copy copy = {query, world, graph, NULL};
  g_autoptr(Tap) tap = tap_new(world, sparql->factory_data, copy_triples, &copy);
  g_autoptr(GError) failure = NULL;
  g_autoptr(rasqal_query_results) results = execute_to_the_end(query, &failure);
  if (!results) {
    g_propagate_error(error, copy.error ? copy.error : g_steal_pointer(&failure));
    return NULL;
  }
  return functions_succeeded(functions, error) ? g_steal_pointer(&results) : NULL;
}
