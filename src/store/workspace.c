#include "store/workspace.h"

#include "report/report.h"

/* A statement brings up to three terms, and far fewer as a rule. */
enum { TERMS_PER_STATEMENT = 2 };

Workspace *workspace_new(const StoreSettings *settings, GError **error) {
  Workspace *workspace = g_new0(Workspace, 1);
  const ContentsUse use = {.keeps_before = settings->kind->is_database || settings->by_context,
                           .by_context = settings->by_context};
  contents_init(&workspace->contents, use);
  workspace->checker = checker_new(&workspace->contents, settings, error);
  if (!workspace->checker) {
    workspace_free(workspace);
    return NULL;
  }
  workspace_clear_report(workspace);
  workspace->first_terms = terms_count(workspace->contents.terms);
  return workspace;
}

void workspace_free(Workspace *workspace) {
  if (!workspace)
    return;
  shex_report_free(workspace->last_report);
  checker_free(workspace->checker);
  contents_clear(&workspace->contents);
  g_free(workspace);
}

void workspace_forget(Workspace *workspace) {
  contents_forget(&workspace->contents);
  checker_forget(workspace->checker);
}

void workspace_set_progress(Workspace *workspace, shex_progress_func func, void *user_data) {
  shex_graph_set_progress(workspace->contents.dictionary, func, user_data);
  shex_graph_set_progress(validator_graph(workspace->checker->now->validator), func, user_data);
}

size_t workspace_size(const Workspace *workspace) {
  const Contents *contents = &workspace->contents;
  const size_t patterns =
      contents->lazy_reader ? lazy_reader_pattern_count(contents->lazy_reader) : 0;
  const size_t terms = terms_count(contents->terms) - workspace->first_terms;
  return MAX(MAX(quads_count(contents->quads), patterns), terms / TERMS_PER_STATEMENT);
}

bool workspace_change(Workspace *workspace, Change change) {
  const bool changed = contents_change(&workspace->contents, change);
  if (changed)
    checker_note_change(workspace->checker, change.quad);
  return changed;
}

void workspace_end_unit(Workspace *workspace, bool is_accepted) {
  checker_end_unit(workspace->checker, is_accepted);
  while (!is_accepted && workspace->contents.changes.count)
    checker_note_change(workspace->checker, contents_undo(&workspace->contents).quad);
  contents_end_unit(&workspace->contents);
}

void workspace_clear_report(Workspace *workspace) {
  const shex_report *last = workspace->last_report;
  if (last && !shex_report_get_count(last) && !shex_report_has_graphs(last))
    return;
  shex_report_free(workspace->last_report);
  workspace->last_report = report_new(workspace->checker->now->validator);
}
