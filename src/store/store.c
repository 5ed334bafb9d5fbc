/* A store that stays valid. Writes collect in the workspace as a unit of work. The inner storage,
 * if there is one, gets a unit only once the checker has accepted it.
 *
 * States
 *
 *     IDLE       No lock is held, so another program may be writing. What the workspace has read
 *                of a database is only a cache.
 *     SNAPSHOT   The workspace is lent for questions, and the inner storage stands still for them.
 *     UNIT       A unit is open. Over a database it holds the lock that every writer takes.
 *
 * Moves
 *
 *     IDLE             -> SNAPSHOT   store_lend, if there is an inner storage
 *     SNAPSHOT         -> IDLE       the end of the last loan, or store_close
 *     IDLE, SNAPSHOT   -> UNIT       store_begin, or a store_call outside a unit
 *     UNIT             -> IDLE       store_commit, store_rollback or store_close
 *
 * A move out of IDLE first empties the cache if another program has written since it was read.
 *
 * Invariants
 *
 * S1. Changes, waiting writes and a unit's failure exist only in UNIT.
 * S2. SNAPSHOT lasts only while the workspace is lent.
 * S3. A database has a transaction open in SNAPSHOT and in UNIT, and none in IDLE.
 * S4. No cursor is open when a database is written or rolled back.
 * S5. The net effect that a commit writes agrees with the statements that were checked: all that
 *     it adds is among them, and nothing that it removes is.
 * S6. The workspace, and with it every id, is not replaced while it is lent. */
#include "store/store.h"

enum { KEPT_WRITES = 1024 };

static bool is_over_database(const Store *store) {
  return store->settings->kind->is_database;
}

static bool has_writes(const Store *store) {
  return store->workspace->contents.changes.count || store->waiting.count;
}

/* NULL unless the store has a database open. */
static const Database *open_database(const Store *store) {
  return is_over_database(store) ? inner_database(store->inner, NULL) : NULL;
}

static void assert_state(const Store *store) {
  assert_invariant("S1", store->state == STORE_UNIT || !(has_writes(store) || store->unit_failure));
  assert_invariant("S2", store->state != STORE_SNAPSHOT || store->loans);
  assert_invariant("S3", !open_database(store) || database_in_transaction(open_database(store)) ==
                                                      (store->state != STORE_IDLE));
}

static void move_to(Store *store, StoreState state) {
  store->state = state;
  assert_state(store);
}

static void finish_reading(const Store *store) {
  if (store->client)
    store->client->finish_reading(store->client);
  assert_invariant("S4", !open_database(store) || !database_has_cursors(open_database(store)));
}

Store *store_new(StoreSettings *settings, Inner *inner, GError **error) {
  Store *store = g_new(Store, 1);
  *store = (Store){settings, inner, .warnings = g_queue_new(),
                   .workspace = workspace_new(settings, error)};
  if (inner)
    inner->warnings = store->warnings;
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
  vector_clear(&store->waiting);
  g_clear_error(&store->unit_failure);
  g_free(store);
}

/* Over a database, readers use cursors or copies, and never the quads themselves. */
static void forget(Store *store) {
  if (!is_over_database(store))
    finish_reading(store);
  workspace_forget(store->workspace);
  store->is_filled = false;
}

static bool fill(Store *store, GError **error) {
  if (store->is_filled || !store->inner)
    return true;
  store->is_filled = store->inner->class->fill(store->inner, &store->workspace->contents, error);
  if (!store->is_filled)
    forget(store);
  return store->is_filled;
}

static void replace_workspace(Store *store, Workspace *fresh) {
  assert_invariant("S6", !store->loans);
  if (store->client)
    store->client->release_terms(store->client);
  workspace_free(store->workspace);
  store->workspace = fresh;
  workspace_set_progress(fresh, store->progress, store->progress_data);
  store->is_filled = false;
}

/* Keeps the cache within its bound. While a report may be in use, its terms must stay. */
static void trim_cache(Store *store, bool keeps_reports) {
  if (!is_over_database(store) || store->loans || has_writes(store) ||
      workspace_size(store->workspace) <= store->settings->cache_size)
    return;
  const bool needs_terms = keeps_reports && (store->lent_a_report ||
                                             shex_report_get_count(store->workspace->last_report));
  Workspace *fresh = needs_terms ? NULL : workspace_new(store->settings, NULL);
  if (fresh)
    replace_workspace(store, fresh);
  else if (quads_count(store->workspace->contents.quads) > store->settings->cache_size)
    forget(store);
}

bool store_open(Store *store, GError **error) {
  if (!store->opens && store->inner && !store->inner->class->open(store->inner, error))
    return false;
  store->opens++;
  return true;
}

static void end_snapshot(Store *store) {
  if (store->state != STORE_SNAPSHOT)
    return;
  store->inner->class->commit(store->inner, NULL, NULL);
  move_to(store, STORE_IDLE);
}

bool store_close(Store *store) {
  if (!store->opens || --store->opens)
    return true;
  if (store->state == STORE_UNIT)
    store_rollback(store);
  if (!store->inner)
    return true;
  finish_reading(store);
  end_snapshot(store);
  forget(store);
  return store->inner->class->close(store->inner);
}

bool store_reads_inner(const Store *store) {
  return store->inner && !has_writes(store);
}

bool store_refresh(Store *store, GError **error) {
  if (store->state == STORE_UNIT)
    return fail(error, SHEX_CODE_UNSUPPORTED, "a store cannot be refreshed in a transaction");
  if (store->inner)
    forget(store);
  return true;
}

void store_set_progress(Store *store, shex_progress_func func, void *user_data) {
  store->progress = func;
  store->progress_data = user_data;
  workspace_set_progress(store->workspace, func, user_data);
}

static bool begin_inner(Store *store, Access access, GError **error) {
  bool changed = false;
  const bool begun = store->inner->class->begin(store->inner, access, &changed, error);
  if (changed)
    forget(store);
  if (store->workspace->contents.lazy_reader)
    lazy_reader_start_task(store->workspace->contents.lazy_reader);
  return begun;
}

/* Takes the error, and gives the caller a copy. */
static bool fail_unit(Store *store, GError *failure, GError **error) {
  if (error)
    *error = g_error_copy(failure);
  if (store->unit_failure)
    g_error_free(failure);
  else
    store->unit_failure = failure;
  return false;
}

static void clear_waiting(Store *store) {
  store->waiting.count = 0;
  if (store->waiting.capacity > KEPT_WRITES)
    vector_clear(&store->waiting);
}

static bool apply_waiting(Store *store, GError **error) {
  if (!store->waiting.count)
    return true;
  GError *failure = NULL;
  const bool read = read_for_writes(store->workspace, store->settings, &store->waiting, &failure);
  for (size_t i = 0; read && i < store->waiting.count; i++)
    apply_write(store->workspace, store->settings, store->waiting.items[i]);
  clear_waiting(store);
  return read || fail_unit(store, failure, error);
}

Workspace *store_lend(Store *store, GError **error) {
  assert_state(store);
  trim_cache(store, true);
  const bool needs_snapshot = store->inner && store->state == STORE_IDLE;
  if (needs_snapshot && !begin_inner(store, ACCESS_READ, error))
    return NULL;
  store->loans++;
  if (needs_snapshot)
    move_to(store, STORE_SNAPSHOT);
  if (fill(store, error) && apply_waiting(store, error) &&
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
  store->loans++;
  return store->workspace->contents.terms;
}

void store_end_call(Store *store) {
  store_end_loan(store);
  trim_cache(store, true);
}

bool store_begin(Store *store, GError **error) {
  if (is_over_database(store))
    finish_reading(store);
  end_snapshot(store);
  const bool begun = !store->inner || begin_inner(store, ACCESS_WRITE, error);
  move_to(store, begun ? STORE_UNIT : STORE_IDLE);
  return begun;
}

static bool can_hold(Store *store, Quad quad, GError **error) {
  Contents *contents = &store->workspace->contents;
  return !store->inner || store->inner->class->can_hold(store->inner, contents, quad, error);
}

static bool add_to_unit(Store *store, WriteCall call, bool *removed_nothing, GError **error) {
  GError *failure = NULL;
  bool ready = has_writes(store) ||
               (fill(store, &failure) && checker_start_unit(store->workspace->checker, &failure));
  for (size_t i = 0; ready && call.kind == WRITE_ADD && i < call.count; i++)
    ready = can_hold(store, call.quads[i], &failure);
  if (!ready)
    return fail_unit(store, failure, error);
  if (!is_over_database(store))
    finish_reading(store);
  for (size_t i = 0; i < call.count; i++) {
    const Write write = {call.quads[i], call.kind};
    if (is_over_database(store))
      vector_push(&store->waiting, write);
    else if (!apply_write(store->workspace, store->settings, write) && call.kind == WRITE_REMOVE &&
             removed_nothing)
      *removed_nothing = store->settings->kind->fails_to_remove_absent;
  }
  return true;
}

static void end_unit(Store *store) {
  clear_waiting(store);
  g_clear_error(&store->unit_failure);
  move_to(store, STORE_IDLE);
}

void store_rollback(Store *store) {
  finish_reading(store);
  workspace_end_unit(store->workspace, false);
  if (store->inner)
    store->inner->class->rollback(store->inner);
  end_unit(store);
}

static bool check_unit(Store *store, Unit unit, GError **error) {
  workspace_clear_report(store->workspace);
  if (store->unit_failure)
    return fail(error, store->unit_failure->code,
                "refused a transaction in which a write failed: %s", store->unit_failure->message);
  if (!apply_waiting(store, error) ||
      !checker_check_unit(store->workspace->checker, store->workspace->last_report, error)) {
    workspace_clear_report(store->workspace);
    return false;
  }
  const shex_report *broken = store->workspace->last_report;
  if (!store->settings->enforces || !shex_report_get_count(broken))
    return true;
  return refuse_unit(broken, unit, error);
}

bool store_commit(Store *store, Unit unit, GError **error) {
  Workspace *workspace = store->workspace;
  if (store->inner)
    finish_reading(store);
  if (!check_unit(store, unit, error)) {
    store_rollback(store);
    return false;
  }
  assert_invariant("S5", contents_are_consistent(&workspace->contents));
  const bool written =
      !store->inner || store->inner->class->commit(store->inner, &workspace->contents, error);
  if (written) {
    workspace_end_unit(workspace, true);
  } else {
    /* What a storage holds after it has failed is best found out by reading it. */
    workspace_clear_report(workspace);
    forget(store);
  }
  end_unit(store);
  if (shex_report_get_count(workspace->last_report))
    tell_of_acceptance(workspace->last_report, warnings_add(store->warnings));
  return written;
}

bool store_call(Store *store, WriteCall call, bool *removed_nothing, GError **error) {
  if (store->state == STORE_UNIT)
    return add_to_unit(store, call, removed_nothing, error);
  workspace_clear_report(store->workspace);
  if (!store_begin(store, error))
    return false;
  if (add_to_unit(store, call, removed_nothing, error))
    return store_commit(store, call.unit, error);
  store_rollback(store);
  return false;
}
