/* librdf prepares and executes a query in one call and keeps rasqal's query to itself, so the
 * functions get in through a tap. */
#include "sparql/model.h"

#include "base/redland.h"
#include "sparql/audit.h"
#include "sparql/tap.h"
#include "syntax/sparql-token.h"

/* An execution that is followed from before it is prepared to its end. */
typedef struct {
  librdf_world *world;
  librdf_query *query;
  Scope scope;
  const Guarded *guarded; /* NULL where the text is out of reach */
  unsigned function_warnings;
  bool testing_log;
  bool stores_results;
  bool try_again;
  Functions *functions;
  GError *error;
  char *logged_error;
} Run;

/* As librdf's own handler, which cannot be had back. */
static void forward_message(void *user_data, raptor_log_message *message) {
  if (message->level < RAPTOR_LOG_LEVEL_WARN)
    return;
  const librdf_log_level level =
      message->level == RAPTOR_LOG_LEVEL_WARN
          ? LIBRDF_LOG_WARN
          : (message->level == RAPTOR_LOG_LEVEL_ERROR ? LIBRDF_LOG_ERROR : LIBRDF_LOG_FATAL);
  librdf_log_simple(user_data, 0, level, LIBRDF_FROM_QUERY, message->locator, message->text);
}

static void watch_message(void *user_data, raptor_log_message *message) {
  Run *run = user_data;
  run->function_warnings += g_str_has_prefix(message->text, RASQAL_NO_FUNCTIONS_WARNING);
  if (message->level >= RAPTOR_LOG_LEVEL_ERROR && !run->logged_error)
    run->logged_error = g_strdup(message->text);
  if (!run->testing_log)
    forward_message(run->world, message);
}

/* rasqal warns as it folds a call, unless the program has turned that warning off. */
static Folding folding_heard(Run *run, rasqal_world *world) {
  if (run->function_warnings)
    return FOLDED_A_CALL;
  rasqal_expression call = {.world = world, .usage = 1, .op = RASQAL_EXPR_FUNCTION};
  rasqal_evaluation_context context = {.world = world};
  int failed = 0;
  run->testing_log = true;
  rasqal_free_literal(rasqal_expression_evaluate2(&call, &context, &failed));
  run->testing_log = false;
  return run->function_warnings ? FOLDED_NO_CALL : FOLDED_UNSEEN;
}

static bool run_audit(Run *run, rasqal_query *query) {
  rasqal_world *world = librdf_world_get_rasqal(run->world);
  if (run->guarded)
    return audit_guarded(query, run->guarded, &run->error);
  return audit_prepared(query, world, folding_heard(run, world), &run->error);
}

static TapVerdict run_connect(Execution *execution, void *user_data) {
  Run *run = user_data;
  rasqal_query *query = execution->query;
  if (rasqal_query_get_user_data(query) != run->query)
    return TAP_PASS;
  if (!run->stores_results && !run_audit(run, query))
    return TAP_REFUSE;
  if (!world_of_calls(query))
    return TAP_RUN;
  /* A failure on a late row must fail the query, so the rows are stored. By now rasqal has decided
   * not to store them: that takes a second execution. ASK has its answer with the first row. */
  if (!run->stores_results && rasqal_query_get_verb(query) != RASQAL_QUERY_VERB_ASK) {
    rasqal_query_set_store_results(query, 1);
    run->stores_results = run->try_again = true;
    return TAP_REFUSE;
  }
  execution->ignores_old_values = run->guarded && run->guarded->leaves_values;
  run->functions = functions_connect(query, run->scope, &run->error);
  return run->functions ? TAP_RUN : TAP_REFUSE;
}

/* Returns NULL without an error where the failure is rasqal's, and in the log. */
static librdf_query_results *run_execute(Run *run, librdf_model *model) {
  rasqal_world *world = librdf_world_get_rasqal(run->world);
  g_autoptr(Tap) tap = tap_new(world, run->world, run_connect, run);
  rasqal_world_set_log_handler(world, run, watch_message);
  librdf_query_results *results = librdf_query_execute(run->query, model);
  if (run->try_again)
    results = librdf_query_execute(run->query, model);
  if (results && run->functions && librdf_query_results_is_boolean(results))
    librdf_query_results_get_boolean(results);
  rasqal_world_set_log_handler(world, run->world, forward_message);
  if (run->functions && !functions_succeeded(run->functions, &run->error))
    g_clear_pointer(&results, librdf_free_query_results);
  g_clear_pointer(&run->functions, functions_free);
  return results;
}

librdf_query_results *shex_sparql_query_model(const shex_sparql *sparql, librdf_model *model,
                                              const char *text, librdf_uri *base, GError **error) {
  g_return_val_if_fail(sparql && model && text, NULL);
  if (!sparql_check_escapes(text, error))
    return NULL;
  librdf_world *world = librdf_storage_get_world(librdf_model_get_storage(model));
  g_auto(Guarded) guarded = guard_calls(text, base);
  g_autoptr(librdf_query) query =
      librdf_new_query(world, "sparql", NULL, (const unsigned char *)guarded.text, base);
  g_autoptr(shex_graph) graph = shex_graph_new_for_model(model, NULL, SHEX_ACCESS_AUTO);
  Run run = {world, query, {.settings = sparql, .graph = graph}, .guarded = &guarded};
  librdf_query_results *results = query ? run_execute(&run, model) : NULL;
  if (run.error)
    g_propagate_error(error, run.error);
  else if (!results)
    fail(error, SHEX_ERROR_SYNTAX, "%s",
         run.logged_error ? run.logged_error : "rasqal could not run the query");
  g_free(run.logged_error);
  return results;
}

struct QueryHook {
  librdf_storage *storage;
  librdf_world *world;
  shex_sparql *settings;
  Scope scope;
  Tap *tap;
  bool probing;
};

/* The functions of a query whose rows are made as the program reads them. */
typedef struct {
  Functions *functions;
  librdf_storage *storage;
} Lease;

static void lease_free(void *data) {
  Lease *lease = data;
  functions_free(lease->functions);
  librdf_storage_remove_reference(lease->storage);
  g_free(lease);
}

static void log_refusal(const QueryHook *hook, const GError *error) {
  librdf_log(hook->world, 0, LIBRDF_LOG_ERROR, LIBRDF_FROM_QUERY, NULL, "shex: %s", error->message);
}

static bool runs_on_storage(QueryHook *hook, rasqal_triples_source *source) {
  rasqal_world *world = librdf_world_get_rasqal(hook->world);
  g_autoptr(rasqal_literal) name = rasqal_new_uri_literal(
      world, librdf_new_uri(hook->world, (const unsigned char *)SHEX_NAMESPACE));
  rasqal_triple probe = {name, name, name, NULL, 0};
  hook->probing = true;
  source->triple_present(source, source->user_data, &probe);
  return !query_hook_take_probe(hook);
}

bool query_hook_take_probe(QueryHook *hook) {
  const bool probing = hook->probing;
  hook->probing = false;
  return probing;
}

/* For librdf_query_execute, which goes round the storage: nothing is heard of the query before. */
static TapVerdict hook_connect(Execution *execution, void *user_data) {
  QueryHook *hook = user_data;
  rasqal_query *query = execution->query;
  if (!query_needs_audit(query) || !runs_on_storage(hook, execution->source))
    return TAP_PASS;
  g_autoptr(GError) error = NULL;
  Scope scope = hook->scope;
  scope.log = hook->world;
  Functions *functions =
      audit_prepared(query, librdf_world_get_rasqal(hook->world), FOLDED_UNSEEN, &error)
          ? functions_connect(query, scope, &error)
          : NULL;
  if (!functions) {
    log_refusal(hook, error);
    return TAP_REFUSE;
  }
  Lease *lease = g_new(Lease, 1);
  *lease = (Lease){functions, hook->storage};
  librdf_storage_add_reference(hook->storage);
  execution->finish = lease_free;
  execution->finish_data = lease;
  return TAP_RUN;
}

librdf_query_results *query_hook_execute(QueryHook *hook, librdf_query *query,
                                         librdf_model *model) {
  Run run = {hook->world, query, .scope = hook->scope};
  librdf_query_results *results = run_execute(&run, model);
  if (run.error)
    log_refusal(hook, run.error);
  g_clear_error(&run.error);
  g_free(run.logged_error);
  return results;
}

QueryHook *query_hook_new(librdf_storage *storage, shex_schema *schema, LendFunc lend,
                          void *lender) {
  QueryHook *hook = g_new0(QueryHook, 1);
  hook->storage = storage;
  hook->world = librdf_storage_get_world(storage);
  hook->settings = shex_sparql_new(schema);
  hook->scope = (Scope){.settings = hook->settings, .lend = lend, .lender = lender};
  hook->tap = tap_new(librdf_world_get_rasqal(hook->world), hook->world, hook_connect, hook);
  return hook;
}

void query_hook_free(QueryHook *hook) {
  if (!hook)
    return;
  tap_free(hook->tap);
  shex_sparql_free(hook->settings);
  g_free(hook);
}
