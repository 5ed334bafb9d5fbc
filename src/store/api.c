/* The public functions of a store, but for those that read, update, migrate or open it. */
#include "store/api.h"

#include "store/spelling.h"
#include "store/store-private.h"
#include "store/write-graph.h"

/* The last report tells of a unit that was accepted with violations, so that needs no warning. */
bool store_return(Store *store, bool result) {
  while (store->warnings->length) {
    g_autoptr(GError) warning = g_queue_pop_head(store->warnings);
    g_autoptr(shex_diagnostic) diagnostic = error_copy_diagnostics(warning);
    diagnostic->severity = SHEX_SEVERITY_WARNING;
    if (store->warn && diagnostic->code != SHEX_CODE_WRITE_REFUSED)
      store->warn(diagnostic, store->warn_data);
  }
  return result;
}

void shex_store_free(shex_store *store) {
  if (!store)
    return;
  shex_store_rollback(store);
  store_close(store, NULL);
  store_free(store);
}

bool shex_store_sync(shex_store *store, GError **error) {
  g_return_val_if_fail(store, false);
  return store_return(store, store_save(store, error));
}

void shex_store_set_warning_handler(shex_store *store, shex_diagnostic_func func, void *user_data) {
  g_return_if_fail(store);
  store->warn = func;
  store->warn_data = user_data;
  store_return(store, true);
}

void shex_store_set_progress(shex_store *store, shex_progress_func func, void *user_data) {
  g_return_if_fail(store);
  workspace_set_progress(store->workspace, func, user_data);
}

void shex_store_set_dry_run(shex_store *store, bool is_dry_run) {
  g_return_if_fail(store);
  store->settings->is_dry_run = is_dry_run;
}

shex_schema *shex_store_get_schema(shex_store *store) {
  g_return_val_if_fail(store, NULL);
  store->lent_a_report = true;
  return store->workspace->rules->schema;
}

const shex_map *shex_store_get_map(shex_store *store) {
  g_return_val_if_fail(store, NULL);
  store->lent_a_report = true;
  return store->workspace->rules->map;
}

bool shex_store_has_own_schema(const shex_store *store) {
  g_return_val_if_fail(store, false);
  return store->own.stamp != NULL;
}

bool refuse_transaction(const Store *store, GError **error) {
  return !store_in_transaction(store) ||
         fail(error, SHEX_CODE_UNSUPPORTED, "a transaction is open");
}

bool shex_store_begin(shex_store *store, GError **error) {
  g_return_val_if_fail(store, false);
  return store_return(store, refuse_transaction(store, error) && store_begin(store, error));
}

bool shex_store_commit(shex_store *store, GError **error) {
  g_return_val_if_fail(store, false);
  if (!store_in_transaction(store))
    return fail(error, SHEX_CODE_UNSUPPORTED, "no transaction is open");
  store_start_call(store);
  const bool committed = store_commit(store, UNIT_TRANSACTION, error);
  return store_return(store, store_end_call(store, committed, error));
}

void shex_store_rollback(shex_store *store) {
  g_return_if_fail(store);
  if (store->state >= STORE_UNIT || store->unit.is_gathering)
    store_rollback(store);
}

bool shex_store_write(shex_store *store, shex_store_action action, shex_graph *graph,
                      GError **error) {
  g_return_val_if_fail(store && graph && action <= SHEX_STORE_ADD_WITH_LABELS, false);
  return store_return(store, store_write_graph(store, action, graph, error));
}

Quad quad_of_public_pattern(Terms *terms, const TermPattern *pattern) {
  const Term *const parts[QUAD_PARTS] = {pattern->subject, pattern->predicate, pattern->object,
                                         pattern->graph};
  Quad quad;
  for (QuadPart part = 0; part < QUAD_PARTS; part++)
    quad.parts[part] = import_plainly(terms, parts[part], &quad.spelling);
  quad.spelling = ANY_SPELLING;
  if (pattern->in_default_graph)
    quad.parts[CONTEXT] = DEFAULT_CONTEXT;
  return quad;
}

bool store_remove_matches(Store *store, const TermPattern *pattern, GError **error) {
  const Quad quad = quad_of_public_pattern(store_start_call(store), pattern);
  const bool removed =
      store_call(store, (WriteCall){WRITE_REMOVE_MATCHES, &quad, 1, UNIT_CALL}, NULL, error);
  return store_end_call(store, removed, error);
}

bool shex_store_remove_matches(shex_store *store, const shex_term *subject,
                               const shex_term *predicate, const shex_term *object,
                               const shex_term *graph, bool in_default_graph, GError **error) {
  g_return_val_if_fail(store, false);
  const TermPattern pattern = {subject, predicate, object, graph, in_default_graph};
  return store_return(store, store_remove_matches(store, &pattern, error));
}

bool shex_store_clear(shex_store *store, GError **error) {
  g_return_val_if_fail(store, false);
  if (!store_is_over_database(store))
    return store_return(store, store_remove_matches(store, &(TermPattern){0}, error));
  const Joining joining = store_join_unit(store, false, error);
  const bool cleared = joining != JOIN_FAILED && unit_clear_database(store, error);
  return store_return(store, store_leave_unit(store, joining, cleared, error));
}

const shex_report *shex_store_get_last_report(shex_store *store) {
  g_return_val_if_fail(store, NULL);
  store->lent_a_report = true;
  return store->workspace->last_report;
}
