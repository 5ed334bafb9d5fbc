/* All that a store keeps in memory and that names terms by id. A dictionary never shrinks, so a
 * store over a database bounds its memory by replacing its workspace. */
#ifndef SHEX_STORE_WORKSPACE_H
#define SHEX_STORE_WORKSPACE_H

#include "store/check/checker.h"
#include "store/check/watch.h"

typedef struct {
  Contents contents;
  View *union_view; /* of all contexts, as they are now */
  Targets targets;
  /* A store that is whole in memory and is one document has a watch, if it has a map. Any other
   * store has a review, whose `now` may be the union view. */
  Watch *watch;
  Review review;
  shex_report *last_report;
  TermId first_terms;  /* how many the schema and the map brought */
  TermId warned_label; /* the latest unknown one in a search for shex:conformsTo */
} Workspace;

/* It is empty. With `over_database`, contents_read_from may be called on its contents. */
Workspace *workspace_new(librdf_world *world, const StoreSettings *settings, bool over_database,
                         GError **error);
void workspace_free(Workspace *workspace);

/* Drops every statement and verdict, and the open unit. Ids and reports stay valid. */
void workspace_forget(Workspace *workspace);

/* A measure of its memory, in statements. */
size_t workspace_size(const Workspace *workspace);

/* The view of the documents: the union view, or else one to be set to a context. */
View *workspace_document_view(const Workspace *workspace);

/* Call this before asking a view's validator. */
bool workspace_settle(Workspace *workspace, GError **error);

/* A unit is: start, any changes, and then either check and accept, or abandon. A change needs the
 * quad's triple in memory, and returns whether it made a difference. */
bool workspace_start_unit(Workspace *workspace, GError **error);
bool workspace_change(Workspace *workspace, Change change);

/* Replaces the last report with the targets that the unit breaks. */
bool workspace_check_unit(Workspace *workspace, GError **error);
void workspace_accept_unit(Workspace *workspace);
void workspace_abandon_unit(Workspace *workspace);

/* Empties the last report. */
void workspace_clear_report(Workspace *workspace);

/* The targets that are in violation now. */
shex_report *workspace_violations(Workspace *workspace, GError **error);

/* Has all reading, validating and writing report to `func`, which may be NULL. */
void workspace_set_progress(Workspace *workspace, shex_progress_func func, void *user_data);

#endif
