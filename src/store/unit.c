/* The open unit of work: its writes, its check and its end. */
#include "store/store-private.h"

enum { KEPT_WRITES = 1024 };

bool unit_fail(Store *store, GError *failure, GError **error) {
  if (error)
    *error = g_error_copy(failure);
  if (store->unit.failure)
    g_error_free(failure);
  else
    store->unit.failure = failure;
  return false;
}

bool unit_apply_writes(Store *store, size_t most, GError **error) {
  OpenUnit *unit = &store->unit;
  const size_t count = MIN(unit->writes.count - unit->applied, most);
  if (!count)
    return true;
  const Write *writes = unit->writes.items + unit->applied;
  if (!read_for_writes(store->workspace, writes, count, error))
    return false;
  for (size_t i = 0; i < count; i++)
    apply_write(store->workspace, store->settings->kind, writes[i]);
  unit->applied += count;
  return true;
}

void unit_clear(OpenUnit *unit) {
  if (unit->writes.capacity > KEPT_WRITES)
    vector_clear(&unit->writes);
  g_clear_error(&unit->failure);
  findings_free(unit->excused);
  terms_free(unit->replaced);
  g_free(unit->label_prefix);
  *unit = (OpenUnit){.writes = {unit->writes.items, 0, unit->writes.capacity}};
}

static bool can_hold(Store *store, Quad quad, GError **error) {
  Contents *contents = &store->workspace->contents;
  const Term *qualifier = terms_get(contents->terms, quad.parts[OBJECT])->qualifier;
  if (qualifier && qualifier->kind == TERM_LANGUAGE && qualifier->length > LONGEST_LANGUAGE_TAG)
    return fail(error, SHEX_CODE_UNSUPPORTED,
                "a Redland store cannot hold a language tag of over %d characters: @%.40s...",
                LONGEST_LANGUAGE_TAG, qualifier->text);
  return !store->inner || store->inner->class->can_hold(store->inner, contents, quad, error);
}

static bool add_to_unit(Store *store, WriteCall call, bool *removed_nothing, GError **error) {
  GError *failure = NULL;
  bool ready = store_has_writes(store) || (store_fill(store, &failure) &&
                                           checker_start_unit(store->workspace->checker, &failure));
  for (size_t i = 0; ready && write_adds(call.kind) && i < call.count; i++)
    ready = can_hold(store, call.quads[i], &failure);
  if (!ready)
    return unit_fail(store, failure, error);
  if (!store_is_over_database(store))
    store_finish_reading(store);
  for (size_t i = 0; i < call.count; i++) {
    const Write write = {call.quads[i], call.kind};
    if (store_is_over_database(store))
      vector_push(&store->unit.writes, write);
    else if (!apply_write(store->workspace, store->settings->kind, write) &&
             call.kind == WRITE_REMOVE && removed_nothing)
      *removed_nothing = store->settings->kind->fails_to_remove_absent;
  }
  return true;
}

static void end_unit(Store *store) {
  unit_clear(&store->unit);
  store_move_to(store, store->state == STORE_SNAPSHOT ? STORE_SNAPSHOT : STORE_IDLE);
}

void store_rollback(Store *store) {
  store_finish_reading(store);
  if (store->state == STORE_SPILLED)
    store_forget(store);
  workspace_end_unit(store->workspace, false);
  if (store->inner && store->state >= STORE_UNIT)
    store->inner->class->rollback(store->inner);
  end_unit(store);
}

/* Puts the targets that the unit breaks in the last report. */
static bool check_unit(Store *store, GError **error) {
  if (store->unit.failure)
    return fail_because(error, store->unit.failure, (Location){0},
                        store->unit.is_gathering
                            ? "refused the writes since the last sync, of which one failed"
                            : "refused a transaction in which a write failed");
  if (store->unit.excused)
    return unit_audit(store, error);
  return store_fill(store, error) && unit_apply_writes(store, SIZE_MAX, error) &&
         checker_check_unit(store->workspace->checker, store->workspace->last_report, error);
}

static bool judge_unit(Store *store, Unit unit, GError **error) {
  workspace_clear_report(store->workspace);
  const bool is_empty = !store_has_writes(store) && !store->unit.excused && !store->unit.failure;
  if (!is_empty && !check_unit(store, error)) {
    workspace_clear_report(store->workspace);
    return false;
  }
  const shex_report *broken = store->workspace->last_report;
  const bool enforces =
      unit == UNIT_MIGRATION || (store->settings->enforces && unit != UNIT_FORCED_MIGRATION);
  return !enforces || !shex_report_get_count(broken) || refuse_unit(broken, unit, error);
}

static bool write_unit(Store *store, GError **error) {
  Workspace *workspace = store->workspace;
  assert_invariant("S5", contents_are_consistent(&workspace->contents));
  if (!store->inner || store->inner->class->commit(store->inner, &workspace->contents, error)) {
    workspace_end_unit(workspace, true);
    return true;
  }
  /* What a storage holds after it has failed is best found out by reading it. */
  workspace_clear_report(workspace);
  store_forget(store);
  return false;
}

bool store_commit(Store *store, Unit unit, GError **error) {
  if (store->inner)
    store_finish_reading(store);
  const bool is_accepted = judge_unit(store, unit, error);
  if (!is_accepted || store->settings->is_dry_run) {
    store_rollback(store);
    return is_accepted;
  }
  const bool written = write_unit(store, error);
  end_unit(store);
  if (shex_report_get_count(store->workspace->last_report))
    tell_of_acceptance(store->workspace->last_report, warnings_add(store->warnings));
  return written;
}

/* In a child process, the writes that had gathered before the fork are dropped. */
static void leave_parents_writes(Store *store) {
  if (store->unit.is_gathering && !store_owns_gathered_writes(store))
    store_rollback(store);
}

bool store_sync(Store *store, GError **error) {
  leave_parents_writes(store);
  if (!store->unit.is_gathering)
    return true;
  if (store->state >= STORE_UNIT || store_take_writers_lock(store, error))
    return store_commit(store, UNIT_GATHERED, error);
  if (store->own.conflict)
    store_rollback(store);
  return false;
}

bool store_save(Store *store, GError **error) {
  store_start_call(store);
  const bool saved = store_sync(store, error) && (!store->inner || store->settings->is_dry_run ||
                                                  store->inner->class->save(store->inner, error));
  return store_end_call(store, saved, error);
}

bool store_begin(Store *store, GError **error) {
  return store_sync(store, error) && store_take_writers_lock(store, error);
}

/* A writer with other rules is told at once, unless the store has been migrated to them since. */
static bool start_gathering(Store *store, GError **error) {
  if (store->own.conflict && !store_take_writers_lock(store, error))
    return false;
  if (store->state == STORE_UNIT)
    store_rollback(store);
  store->unit.is_gathering = true;
  store->unit.gatherer = getpid();
  return true;
}

bool store_call(Store *store, WriteCall call, bool *removed_nothing, GError **error) {
  leave_parents_writes(store);
  if (store->state >= STORE_UNIT || store->unit.is_gathering)
    return add_to_unit(store, call, removed_nothing, error);
  workspace_clear_report(store->workspace);
  if (store->settings->gathering != GATHER_NOTHING)
    return start_gathering(store, error) && add_to_unit(store, call, removed_nothing, error);
  if (!store_take_writers_lock(store, error))
    return false;
  if (add_to_unit(store, call, removed_nothing, error))
    return store_commit(store, call.unit, error);
  store_rollback(store);
  return false;
}

Joining store_join_unit(Store *store, bool may_gather, GError **error) {
  leave_parents_writes(store);
  if (store_in_transaction(store) || (may_gather && store->unit.is_gathering))
    return JOINED_OPEN_UNIT;
  workspace_clear_report(store->workspace);
  if (may_gather)
    return start_gathering(store, error) ? JOINED_OPEN_UNIT : JOIN_FAILED;
  return store_begin(store, error) ? JOINED_OWN_UNIT : JOIN_FAILED;
}

bool store_leave_unit(Store *store, Joining joining, bool succeeded, GError **error) {
  if (joining == JOINED_OPEN_UNIT && !succeeded && !store->unit.failure)
    fail(&store->unit.failure, SHEX_CODE_UNSUPPORTED, "%s",
         error && *error ? (*error)->message : "it was left half done");
  if (joining != JOINED_OWN_UNIT)
    return succeeded;
  if (!succeeded) {
    store_rollback(store);
    return false;
  }
  store_start_call(store);
  return store_end_call(store, store_commit(store, UNIT_CALL, error), error);
}
