/* A unit that is too large for memory goes to the database in parts, inside its transaction. The
 * moment before it is then gone, so it is judged by two audits of the whole store: one before its
 * first part is written, and one after its last. */
#include "store/database-unit.h"
#include "store/store-private.h"

enum { PART_WRITES = 200000 };

bool unit_is_too_large(const Store *store) {
  const uint64_t bound = store->settings->unit_size;
  const size_t size =
      store->unit.writes.count - store->unit.applied + store->workspace->contents.changes.count;
  return store_is_over_database(store) && !store->unit.failure &&
         size > (store->state == STORE_SPILLED ? MIN(bound, PART_WRITES) : bound);
}

/* At level='strict', an old violation is not excused once its node has been touched. */
static void withdraw_excuses(const Store *store) {
  const Workspace *workspace = store->workspace;
  const Terms *terms = workspace->contents.terms;
  g_auto(QuadList) changed = {0};
  contents_list_changed(&workspace->contents, &changed);
  for (size_t i = 0; i < changed.count; i++) {
    const Quad quad = changed.items[i];
    const Term *context =
        workspace->rules->by_context ? terms_get(terms, quad.parts[CONTEXT]) : NULL;
    findings_remove_node(store->unit.excused, context, terms_get(terms, quad.parts[SUBJECT]));
    if (checker_touches_object(workspace->checker, quad))
      findings_remove_node(store->unit.excused, context, terms_get(terms, quad.parts[OBJECT]));
  }
}

static bool write_parts(Store *store, Database *database, GError **error) {
  Workspace *workspace = store->workspace;
  OpenUnit *unit = &store->unit;
  do {
    if (!store_fill(store, error))
      return false;
    lazy_reader_start_task(workspace->contents.lazy_reader);
    if (!unit_apply_writes(store, PART_WRITES, error))
      return false;
    if (store->settings->is_strict)
      withdraw_excuses(store);
    if (!database_write_unit(database, &workspace->contents, error))
      return false;
    workspace_forget(workspace);
  } while (unit->applied < unit->writes.count);
  unit->writes.count = unit->applied = 0;
  return true;
}

static bool spill(Store *store, GError **error) {
  if (store->state < STORE_UNIT && !store_take_writers_lock(store, error))
    return false;
  store_finish_reading(store);
  if (store->state == STORE_UNIT && !database_inner_prepare_spill(store->inner, error))
    return false;
  Database *database = inner_database(store->inner, error);
  if (!store->unit.excused)
    store->unit.excused = audit_database(database, store->workspace, store->settings, error);
  if (!store->unit.excused)
    return false;
  store_move_to(store, STORE_SPILLED);
  if (!write_parts(store, database, error))
    return false;
  store_renew_workspace(store);
  return true;
}

bool unit_spill(Store *store, GError **error) {
  GError *failure = NULL;
  return spill(store, &failure) || unit_fail(store, failure, error);
}

bool unit_clear_database(Store *store, GError **error) {
  store_forget(store);
  store->unit.writes.count = 0;
  store->unit.has_target = false;
  findings_free(store->unit.excused);
  store->unit.excused = findings_new();
  return unit_spill(store, error) && database_clear(inner_database(store->inner, NULL), error);
}

bool unit_audit(Store *store, GError **error) {
  Database *database = inner_database(store->inner, error);
  if (!unit_spill(store, error) || !database_finish_writes(database, error))
    return false;
  g_autoptr(Findings) findings = audit_database(database, store->workspace, store->settings, error);
  return findings && store_fill(store, error) &&
         findings_report(findings, store->unit.excused, store->workspace,
                         store->workspace->last_report, error);
}
