#include "storage/store.h"

#include "shapemap/report.h"
#include "storage/quad-source.h"

enum { LOGGED_TARGETS = 20, KEPT_CHANGES = 1024 };

static shex_validator *lend_validator(void *lender, GError **error) {
  return store_validator(lender, error);
}

Store *store_new(librdf_storage *storage, Settings *settings, Inner *inner, GError **error) {
  Store *store = g_new(Store, 1);
  *store = (Store){
      librdf_storage_get_world(storage), settings, inner, .quads = quads_new(), .loaded = !inner,
      .streams.storage = storage};
  store->graph = graph_new_for_quads(store->quads);
  store->codec = codec_new(store->world, graph_terms(store->graph));
  store->validator = shex_validator_new(settings->schema, store->graph);
  shex_validator_set_step_budget(store->validator, settings->step_budget);
  validator_track_changes(store->validator);
  store->last_report = report_new(store->validator);
  store->hook = query_hook_new(storage, settings->schema, lend_validator, store);
  if (settings->map)
    store->targets = targets_new(settings->map, store->validator, store->quads, error);
  if (settings->map && !store->targets)
    g_clear_pointer(&store, store_free);
  return store;
}

void store_free(Store *store) {
  if (!store)
    return;
  query_hook_free(store->hook);
  shex_report_free(store->last_report);
  targets_free(store->targets);
  shex_validator_free(store->validator);
  codec_free(store->codec);
  shex_graph_unref(store->graph);
  quads_free(store->quads);
  inner_free(store->inner);
  settings_unref(store->settings);
  vector_clear(&store->changes);
  g_free(store);
}

static void unload(Store *store) {
  streams_detach(&store->streams);
  quads_clear(store->quads);
  shex_validator_refresh(store->validator);
  if (store->targets)
    targets_doubt_all(store->targets);
  store->loaded = store->has_baseline = store->validator_used = false;
}

static bool load(Store *store, GError **error) {
  if (store->loaded && (!store_reads_inner(store) || !inner_has_changed(store->inner)))
    return true;
  unload(store);
  store->loaded = inner_read(store->inner, store->codec, store->quads, error);
  return store->loaded;
}

bool store_open(Store *store, librdf_model *model, GError **error) {
  if (!store->opens && store->inner && !inner_open(store->inner, model, error))
    return false;
  store->opens++;
  return true;
}

bool store_close(Store *store) {
  if (!store->opens || --store->opens)
    return true;
  if (store->in_transaction)
    store_rollback(store);
  if (!store->inner)
    return true;
  unload(store);
  return inner_close(store->inner);
}

bool store_reads_inner(const Store *store) {
  return store->inner && !store->changes.count;
}

bool store_refresh(Store *store, GError **error) {
  if (store->in_transaction)
    return fail(error, SHEX_ERROR_UNSUPPORTED, "a store cannot be refreshed in a transaction");
  if (store->inner)
    unload(store);
  return true;
}

/* Has the validator redo what the changes so far can affect. */
static bool settle(Store *store, GError **error) {
  Questions moved = {0};
  store->validator_used = true;
  const bool settled = validator_settle(store->validator, &moved, error);
  for (size_t i = 0; store->targets && i < moved.count; i++)
    targets_doubt_pair(store->targets, moved.items[i].node, moved.items[i].goal);
  if (!settled && store->targets)
    targets_doubt_all(store->targets);
  vector_clear(&moved);
  return settled;
}

shex_validator *store_validator(Store *store, GError **error) {
  return load(store, error) && settle(store, error) ? store->validator : NULL;
}

static bool review(Store *store, shex_report *broken, GError **error) {
  if (settle(store, error) && targets_review(store->targets, broken, error))
    return true;
  targets_doubt_all(store->targets);
  return false;
}

/* Call it only while the unit has no changes. */
static bool take_baseline(Store *store, GError **error) {
  if (!store->targets || store->has_baseline)
    return true;
  store->has_baseline = review(store, NULL, error);
  if (store->has_baseline)
    targets_accept(store->targets);
  return store->has_baseline;
}

shex_report *store_violations(Store *store, GError **error) {
  if (!store_validator(store, error) || !take_baseline(store, error))
    return NULL;
  g_autoptr(shex_report) report = report_new(store->validator);
  if (store->targets && !targets_list_violations(store->targets, report, error))
    return NULL;
  return g_steal_pointer(&report);
}

bool store_begin(Store *store, void *handle, GError **error) {
  store->in_transaction = !store->inner || inner_begin(store->inner, handle, error);
  return store->in_transaction;
}

bool store_prepare_write(Store *store, GError **error) {
  return store->changes.count || (load(store, error) && take_baseline(store, error));
}

/* Returns whether the quads changed. */
static bool apply(Store *store, Change change) {
  streams_detach(&store->streams);
  if (!store->validator_used)
    return change.added ? quads_add(store->quads, change.quad)
                        : quads_remove(store->quads, change.quad);
  const TermId *parts = change.quad.parts;
  const Quad triple = {{parts[SUBJECT], parts[PREDICATE], parts[OBJECT]}, ANY_SPELLING};
  /* Validation sees a triple once, in whatever contexts and spellings the store has it. */
  if (change.added && quads_match_any(store->quads, triple))
    return quads_add(store->quads, change.quad);
  if (change.added)
    quads_add(store->quads, change.quad);
  else if (!quads_remove(store->quads, change.quad))
    return false;
  else if (quads_match_any(store->quads, triple))
    return true;
  validator_note_triple(store->validator, parts[SUBJECT], parts[PREDICATE], parts[OBJECT]);
  if (store->targets)
    targets_doubt_triple(store->targets, triple);
  return true;
}

static void record(Store *store, Change change) {
  if (apply(store, change))
    vector_push(&store->changes, change);
}

void store_add(Store *store, Quad quad) {
  /* As in every Redland storage, a triple that is in some context is not added again without one.
   */
  if (quad.parts[CONTEXT] || !quads_match_any(store->quads, quad))
    record(store, (Change){quad, true});
}

void store_remove(Store *store, Quad quad) {
  if (!quad.parts[CONTEXT] && store->inner && inner_removes_everywhere(store->inner))
    store_remove_matches(store, quad);
  else
    record(store, (Change){quad, false});
}

void store_remove_matches(Store *store, Quad pattern) {
  QuadList matches = {0};
  QuadCursor cursor = quads_find(store->quads, pattern);
  for (Quad quad; quad_cursor_next(&cursor, &quad);)
    vector_push(&matches, quad);
  for (size_t i = 0; i < matches.count; i++)
    record(store, (Change){matches.items[i], false});
  vector_clear(&matches);
}

static void end_unit(Store *store) {
  store->in_transaction = false;
  store->changes.count = 0;
  if (store->changes.capacity > KEPT_CHANGES)
    vector_clear(&store->changes);
}

void store_rollback(Store *store) {
  /* The targets in doubt are cleared of it before the next write. */
  store->has_baseline &= !store->changes.count;
  streams_detach(&store->streams);
  while (store->changes.count) {
    const Change change = vector_pop(&store->changes);
    apply(store, (Change){change.quad, !change.added});
  }
  if (store->inner)
    inner_rollback(store->inner);
  end_unit(store);
}

static void append_target(GString *out, const shex_report *report, size_t index) {
  const shex_term *label = shex_report_get_label(report, index);
  append_term(g_string_append_c(out, '\n'), shex_report_get_node(report, index));
  g_string_append_c(out, '@');
  if (label)
    append_term(out, label);
  else
    g_string_append(out, "START");
  g_autoptr(shex_violation) violation = shex_report_explain(report, index, NULL);
  g_autofree char *reason = violation ? shex_violation_to_string(violation) : NULL;
  g_string_append_printf(out, ": %s", reason ? reason : "conforms, and the map says it must not");
}

static char *describe_broken(const shex_report *report, const char *outcome, const char *advice) {
  const size_t count = shex_report_get_count(report);
  GString *text = g_string_new(NULL);
  g_string_printf(text, "%s %zu target%s in violation:", outcome, count, count == 1 ? "" : "s");
  for (size_t i = 0; i < MIN(count, LOGGED_TARGETS); i++)
    append_target(text, report, i);
  if (count > LOGGED_TARGETS)
    g_string_append_printf(text, "\nand %zu more", count - LOGGED_TARGETS);
  return g_string_free(g_string_append(text, advice), FALSE);
}

static bool refuse(const shex_report *broken, Unit unit, GError **error) {
  g_autofree char *message = describe_broken(
      broken,
      unit == UNIT_TRANSACTION ? "refused a transaction that would leave"
                               : "refused a write that would leave",
      unit == UNIT_STATEMENT
          ? "\nA lone statement is checked by itself. Write statements that belong together in "
            "one transaction (librdf_model_transaction_start, or rdfproc -T)."
          : "");
  return fail(error, SHEX_ERROR_UNSUPPORTED, "%s", message);
}

/* Fills the last report with the targets that the unit breaks. */
static bool check_unit(Store *store, Unit unit, GError **error) {
  if (shex_report_get_count(store->last_report)) {
    shex_report_free(store->last_report);
    store->last_report = report_new(store->validator);
  }
  if (!store->targets || !store->changes.count)
    return true;
  if (!review(store, store->last_report, error) || !report_keep_reasons(store->last_report, error))
    return false;
  return !store->settings->enforces || !shex_report_get_count(store->last_report) ||
         refuse(store->last_report, unit, error);
}

bool store_commit(Store *store, Unit unit, GError **error) {
  if (!check_unit(store, unit, error)) {
    store_rollback(store);
    return false;
  }
  if (store->inner &&
      !inner_commit(store->inner, store->codec, store->quads, &store->changes, error)) {
    /* What a storage holds after it has failed is best found out by reading it. */
    end_unit(store);
    unload(store);
    return false;
  }
  if (store->targets && store->changes.count)
    targets_accept(store->targets);
  end_unit(store);
  if (shex_report_get_count(store->last_report)) {
    g_autofree char *message =
        describe_broken(store->last_report, "accepted a write that leaves", "");
    librdf_log(store->world, 0, LIBRDF_LOG_WARN, LIBRDF_FROM_STORAGE, NULL, "shex: %s", message);
  }
  return true;
}
