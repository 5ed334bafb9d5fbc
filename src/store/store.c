#include "store/store.h"

#include "store/option-warnings.h"

enum { KEPT_WRITES = 1024 };

static bool is_over_database(const Store *store) {
  return store->settings->kind->is_database;
}

static shex_validator *lend_validator(void *lender, GError **error) {
  const Workspace *workspace = store_lend(lender, error);
  return workspace ? workspace->union_view->validator : NULL;
}

static void take_back_validator(void *lender) {
  store_end_loan(lender);
}

Store *store_new(librdf_storage *storage, StoreSettings *settings, Inner *inner, GError **error) {
  Store *store = g_new(Store, 1);
  *store = (Store){librdf_storage_get_world(storage), settings, inner, .streams.storage = storage};
  store->hook = query_hook_new(storage, settings->schema, lend_validator, store);
  query_hook_set_give_back(store->hook, take_back_validator);
  store->workspace = workspace_new(store->world, settings, is_over_database(store), error);
  if (!store->workspace)
    g_clear_pointer(&store, store_free);
  return store;
}

void store_free(Store *store) {
  if (!store)
    return;
  query_hook_free(store->hook);
  workspace_free(store->workspace);
  if (store->inner)
    store->inner->class->free(store->inner);
  settings_unref(store->settings);
  vector_clear(&store->waiting);
  g_clear_error(&store->unit_failure);
  g_free(store);
}

/* No stream of a store over a database reads the quads. */
static void forget(Store *store) {
  if (!is_over_database(store))
    streams_detach(&store->streams);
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

static bool has_writes(const Store *store) {
  return store->workspace->contents.changes.count || store->waiting.count;
}

/* Keeps the memory within the bound, by (2). A report that may be in use keeps the terms. */
static void trim_cache(Store *store, bool keeps_reports) {
  if (!is_over_database(store) || store->loans || has_writes(store) ||
      workspace_size(store->workspace) <= store->settings->cache_size)
    return;
  const bool needs_terms = keeps_reports && (store->lent_a_report ||
                                             shex_report_get_count(store->workspace->last_report));
  Workspace *fresh = needs_terms ? NULL : workspace_new(store->world, store->settings, true, NULL);
  if (!fresh) {
    if (quads_count(store->workspace->contents.quads) > store->settings->cache_size)
      forget(store);
    return;
  }
  streams_detach_from_terms(&store->streams);
  workspace_free(store->workspace);
  store->workspace = fresh;
  workspace_set_progress(fresh, store->progress, store->progress_data);
  store->is_filled = false;
}

bool store_open(Store *store, librdf_model *model, GError **error) {
  if (!store->opens && store->inner && !store->inner->class->open(store->inner, model, error))
    return false;
  store->opens++;
  return true;
}

static void end_snapshot(Store *store) {
  if (store->in_snapshot)
    store->inner->class->commit(store->inner, NULL, NULL);
  store->in_snapshot = false;
}

bool store_close(Store *store) {
  if (!store->opens || --store->opens)
    return true;
  if (store->in_unit)
    store_rollback(store);
  if (!store->inner)
    return true;
  streams_detach(&store->streams);
  end_snapshot(store);
  forget(store);
  return store->inner->class->close(store->inner);
}

bool store_reads_inner(const Store *store) {
  return store->inner && !has_writes(store);
}

bool store_refresh(Store *store, GError **error) {
  if (store->in_unit)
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

/* (1) */
static bool begin_inner(Store *store, Access access, void *handle, GError **error) {
  bool changed = false;
  const bool begun = store->inner->class->begin(store->inner, access, handle, &changed, error);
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
  trim_cache(store, true);
  if (store->inner && !store->in_unit && !store->in_snapshot) {
    if (!begin_inner(store, ACCESS_READ, NULL, error))
      return NULL;
    store->in_snapshot = true;
  }
  store->loans++;
  if (fill(store, error) && apply_waiting(store, error) &&
      workspace_settle(store->workspace, error))
    return store->workspace;
  store_end_loan(store);
  return NULL;
}

void store_end_loan(Store *store) {
  if (--store->loans == 0)
    end_snapshot(store);
}

shex_report *store_violations(Store *store, GError **error) {
  Workspace *workspace = store_lend(store, error);
  if (!workspace)
    return NULL;
  shex_report *report = workspace_violations(workspace, error);
  store_end_loan(store);
  return report;
}

Contents *store_start_call(Store *store) {
  store->lent_a_report = false;
  trim_cache(store, false);
  store->loans++;
  return &store->workspace->contents;
}

void store_end_call(Store *store) {
  store_end_loan(store);
  trim_cache(store, true);
}

bool store_begin(Store *store, void *handle, GError **error) {
  if (is_over_database(store))
    streams_detach(&store->streams);
  end_snapshot(store);
  store->in_unit = !store->inner || begin_inner(store, ACCESS_WRITE, handle, error);
  return store->in_unit;
}

static bool can_hold(Store *store, Quad quad, GError **error) {
  Contents *contents = &store->workspace->contents;
  return !store->inner || store->inner->class->can_hold(store->inner, contents, quad, error);
}

static bool add_to_unit(Store *store, WriteCall call, bool *removed_nothing, GError **error) {
  GError *failure = NULL;
  bool ready = has_writes(store) ||
               (fill(store, &failure) && workspace_start_unit(store->workspace, &failure));
  for (size_t i = 0; ready && call.kind == WRITE_ADD && i < call.count; i++)
    ready = can_hold(store, call.quads[i], &failure);
  if (!ready)
    return fail_unit(store, failure, error);
  if (!is_over_database(store))
    streams_detach(&store->streams);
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
  store->in_unit = false;
  clear_waiting(store);
  g_clear_error(&store->unit_failure);
}

void store_rollback(Store *store) {
  streams_detach(&store->streams);
  workspace_abandon_unit(store->workspace);
  if (store->inner)
    store->inner->class->rollback(store->inner);
  end_unit(store);
}

static bool check_unit(Store *store, Unit unit, GError **error) {
  workspace_clear_report(store->workspace);
  if (store->unit_failure)
    return fail_because(error, store->unit_failure, (Location){0},
                        "refused a transaction in which a write failed");
  if (!apply_waiting(store, error) || !workspace_check_unit(store->workspace, error)) {
    workspace_clear_report(store->workspace);
    return false;
  }
  const shex_report *broken = store->workspace->last_report;
  if (!store->settings->enforces || !shex_report_get_count(broken))
    return true;
  g_autofree char *message = describe_refusal(broken, unit);
  return fail(error, SHEX_CODE_WRITE_REFUSED, "%s", message);
}

bool store_commit(Store *store, Unit unit, GError **error) {
  Workspace *workspace = store->workspace;
  if (store->inner)
    streams_detach(&store->streams);
  if (!check_unit(store, unit, error)) {
    store_rollback(store);
    return false;
  }
  const bool written =
      !store->inner || store->inner->class->commit(store->inner, &workspace->contents, error);
  end_unit(store);
  if (!written) {
    /* What a storage holds after it has failed is best found out by reading it. */
    workspace_clear_report(workspace);
    forget(store);
    return false;
  }
  workspace_accept_unit(workspace);
  if (shex_report_get_count(workspace->last_report)) {
    g_autofree char *message = describe_acceptance(workspace->last_report);
    log_warning(store->world, "%s", message);
  }
  return true;
}

bool store_call(Store *store, WriteCall call, bool *removed_nothing, GError **error) {
  if (store->in_unit)
    return add_to_unit(store, call, removed_nothing, error);
  workspace_clear_report(store->workspace);
  if (!store_begin(store, NULL, error))
    return false;
  if (add_to_unit(store, call, removed_nothing, error))
    return store_commit(store, call.unit, error);
  store_rollback(store);
  return false;
}
