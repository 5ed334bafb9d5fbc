#include "store/workspace.h"

#include "report/report.h"

/* After a larger unit, the view of the moment before starts afresh instead of catching up. */
enum { MOST_CHANGES_TO_FOLLOW = 4096 };

/* A statement brings up to three terms, and far fewer as a rule. */
enum { TERMS_PER_STATEMENT = 2 };

Workspace *workspace_new(librdf_world *world, const StoreSettings *settings, bool over_database,
                         GError **error) {
  Workspace *workspace = g_new0(Workspace, 1);
  Contents *contents = &workspace->contents;
  const bool is_reviewed = over_database || settings->by_context;
  contents_init(contents, world, (ContentsUse){is_reviewed, settings->by_context});
  workspace->union_view = view_new(contents, settings, NOW);
  if (is_reviewed)
    workspace->review =
        (Review){&workspace->targets, view_new(contents, settings, BEFORE_UNIT),
                 settings->by_context ? view_new(contents, settings, NOW) : workspace->union_view,
                 settings->by_context, NULL};
  workspace_clear_report(workspace);
  if (settings->map &&
      !targets_init(&workspace->targets, settings->map, workspace->union_view, error)) {
    workspace_free(workspace);
    return NULL;
  }
  if (settings->map && !is_reviewed)
    workspace->watch = watch_new(&workspace->targets, workspace->union_view);
  workspace->first_terms = terms_count(contents->terms);
  return workspace;
}

enum { MOST_VIEWS = 3 };

/* The views that there are, up to a NULL. */
typedef struct {
  View *items[MOST_VIEWS + 1];
} Views;

static Views views_of(const Workspace *workspace) {
  return (Views){{workspace->union_view, workspace->review.before,
                  workspace->review.by_context ? workspace->review.now : NULL, NULL}};
}

void workspace_free(Workspace *workspace) {
  if (!workspace)
    return;
  shex_report_free(workspace->last_report);
  watch_free(workspace->watch);
  dependents_free(workspace->review.dependents);
  targets_clear(&workspace->targets);
  const Views views = views_of(workspace);
  for (View *const *view = views.items; *view; view++)
    view_free(*view);
  contents_clear(&workspace->contents);
  g_free(workspace);
}

void workspace_forget(Workspace *workspace) {
  contents_forget(&workspace->contents);
  const Views views = views_of(workspace);
  for (View *const *view = views.items; *view; view++)
    view_forget(*view);
  if (workspace->watch)
    watch_forget(workspace->watch);
}

void workspace_set_progress(Workspace *workspace, shex_progress_func func, void *user_data) {
  shex_graph_set_progress(workspace->contents.dictionary, func, user_data);
  shex_graph_set_progress(validator_graph(workspace_document_view(workspace)->validator), func,
                          user_data);
}

size_t workspace_size(const Workspace *workspace) {
  const Contents *contents = &workspace->contents;
  const size_t patterns =
      contents->lazy_reader ? lazy_reader_pattern_count(contents->lazy_reader) : 0;
  const size_t terms = terms_count(contents->terms) - workspace->first_terms;
  return MAX(MAX(quads_count(contents->quads), patterns), terms / TERMS_PER_STATEMENT);
}

View *workspace_document_view(const Workspace *workspace) {
  return workspace->review.by_context ? workspace->review.now : workspace->union_view;
}

bool workspace_settle(Workspace *workspace, GError **error) {
  return !workspace->watch || watch_settle(workspace->watch, error);
}

bool workspace_start_unit(Workspace *workspace, GError **error) {
  return !workspace->watch || watch_start_unit(workspace->watch, error);
}

/* Validation sees a triple once, in whatever contexts and spellings the store has it. */
static void note_change(Workspace *workspace, Change change) {
  if (workspace->review.by_context)
    view_note_change(workspace->review.now, change.quad);
  if ((!workspace->watch && !workspace->union_view->has_read) ||
      quads_have_namesake(workspace->contents.quads, change.quad))
    return;
  view_note_change(workspace->union_view, change.quad);
  if (workspace->watch)
    watch_note_change(workspace->watch, change.quad);
}

bool workspace_change(Workspace *workspace, Change change) {
  const bool changed = contents_change(&workspace->contents, change);
  if (changed)
    note_change(workspace, change);
  return changed;
}

void workspace_clear_report(Workspace *workspace) {
  if (workspace->last_report && !shex_report_get_count(workspace->last_report) &&
      !workspace->review.by_context)
    return;
  shex_report_free(workspace->last_report);
  workspace->last_report = report_new(workspace_document_view(workspace)->validator);
}

bool workspace_check_unit(Workspace *workspace, GError **error) {
  workspace_clear_report(workspace);
  if (!workspace->targets.count || !workspace->contents.changes.count)
    return true;
  if (!workspace->watch)
    return review_unit(&workspace->review, workspace->last_report, error);
  return watch_check_unit(workspace->watch, workspace->last_report, error) &&
         report_keep_reasons(workspace->last_report, error);
}

void workspace_accept_unit(Workspace *workspace) {
  const Changes *changes = &workspace->contents.changes;
  View *before = workspace->review.before;
  if (workspace->watch && changes->count)
    watch_accept_unit(workspace->watch);
  if (before && changes->count > MOST_CHANGES_TO_FOLLOW)
    view_forget(before);
  for (size_t i = 0; before && before->has_read && i < changes->count; i++)
    view_note_change(before, changes->items[i].quad);
  contents_end_unit(&workspace->contents);
}

void workspace_abandon_unit(Workspace *workspace) {
  if (workspace->watch && workspace->contents.changes.count)
    watch_abandon_unit(workspace->watch);
  while (workspace->contents.changes.count)
    note_change(workspace, contents_undo(&workspace->contents));
  contents_end_unit(&workspace->contents);
}

shex_report *workspace_violations(Workspace *workspace, GError **error) {
  g_autoptr(shex_report) report = report_new(workspace_document_view(workspace)->validator);
  const bool listed =
      !workspace->targets.count ||
      (workspace->watch ? watch_list_violations(workspace->watch, report, error)
                        : review_list_violations(&workspace->review, report, error));
  return listed ? g_steal_pointer(&report) : NULL;
}
