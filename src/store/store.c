/* A store that stays valid. Writes collect in the workspace as a unit of work (unit.c). The inner
 * storage, if there is one, keeps a unit only once it has been checked and accepted.
 *
 * States
 *
 *     IDLE       No lock is held, so another program may be writing. What the workspace has read
 *                of a database is only a cache.
 *     SNAPSHOT   The workspace is lent for questions, and the inner storage stands still for them.
 *     UNIT       A unit is open, and all of it is in memory. Over a database it holds the lock that
 *                every writer takes.
 *     SPILLED    The same, but some of the unit is in the database's open transaction (spill.c).
 *
 * With unit='sync', a unit gathers its writes in IDLE and SNAPSHOT, and so holds no lock between
 * two calls. It moves to UNIT when it is committed, or has grown too large.
 *
 * Moves
 *
 *     IDLE             -> SNAPSHOT   store_lend, if there is an inner storage
 *     SNAPSHOT         -> IDLE       the end of the last loan, or store_close
 *     IDLE, SNAPSHOT   -> UNIT       store_begin, store_sync, or a store_call that is a unit
 *     UNIT             -> SPILLED    the unit outgrows unit-size, empties the store or migrates it
 *     UNIT, SPILLED    -> IDLE       store_commit, store_rollback or store_close
 *
 * A move out of IDLE first asks whether another program has written. If so, it empties the cache,
 * and reads the store's own rules again. Writes that have gathered are then done again.
 *
 * Invariants
 *
 * S1. Writes, changes and a unit's failure exist only in UNIT and SPILLED, or while writes gather.
 * S2. SNAPSHOT lasts only while the workspace is lent.
 * S3. A database has a transaction open in every state but IDLE.
 * S4. No cursor of a client is open when a database is written or rolled back.
 * S5. The net effect that a commit writes agrees with the statements that were checked: all that
 *     it adds is among them, and nothing that it removes is.
 * S6. The workspace is not replaced while a loan, a call or a write holds ids of it.
 * S7. In SPILLED, the violations from before the unit are known. */
#include "store/option-warnings.h"
#include "store/store-private.h"

bool store_has_writes(const Store *store) {
  return store->workspace->contents.changes.count || store->unit.writes.count;
}

/* NULL unless the store has a database open. */
static Database *open_database(const Store *store) {
  return store_is_over_database(store) ? inner_database(store->inner, NULL) : NULL;
}

static void assert_state(const Store *store) {
  assert_invariant("S1", store->state >= STORE_UNIT || store->unit.is_gathering ||
                             !(store_has_writes(store) || store->unit.failure));
  assert_invariant("S2", store->state != STORE_SNAPSHOT || store->loans);
  assert_invariant("S3", !open_database(store) || database_in_transaction(open_database(store)) ==
                                                      (store->state != STORE_IDLE));
  assert_invariant("S7", store->state != STORE_SPILLED || store->unit.excused);
}

void store_move_to(Store *store, StoreState state) {
  store->state = state;
  assert_state(store);
}

void store_finish_reading(const Store *store) {
  if (store->client)
    store->client->finish_reading(store->client);
  assert_invariant("S4", !open_database(store) || !database_has_cursors(open_database(store)));
}

/* Over a database, readers use cursors or copies, and never the quads themselves. */
void store_forget(Store *store) {
  if (!store_is_over_database(store))
    store_finish_reading(store);
  workspace_forget(store->workspace);
  store->unit.applied = 0;
  store->is_filled = false;
}

bool store_fill(Store *store, GError **error) {
  if (store->is_filled || !store->inner)
    return true;
  store->is_filled = store->inner->class->fill(store->inner, &store->workspace->contents, error);
  if (!store->is_filled)
    store_forget(store);
  return store->is_filled;
}

bool store_set_rules(Store *store, Rules *rules, GError **error) {
  store_forget(store);
  return workspace_set_rules(store->workspace, rules, store->settings, error);
}

static bool follow_own_rules(Store *store, GError **error) {
  g_autoptr(Rules) rules = NULL;
  if (!store_is_over_database(store))
    return true;
  if (!own_rules_update(&store->own, open_database(store), store->settings, &rules, error))
    return false;
  if (!rules || store_set_rules(store, rules, error))
    return true;
  own_rules_clear(&store->own); /* so that they are tried again */
  return false;
}

/* A program that brings no schema needs the store's own before it can have a workspace. */
static Rules *first_rules(Store *store, GError **error) {
  if (store->settings->given->schema || !store->inner)
    return rules_ref(store->settings->given);
  Rules *rules = NULL;
  if (store->inner->class->open(store->inner, error) &&
      own_rules_update(&store->own, open_database(store), store->settings, &rules, error) && !rules)
    refuse_without_schema(store->inner->name, error);
  return rules;
}

Store *store_new(StoreSettings *settings, Inner *inner, GError **error) {
  Store *store = g_new(Store, 1);
  *store = (Store){settings, inner, .warnings = g_queue_new()};
  if (inner)
    inner->warnings = store->warnings;
  g_autoptr(Rules) rules = first_rules(store, error);
  store->workspace = rules ? workspace_new(rules, settings, error) : NULL;
  if (!store->workspace)
    g_clear_pointer(&store, store_free);
  return store;
}

void store_free(Store *store) {
  if (!store)
    return;
  workspace_free(store->workspace);
  if (store->inner)
    store->inner->class->free(store->inner);
  settings_unref(store->settings);
  warnings_free(store->warnings);
  shex_loader_unref(store->loader);
  own_rules_clear(&store->own);
  unit_clear(&store->unit);
  vector_clear(&store->unit.writes);
  g_free(store);
}

static void replace_workspace(Store *store) {
  assert_invariant("S6", !store->loans && !store->calls && !store_has_writes(store));
  Workspace *fresh = workspace_new_like(store->workspace, store->settings, NULL);
  if (!fresh)
    return;
  if (store->client)
    store->client->release_terms(store->client);
  workspace_free(store->workspace);
  store->workspace = fresh;
  store->workspaces++;
  store->is_filled = false;
}

void store_renew_workspace(Store *store) {
  if (!store->loans && !store->calls && !store->lent_a_report)
    replace_workspace(store);
}

/* Keeps the cache within its bound. While a report may be in use, its terms must stay. */
static void trim_cache(Store *store, bool keeps_reports) {
  if (!store_is_over_database(store) || store->loans || store->calls || store_has_writes(store) ||
      workspace_size(store->workspace) <= store->settings->cache_size)
    return;
  if (!keeps_reports ||
      !(store->lent_a_report || shex_report_get_count(store->workspace->last_report)))
    replace_workspace(store);
  else if (quads_count(store->workspace->contents.quads) > store->settings->cache_size)
    store_forget(store);
}

bool store_open(Store *store, GError **error) {
  if (!store->opens && store->inner &&
      !(store->inner->class->open(store->inner, error) && follow_own_rules(store, error)))
    return false;
  if (store->opens++)
    return true;
  warn_of_idle_options(store->warnings, store->settings, store->workspace->rules);
  if (store->workspace->rules->by_context && !store_has_contexts(store))
    fail(warnings_add(store->warnings), SHEX_CODE_UNSUPPORTED,
         "scope='context' has no effect: the storage has no contexts");
  return true;
}

static void end_snapshot(Store *store) {
  if (store->state != STORE_SNAPSHOT)
    return;
  store->inner->class->commit(store->inner, NULL, NULL);
  store_move_to(store, STORE_IDLE);
}

bool store_close(Store *store, GError **error) {
  if (!store->opens || --store->opens)
    return true;
  const bool synced = store_sync(store, error);
  if (store->state >= STORE_UNIT || store->unit.is_gathering)
    store_rollback(store);
  if (!store->inner)
    return synced;
  store_finish_reading(store);
  end_snapshot(store);
  store_forget(store);
  return store->inner->class->close(store->inner, synced ? error : NULL) && synced;
}

bool store_has_contexts(const Store *store) {
  return store->inner ? store->inner->class->has_contexts(store->inner)
                      : store->settings->has_contexts;
}

bool store_reads_inner(const Store *store) {
  return store->inner && !store_has_writes(store);
}

bool store_refresh(Store *store, GError **error) {
  if (store->state >= STORE_UNIT || store->unit.is_gathering)
    return fail(error, SHEX_CODE_UNSUPPORTED,
                store->unit.is_gathering
                    ? "a store cannot be refreshed while writes wait for a sync"
                    : "a store cannot be refreshed in a transaction");
  if (store->inner)
    store_forget(store);
  return true;
}

static bool begin_inner(Store *store, Access access, GError **error) {
  bool changed = false;
  const bool begun = store->inner->class->begin(store->inner, access, &changed, error);
  if (changed)
    store_forget(store);
  store->rules_may_be_old |= changed;
  if (!begun)
    return false;
  if (store->rules_may_be_old && !follow_own_rules(store, error)) {
    store->inner->class->rollback(store->inner);
    return false;
  }
  store->rules_may_be_old = false;
  if (store->workspace->contents.lazy_reader)
    lazy_reader_start_task(store->workspace->contents.lazy_reader);
  return true;
}

Workspace *store_lend(Store *store, GError **error) {
  assert_state(store);
  trim_cache(store, true);
  const bool needs_snapshot = store->inner && store->state == STORE_IDLE;
  if (needs_snapshot && !begin_inner(store, ACCESS_READ, error))
    return NULL;
  store->loans++;
  if (needs_snapshot)
    store_move_to(store, STORE_SNAPSHOT);
  if (store_fill(store, error) && unit_apply_writes(store, SIZE_MAX, error) &&
      checker_settle(store->workspace->checker, error))
    return store->workspace;
  store_end_loan(store);
  return NULL;
}

void store_end_loan(Store *store) {
  if (--store->loans == 0)
    end_snapshot(store);
}

Terms *store_start_call(Store *store) {
  store->lent_a_report = false;
  trim_cache(store, false);
  store->calls++;
  return store->workspace->contents.terms;
}

bool store_end_call(Store *store, bool succeeded, GError **error) {
  store->calls--;
  if (succeeded && !store->loans && unit_is_too_large(store))
    succeeded = unit_spill(store, error);
  trim_cache(store, true);
  return succeeded;
}

bool store_take_lock(Store *store, GError **error) {
  if (store_is_over_database(store))
    store_finish_reading(store);
  end_snapshot(store);
  const bool begun = !store->inner || begin_inner(store, ACCESS_WRITE, error);
  store_move_to(store, begun ? STORE_UNIT : STORE_IDLE);
  return begun;
}

bool store_take_writers_lock(Store *store, GError **error) {
  if (!store_take_lock(store, error))
    return false;
  if (!store->own.conflict)
    return true;
  store->inner->class->rollback(store->inner);
  store_move_to(store, STORE_IDLE);
  g_propagate_error(error, g_error_copy(store->own.conflict));
  return false;
}
