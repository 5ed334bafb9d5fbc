#include "store/read.h"

#include "report/report.h"
#include "store/database/stored-term.h"

static bool count_in_database(const Store *store, uint64_t *count, GError **error) {
  Database *database = inner_database(store->inner, error);
  return database && database_count(database, count, error);
}

/* A database has the statements from before the open unit. */
bool store_count(Store *store, uint64_t *count, GError **error) {
  if (!store->settings->kind->is_database) {
    *count = quads_count(store->workspace->contents.quads);
    return true;
  }
  if (store_reads_inner(store))
    return count_in_database(store, count, error);
  const Workspace *workspace = store_lend(store, error);
  if (!workspace)
    return false;
  const bool counted = count_in_database(store, count, error);
  if (counted)
    *count += quads_count(workspace->contents.added) - quads_count(workspace->contents.removed);
  store_end_loan(store);
  return counted;
}

bool store_find(Store *store, Quad pattern, QuadList *matches, GError **error) {
  Contents *contents = &store->workspace->contents;
  if (!contents_read(contents, &pattern, 1, error))
    return false;
  quad_cursor_drain(quads_find(contents->quads, pattern), matches);
  return true;
}

typedef struct {
  Terms *terms;
  TermIds *ids;
} StoredContexts;

static bool add_context(const StoredRow *row, void *data, GError **error G_GNUC_UNUSED) {
  const StoredContexts *contexts = data;
  const Term *context = terms_from_stored(contexts->terms, &row->nodes[AT_CONTEXT]);
  if (context)
    vector_push(contexts->ids, context->id);
  return true;
}

static bool list_stored_contexts(const Store *store, TermIds *ids, GError **error) {
  const RowQuery query = {.positions = 1U << AT_CONTEXT, .distinct = true};
  StoredContexts contexts = {store->workspace->contents.terms, ids};
  Database *database = inner_database(store->inner, error);
  return database && database_read(database, &query, add_context, &contexts, error);
}

/* Brings into memory some statement of each context of a database that still has one. */
static bool read_every_context(Store *store, GError **error) {
  Contents *contents = &store->workspace->contents;
  TermIds stored = {0};
  bool read = list_stored_contexts(store, &stored, error);
  for (size_t i = 0; read && i < stored.count; i++) {
    const TermId context = stored.items[i];
    bool is_few;
    read = quads_count_in(contents->quads, context) ||
           contents_read_if_few(contents, context, quads_count_in(contents->removed, context),
                                &is_few, error);
  }
  vector_clear(&stored);
  return read;
}

bool store_list_contexts(Store *store, TermIds *contexts, GError **error) {
  const bool is_database = store->settings->kind->is_database;
  if (is_database && store_reads_inner(store))
    return list_stored_contexts(store, contexts, error);
  if (is_database && !read_every_context(store, error))
    return false;
  quads_list_terms(store->workspace->contents.quads, CONTEXT, contexts);
  return true;
}

shex_report *store_violations(Store *store, GError **error) {
  const Workspace *workspace = store_lend(store, error);
  if (!workspace)
    return NULL;
  shex_report *report = report_new(workspace->checker->now->validator);
  if (!checker_list_violations(workspace->checker, report, error))
    g_clear_pointer(&report, shex_report_free);
  store_end_loan(store);
  return report;
}
