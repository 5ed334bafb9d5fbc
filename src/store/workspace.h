/* All that a store keeps in memory and that names terms by id. A dictionary never shrinks, so a
 * store over a database bounds its memory by replacing its workspace. */
#ifndef SHEX_STORE_WORKSPACE_H
#define SHEX_STORE_WORKSPACE_H

#include "store/check/checker.h"

/* A checker with the rules that it borrows. */
typedef struct {
  Checker *checker;
  Rules *rules;
} RetiredChecker;

typedef struct {
  Contents contents;
  Rules *rules;
  Checker *checker;
  VECTOR(RetiredChecker) retired; /* of earlier rules; a report may need one until the next write */
  shex_report *last_report;
  shex_progress_func progress; /* or NULL */
  void *progress_data;
  TermId first_terms;  /* how many the schema and the map brought */
  TermId warned_label; /* the latest unknown one in a search for shex:conformsTo */
} Workspace;

/* Both are empty. The first takes a reference to `rules`. The second has the rules of `other`, and
 * reports its progress to the same function. */
Workspace *workspace_new(Rules *rules, const StoreSettings *settings, GError **error);
Workspace *workspace_new_like(const Workspace *other, const StoreSettings *settings,
                              GError **error);
void workspace_free(Workspace *workspace);

/* Drops every statement and verdict, and the open unit. Ids and reports stay valid. */
void workspace_forget(Workspace *workspace);

/* The same, and the contents no longer read a database. After a failure it has its old rules. */
bool workspace_set_rules(Workspace *workspace, Rules *rules, const StoreSettings *settings,
                         GError **error);

/* A graph for one query: the statements as they are now, with the prefixes of the schema. */
Graph *workspace_new_graph(Workspace *workspace);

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
