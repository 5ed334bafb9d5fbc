#include "store/check/targets.h"

#include "report/select.h"

#include <stdlib.h>

void node_set_list(GHashTable *set, GHashTable *except, TermIds *nodes) {
  if (!set)
    return;
  GHashTableIter iterator;
  g_hash_table_iter_init(&iterator, set);
  for (gpointer node = NULL; g_hash_table_iter_next(&iterator, &node, NULL);)
    if (!node_set_has(except, GPOINTER_TO_UINT(node)))
      vector_push(nodes, GPOINTER_TO_UINT(node));
}

static TargetGroup *group_for(Targets *targets, const Association *association) {
  for (size_t i = 0; i < targets->count; i++) {
    TargetGroup *group = &targets->items[i];
    if (group->goal == association->goal && group->expected == association->expected)
      return group;
  }
  vector_push(targets, (TargetGroup){association->goal, association->expected,
                                     .fixed = g_hash_table_new(NULL, NULL),
                                     .old_violations = g_hash_table_new(NULL, NULL)});
  return &vector_last(targets);
}

static void add_association(Targets *targets, Association association) {
  TargetGroup *group = group_for(targets, &association);
  if (association.kind == SELECT_IRI_SUBJECTS)
    association.pattern = (Pattern){FOCUS_SUBJECT, NO_TERM, NO_TERM};
  if (association.kind == SELECT_NODE)
    g_hash_table_add(group->fixed, GUINT_TO_POINTER(association.node));
  else if (association.kind == SELECT_QUERY)
    vector_push(&group->queries, association);
  else
    vector_push(&group->patterns, association);
}

static bool select_all(const Associations *associations, const View *view, TermIds *nodes,
                       GError **error) {
  for (size_t i = 0; i < associations->count; i++)
    if (!association_select(&associations->items[i], view->validator, nodes, error))
      return false;
  return true;
}

bool group_run_queries(const TargetGroup *group, const View *view, GHashTable **selected,
                       GError **error) {
  if (!group->queries.count)
    return true;
  TermIds nodes = {0};
  const bool ran = select_all(&group->queries, view, &nodes, error);
  g_clear_pointer(selected, g_hash_table_unref);
  *selected = g_hash_table_new(NULL, NULL);
  for (size_t i = 0; i < nodes.count; i++)
    g_hash_table_add(*selected, GUINT_TO_POINTER(nodes.items[i]));
  vector_clear(&nodes);
  return ran;
}

bool targets_init(Targets *targets, const shex_map *map, View *view, GError **error) {
  Associations associations = {0};
  bool sound = map_resolve(map, view->validator, &associations, error);
  for (size_t i = 0; sound && i < associations.count; i++)
    add_association(targets, associations.items[i]);
  vector_clear(&associations);
  /* Only running a query shows that it is well formed. */
  g_autoptr(GHashTable) selected = NULL;
  for (size_t i = 0; sound && i < targets->count; i++)
    sound = group_run_queries(&targets->items[i], view, &selected, error);
  view_forget(view);
  return sound;
}

void targets_clear(Targets *targets) {
  targets_forget_check(targets);
  for (size_t i = 0; i < targets->count; i++) {
    g_hash_table_unref(targets->items[i].fixed);
    g_hash_table_unref(targets->items[i].old_violations);
    vector_clear(&targets->items[i].patterns);
    vector_clear(&targets->items[i].queries);
  }
  vector_clear(targets);
}

/* The node that a pattern selects because of a triple, or NO_TERM. */
static TermId selected_by(Pattern pattern, Quad triple) {
  const bool forward = pattern.focus == FOCUS_SUBJECT;
  const bool matches =
      (!pattern.predicate || pattern.predicate == triple.parts[PREDICATE]) &&
      (!pattern.other || pattern.other == triple.parts[forward ? OBJECT : SUBJECT]);
  return matches ? triple.parts[forward ? SUBJECT : OBJECT] : NO_TERM;
}

bool targets_select_by(const Targets *targets, Quad triple) {
  for (size_t g = 0; g < targets->count; g++)
    for (size_t i = 0; i < targets->items[g].patterns.count; i++)
      if (selected_by(targets->items[g].patterns.items[i].pattern, triple))
        return true;
  return false;
}

static void suspect_selected(TargetGroup *group, Quad triple) {
  for (size_t i = 0; i < group->patterns.count; i++) {
    const TermId node = selected_by(group->patterns.items[i].pattern, triple);
    if (node)
      vector_push(&group->suspects, node);
  }
}

void targets_suspect_selected(Targets *targets, Quad triple) {
  for (size_t i = 0; i < targets->count; i++)
    suspect_selected(&targets->items[i], triple);
}

void targets_suspect_pairs(Targets *targets, const Questions *pairs) {
  for (size_t i = 0; i < pairs->count; i++)
    for (size_t g = 0; g < targets->count; g++)
      if (targets->items[g].goal == pairs->items[i].goal)
        vector_push(&targets->items[g].suspects, pairs->items[i].node);
}

bool group_suspect_all(TargetGroup *group, const View *now, GError **error) {
  node_set_list(group->fixed, NULL, &group->suspects);
  node_set_list(group->queried, NULL, &group->suspects);
  return select_all(&group->patterns, now, &group->suspects, error);
}

static bool is_selected_by_pattern(const TargetGroup *group, const View *view, TermId node) {
  const bool is_iri = terms_get(view->contents->terms, node)->kind == TERM_IRI;
  for (size_t i = 0; i < group->patterns.count; i++) {
    const Association *association = &group->patterns.items[i];
    if ((association->kind == SELECT_PATTERN || is_iri) &&
        contents_match_any(view->contents, view->moment,
                           view_pattern(view, association->pattern, node)))
      return true;
  }
  return false;
}

/* For each node that no triple in memory selects, reads the triples that could. */
static bool read_selecting_triples(const TargetGroup *group, const View *view, const TermIds *nodes,
                                   GError **error) {
  g_auto(QuadList) patterns = {0};
  for (size_t n = 0; n < nodes->count; n++) {
    if (is_selected_by_pattern(group, view, nodes->items[n]))
      continue;
    for (size_t i = 0; i < group->patterns.count; i++)
      vector_push(&patterns, view_pattern(view, group->patterns.items[i].pattern, nodes->items[n]));
  }
  return contents_read(view->contents, patterns.items, patterns.count, error);
}

static int compare_ids(const void *a, const void *b) {
  const TermId left = *(const TermId *)a;
  const TermId right = *(const TermId *)b;
  return (left > right) - (left < right);
}

static void sort_distinct(TermIds *nodes) {
  if (nodes->count < 2)
    return;
  qsort(nodes->items, nodes->count, sizeof *nodes->items, compare_ids);
  size_t kept = 1;
  for (size_t i = 1; i < nodes->count; i++)
    if (nodes->items[i] != nodes->items[kept - 1])
      nodes->items[kept++] = nodes->items[i];
  nodes->count = kept;
}

static bool is_violation(const TargetGroup *group, shex_status status) {
  return status == SHEX_STATUS_UNDECIDED ||
         (group->expected != SHEX_STATUS_UNDECIDED && status != group->expected);
}

/* Replaces `violations` with those among `nodes` that are targets in violation. */
static bool find_violations(const TargetGroup *group, const View *view, GHashTable *queried,
                            TermIds *nodes, Questions *violations, GError **error) {
  sort_distinct(nodes);
  violations->count = 0;
  if (view->contents->lazy_reader && !read_selecting_triples(group, view, nodes, error))
    return false;
  for (size_t i = 0; i < nodes->count; i++) {
    const TermId node = nodes->items[i];
    if (node_set_has(group->fixed, node) || node_set_has(queried, node) ||
        is_selected_by_pattern(group, view, node))
      vector_push(violations, (Question){node, group->goal, SHEX_STATUS_ERROR});
  }
  if (violations->count &&
      !validator_ask(view->validator, violations->items, violations->count, error))
    return false;
  size_t kept = 0;
  for (size_t i = 0; i < violations->count; i++)
    if (is_violation(group, violations->items[i].status))
      violations->items[kept++] = violations->items[i];
  violations->count = kept;
  return true;
}

bool group_check_suspects(TargetGroup *group, const View *now, GError **error) {
  return find_violations(group, now, group->queried, &group->suspects, &group->violations, error);
}

static void add_old_violations(TargetGroup *group, const Questions *violations) {
  for (size_t i = 0; i < violations->count; i++)
    g_hash_table_add(group->old_violations, GUINT_TO_POINTER(violations->items[i].node));
}

bool group_find_old_violations(TargetGroup *group, const View *before, GHashTable *queried_before,
                               GError **error) {
  group->suspects.count = 0;
  for (size_t i = 0; i < group->violations.count; i++)
    vector_push(&group->suspects, group->violations.items[i].node);
  Questions old = {0};
  const bool found = find_violations(group, before, queried_before, &group->suspects, &old, error);
  add_old_violations(group, &old);
  vector_clear(&old);
  return found;
}

void targets_accept_check(Targets *targets) {
  for (size_t g = 0; g < targets->count; g++) {
    TargetGroup *group = &targets->items[g];
    for (size_t i = 0; i < group->suspects.count; i++)
      g_hash_table_remove(group->old_violations, GUINT_TO_POINTER(group->suspects.items[i]));
    add_old_violations(group, &group->violations);
    vector_clear(&group->suspects);
    vector_clear(&group->violations);
  }
}

void targets_forget_check(Targets *targets) {
  for (size_t g = 0; g < targets->count; g++) {
    TargetGroup *group = &targets->items[g];
    g_clear_pointer(&group->queried, g_hash_table_unref);
    g_hash_table_remove_all(group->old_violations);
    vector_clear(&group->suspects);
    vector_clear(&group->violations);
  }
}
