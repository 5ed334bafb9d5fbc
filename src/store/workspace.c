#include "store/workspace.h"

#include "report/report.h"

/* A statement brings up to three terms, and far fewer as a rule. */
enum { TERMS_PER_STATEMENT = 2 };

static ContentsUse use_for(const Rules *rules, const StoreSettings *settings) {
  return (ContentsUse){.keeps_before = settings->kind->is_database || rules->by_context,
                       .by_context = rules->by_context};
}

Workspace *workspace_new(Rules *rules, const StoreSettings *settings, GError **error) {
  Workspace *workspace = g_new0(Workspace, 1);
  contents_init(&workspace->contents, use_for(rules, settings));
  workspace->rules = rules_ref(rules);
  workspace->checker = checker_new(&workspace->contents, rules, settings, error);
  if (!workspace->checker) {
    workspace_free(workspace);
    return NULL;
  }
  workspace_clear_report(workspace);
  workspace->first_terms = terms_count(workspace->contents.terms);
  return workspace;
}

Workspace *workspace_new_like(const Workspace *other, const StoreSettings *settings,
                              GError **error) {
  Workspace *workspace = workspace_new(other->rules, settings, error);
  if (workspace)
    workspace_set_progress(workspace, other->progress, other->progress_data);
  return workspace;
}

static void free_retired(Workspace *workspace) {
  while (workspace->retired.count) {
    const RetiredChecker retired = vector_pop(&workspace->retired);
    checker_free(retired.checker);
    rules_unref(retired.rules);
  }
}

void workspace_free(Workspace *workspace) {
  if (!workspace)
    return;
  shex_report_free(workspace->last_report);
  free_retired(workspace);
  vector_clear(&workspace->retired);
  checker_free(workspace->checker);
  rules_unref(workspace->rules);
  contents_clear(&workspace->contents);
  g_free(workspace);
}

bool workspace_set_rules(Workspace *workspace, Rules *rules, const StoreSettings *settings,
                         GError **error) {
  workspace_forget(workspace);
  contents_read_from(&workspace->contents, NULL);
  Checker *checker = checker_new(&workspace->contents, rules, settings, error);
  if (!checker)
    return false;
  contents_set_use(&workspace->contents, use_for(rules, settings));
  vector_push(&workspace->retired, (RetiredChecker){workspace->checker, workspace->rules});
  workspace->checker = checker;
  workspace->rules = rules_ref(rules);
  workspace_set_progress(workspace, workspace->progress, workspace->progress_data);
  return true;
}

void workspace_forget(Workspace *workspace) {
  contents_forget(&workspace->contents);
  checker_forget(workspace->checker);
}

void workspace_set_progress(Workspace *workspace, shex_progress_func func, void *user_data) {
  workspace->progress = func;
  workspace->progress_data = user_data;
  shex_graph_set_progress(workspace->contents.dictionary, func, user_data);
  shex_graph_set_progress(validator_graph(workspace->checker->now->validator), func, user_data);
}

Graph *workspace_new_graph(Workspace *workspace) {
  Graph *graph = contents_new_graph(&workspace->contents, NOW, NULL);
  names_merge((Names *)graph_names(graph), schema_names(workspace->rules->schema));
  shex_graph_set_progress(graph, workspace->progress, workspace->progress_data);
  return graph;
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
  if (last && !shex_report_get_count(last) && !shex_report_has_graphs(last) &&
      !workspace->retired.count)
    return;
  shex_report_free(workspace->last_report);
  free_retired(workspace);
  workspace->last_report = report_new(workspace->checker->now->validator);
}
