/* The targets of a store's map, as groups that a node can be tested for. */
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

/* Replaces `*selected` with the node set of the group's queries. It stays NULL if there are none.
 */
bool group_run_queries(const TargetGroup *group, const View *view, GHashTable **selected,
                       GError **error);

/* Appends the nodes that the group's patterns select because of a triple. */
void group_list_selected_by(const TargetGroup *group, Quad triple, TermIds *nodes);

/* Appends all its targets. Here and below, `queried` is from group_run_queries on that view. */
bool group_list_targets(const TargetGroup *group, const View *view, GHashTable *queried,
                        TermIds *nodes, GError **error);

/* Replaces `violations` with those among `nodes` that are targets in violation, in the order of
 * their ids. It sorts `nodes` too, and drops the repeats. */
bool group_find_violations(const TargetGroup *group, const View *view, GHashTable *queried,
                           TermIds *nodes, Questions *violations, GError **error);

#endif
