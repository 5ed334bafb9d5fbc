/* All that a store keeps in memory and that names terms by id. A dictionary never shrinks, so a
 * store over a database bounds its memory by replacing its workspace. */
#ifndef SHEX_STORE_WORKSPACE_H
#define SHEX_STORE_WORKSPACE_H

#include "store/check/checker.h"

typedef struct {
  Contents contents;
  Checker *checker;
  shex_report *last_report;
  TermId first_terms;  /* how many the schema and the map brought */
  TermId warned_label; /* the latest unknown one in a search for shex:conformsTo */
} Workspace;

/* It is empty. */
Workspace *workspace_new(const StoreSettings *settings, GError **error);
void workspace_free(Workspace *workspace);

/* Drops every statement and verdict, and the open unit. Ids and reports stay valid. */
void workspace_forget(Workspace *workspace);

/* A measure of its memory, in statements. */
size_t workspace_size(const Workspace *workspace);

/* Needs the quad's triple in memory. Returns whether the change made a difference. */
bool workspace_change(Workspace *workspace, Change change);

/* Keeps the changes of the open unit, or takes them back. */
void workspace_end_unit(Workspace *workspace, bool is_accepted);

/* Empties the last report. */
void workspace_clear_report(Workspace *workspace);

/* Has all reading, validating and writing report to `func`, which may be NULL. */
void workspace_set_progress(Workspace *workspace, shex_progress_func func, void *user_data);

#endif
