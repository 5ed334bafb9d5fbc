#include "store/read.h"

#include "report/report.h"

static bool count_in_database(const Store *store, uint64_t *count, GError **error) {
  Database *database = inner_database(store->inner, error);
  return database && database_count(database, count, error);
}

/* A database has the statements from before the open unit. */
bool store_count(Store *store, uint64_t *count, GError **error) {
  if (store_is_over_database(store) && store_reads_inner(store))
    return count_in_database(store, count, error);
  const Workspace *workspace = store_lend(store, error);
  if (!workspace)
    return false;
  const Contents *contents = &workspace->contents;
  *count = quads_count(contents->quads);
  const bool counted = !contents->lazy_reader || count_in_database(store, count, error);
  if (contents->lazy_reader)
    *count += quads_count(contents->added) - quads_count(contents->removed);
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
