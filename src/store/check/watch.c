#include "store/check/watch.h"

#include "report/report.h"

/* What is known of one group of targets. */
typedef struct {
  const TargetGroup *targets;
  GHashTable *queried;        /* the node set that its queries last selected, or NULL */
  GHashTable *old_violations; /* a node set, as of the last accepted unit */
  TermIds suspects;           /* nodes that may have come to be in violation since, or ceased to */
  Questions violations;       /* what the last check found among the suspects */
} WatchedGroup;

struct Watch {
  View *view;
  VECTOR(WatchedGroup) groups;
  bool suspects_all;
  bool has_baseline; /* the old violations are those before the open unit */
};

Watch *watch_new(const Targets *targets, View *view) {
  Watch *watch = g_new(Watch, 1);
  *watch = (Watch){view, .suspects_all = true};
  for (size_t i = 0; i < targets->count; i++)
    vector_push(&watch->groups,
                (WatchedGroup){&targets->items[i], .old_violations = g_hash_table_new(NULL, NULL)});
  return watch;
}

void watch_free(Watch *watch) {
  if (!watch)
    return;
  for (size_t i = 0; i < watch->groups.count; i++) {
    WatchedGroup *group = &watch->groups.items[i];
    g_clear_pointer(&group->queried, g_hash_table_unref);
    g_hash_table_unref(group->old_violations);
    vector_clear(&group->suspects);
    vector_clear(&group->violations);
  }
  vector_clear(&watch->groups);
  g_free(watch);
}

void watch_forget(Watch *watch) {
  watch->suspects_all = true;
  watch->has_baseline = false;
}

void watch_note_change(Watch *watch, Quad triple) {
  for (size_t i = 0; i < watch->groups.count; i++) {
    WatchedGroup *group = &watch->groups.items[i];
    group_list_selected_by(group->targets, triple, &group->suspects);
  }
}

bool watch_settle(Watch *watch, GError **error) {
  Questions moved = {0};
  const bool settled = validator_settle(watch->view->validator, &moved, error);
  for (size_t i = 0; i < moved.count; i++)
    for (size_t g = 0; g < watch->groups.count; g++)
      if (watch->groups.items[g].targets->goal == moved.items[i].goal)
        vector_push(&watch->groups.items[g].suspects, moved.items[i].node);
  watch->suspects_all |= !settled;
  vector_clear(&moved);
  return settled;
}

/* Nothing tells what a query depends on, so it runs again. */
static bool gather_suspects(const Watch *watch, WatchedGroup *group, GError **error) {
  g_autoptr(GHashTable) before = g_steal_pointer(&group->queried);
  if (!group_run_queries(group->targets, watch->view, &group->queried, error))
    return false;
  node_set_list(before, group->queried, &group->suspects);
  node_set_list(group->queried, before, &group->suspects);
  if (!watch->suspects_all)
    return true;
  node_set_list(group->old_violations, NULL, &group->suspects);
  return group_list_targets(group->targets, watch->view, group->queried, &group->suspects, error);
}

static bool check_suspects(Watch *watch, GError **error) {
  bool checked = watch_settle(watch, error);
  for (size_t i = 0; checked && i < watch->groups.count; i++) {
    WatchedGroup *group = &watch->groups.items[i];
    checked = gather_suspects(watch, group, error) &&
              group_find_violations(group->targets, watch->view, group->queried, &group->suspects,
                                    &group->violations, error);
  }
  watch->suspects_all |= !checked;
  return checked;
}

bool watch_start_unit(Watch *watch, GError **error) {
  if (!watch->has_baseline && check_suspects(watch, error))
    watch_accept_unit(watch);
  return watch->has_baseline;
}

bool watch_check_unit(Watch *watch, shex_report *broken, GError **error) {
  if (!check_suspects(watch, error))
    return false;
  for (size_t g = 0; g < watch->groups.count; g++) {
    const WatchedGroup *group = &watch->groups.items[g];
    for (size_t i = 0; i < group->violations.count; i++)
      if (!node_set_has(group->old_violations, group->violations.items[i].node))
        report_add(broken, group->violations.items[i], group->targets->expected);
  }
  return true;
}

void watch_accept_unit(Watch *watch) {
  for (size_t g = 0; g < watch->groups.count; g++) {
    WatchedGroup *group = &watch->groups.items[g];
    for (size_t i = 0; i < group->suspects.count; i++)
      g_hash_table_remove(group->old_violations, GUINT_TO_POINTER(group->suspects.items[i]));
    for (size_t i = 0; i < group->violations.count; i++)
      g_hash_table_add(group->old_violations, GUINT_TO_POINTER(group->violations.items[i].node));
    vector_clear(&group->suspects);
    vector_clear(&group->violations);
  }
  watch->suspects_all = false;
  watch->has_baseline = true;
}

/* The suspects stay, and are checked before the next unit. */
void watch_abandon_unit(Watch *watch) {
  watch->has_baseline = false;
}

bool watch_list_violations(Watch *watch, shex_report *report, GError **error) {
  TermIds nodes = {0};
  Questions violations = {0};
  bool listed = watch_start_unit(watch, error) && watch_settle(watch, error);
  for (size_t g = 0; listed && g < watch->groups.count; g++) {
    WatchedGroup *group = &watch->groups.items[g];
    listed = gather_suspects(watch, group, error);
    vector_assign(&nodes, &group->suspects);
    node_set_list(group->old_violations, NULL, &nodes);
    listed = listed && group_find_violations(group->targets, watch->view, group->queried, &nodes,
                                             &violations, error);
    for (size_t i = 0; listed && i < violations.count; i++)
      report_add(report, violations.items[i], group->targets->expected);
  }
  watch->suspects_all |= !listed;
  vector_clear(&nodes);
  vector_clear(&violations);
  return listed;
}
