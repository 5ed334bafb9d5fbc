/* The targets of a store's map, in groups, and what a check has found of each group. */
#ifndef SHEX_STORE_CHECK_TARGETS_H
#define SHEX_STORE_CHECK_TARGETS_H

#include "core/shapemap/resolve.h"
#include "store/check/view.h"

/* All the associations with one goal and one expectation. */
typedef struct {
  GoalId goal;
  shex_status expected;
  GHashTable *fixed;     /* a node set */
  Associations patterns; /* with SELECT_IRI_SUBJECTS */
  Associations queries;

  GHashTable *queried;        /* the node set that its queries last selected, or NULL */
  GHashTable *old_violations; /* a node set: the targets that were in violation before the unit */
  TermIds suspects;           /* nodes that may have come to be in violation, or ceased to be */
  Questions violations;       /* those of the suspects that are in violation now */
} TargetGroup;

typedef VECTOR(TargetGroup) Targets;

/* Fails on a bad name or query. Each query is tried on the view, which should be empty. */
bool targets_init(Targets *targets, const shex_map *map, View *view, GError **error);
void targets_clear(Targets *targets);

/* A node set is a GHashTable of term ids. */
static inline bool node_set_has(GHashTable *set, TermId node) {
  return set && g_hash_table_contains(set, GUINT_TO_POINTER(node));
}

/* Appends the members of `set` that are not in `except`. Either may be NULL. */
void node_set_list(GHashTable *set, GHashTable *except, TermIds *nodes);

/* Makes suspects of the nodes that a pattern selects because of a triple; and of these pairs. */
void targets_suspect_selected(Targets *targets, Quad triple);
void targets_suspect_pairs(Targets *targets, const Questions *pairs);

/* Whether a pattern selects some node because of this triple. */
bool targets_select_by(const Targets *targets, Quad triple);

/* Replaces `*selected` with the node set of the group's queries, if it has any. */
bool group_run_queries(const TargetGroup *group, const View *view, GHashTable **selected,
                       GError **error);

/* The steps of a check, once the queries have run. The second sets `violations`, in the order of
 * their ids. The third finds which of those were violations in the view of the moment before. */
bool group_suspect_all(TargetGroup *group, const View *now, GError **error);
bool group_check_suspects(TargetGroup *group, const View *now, GError **error);
bool group_find_old_violations(TargetGroup *group, const View *before, GHashTable *queried_before,
                               GError **error);

/* Each ends a check: the violations that it found become the old ones; or nothing is kept. */
void targets_accept_check(Targets *targets);
void targets_forget_check(Targets *targets);

#endif
