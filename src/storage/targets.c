#include "storage/targets.h"

#include "shapemap/report.h"
#include "storage/quad-source.h"

#include <stdlib.h>

/* All the associations with one goal and one expectation. The sets hold node ids. */
typedef struct {
  GoalId goal;
  shex_status expected;
  GHashTable *fixed;
  Associations patterns; /* with SELECT_IRI_SUBJECTS */
  Associations queries;
  GHashTable *queried; /* what the queries selected at the last review */
  GHashTable *violations;
  TermIds doubts;
  Questions faults; /* what the last review found among the doubts */
} Rule;

struct Targets {
  shex_validator *validator;
  const Quads *quads;
  VECTOR(Rule) rules;
  bool all_in_doubt;
};

static bool set_has(GHashTable *set, TermId node) {
  return g_hash_table_contains(set, GUINT_TO_POINTER(node));
}

/* Appends the members of `set` that are not in `except`, which may be NULL. */
static void list_set(GHashTable *set, GHashTable *except, TermIds *nodes) {
  GHashTableIter iterator;
  g_hash_table_iter_init(&iterator, set);
  for (gpointer node = NULL; g_hash_table_iter_next(&iterator, &node, NULL);)
    if (!except || !g_hash_table_contains(except, node))
      vector_push(nodes, GPOINTER_TO_UINT(node));
}

static Rule *rule_for(Targets *targets, const Association *association) {
  for (size_t i = 0; i < targets->rules.count; i++) {
    Rule *rule = &targets->rules.items[i];
    if (rule->goal == association->goal && rule->expected == association->expected)
      return rule;
  }
  vector_push(&targets->rules,
              (Rule){association->goal, association->expected, g_hash_table_new(NULL, NULL),
                     .queried = g_hash_table_new(NULL, NULL),
                     .violations = g_hash_table_new(NULL, NULL)});
  return &vector_last(&targets->rules);
}

static void add_association(Targets *targets, Association association) {
  Rule *rule = rule_for(targets, &association);
  if (association.kind == SELECT_IRI_SUBJECTS)
    association.pattern = (Pattern){FOCUS_SUBJECT, NO_TERM, NO_TERM};
  if (association.kind == SELECT_NODE)
    g_hash_table_add(rule->fixed, GUINT_TO_POINTER(association.node));
  else if (association.kind == SELECT_QUERY)
    vector_push(&rule->queries, association);
  else
    vector_push(&rule->patterns, association);
}

static bool select_all(const Targets *targets, const Associations *associations, TermIds *nodes,
                       GError **error) {
  for (size_t i = 0; i < associations->count; i++)
    if (!association_select(&associations->items[i], targets->validator, nodes, error))
      return false;
  return true;
}

/* Nothing tells what a query depends on, so it runs again. */
static bool run_queries(const Targets *targets, Rule *rule, GError **error) {
  if (!rule->queries.count)
    return true;
  TermIds nodes = {0};
  const bool selected = select_all(targets, &rule->queries, &nodes, error);
  if (selected) {
    g_autoptr(GHashTable) before = rule->queried;
    rule->queried = g_hash_table_new(NULL, NULL);
    for (size_t i = 0; i < nodes.count; i++)
      g_hash_table_add(rule->queried, GUINT_TO_POINTER(nodes.items[i]));
    list_set(before, rule->queried, &rule->doubts);
    list_set(rule->queried, before, &rule->doubts);
  }
  vector_clear(&nodes);
  return selected;
}

Targets *targets_new(const shex_map *map, shex_validator *validator, const Quads *quads,
                     GError **error) {
  Targets *targets = g_new(Targets, 1);
  *targets = (Targets){validator, quads, .all_in_doubt = true};
  Associations associations = {0};
  bool sound = map_resolve(map, validator, &associations, error);
  for (size_t i = 0; sound && i < associations.count; i++)
    add_association(targets, associations.items[i]);
  vector_clear(&associations);
  /* Only running a query shows that it is well formed. */
  for (size_t i = 0; sound && i < targets->rules.count; i++)
    sound = run_queries(targets, &targets->rules.items[i], error);
  if (!sound)
    g_clear_pointer(&targets, targets_free);
  return targets;
}

void targets_free(Targets *targets) {
  if (!targets)
    return;
  for (size_t i = 0; i < targets->rules.count; i++) {
    Rule *rule = &targets->rules.items[i];
    g_hash_table_unref(rule->fixed);
    g_hash_table_unref(rule->queried);
    g_hash_table_unref(rule->violations);
    vector_clear(&rule->patterns);
    vector_clear(&rule->queries);
    vector_clear(&rule->doubts);
    vector_clear(&rule->faults);
  }
  vector_clear(&targets->rules);
  g_free(targets);
}

void targets_doubt_triple(Targets *targets, Quad triple) {
  for (size_t r = 0; r < targets->rules.count; r++) {
    Rule *rule = &targets->rules.items[r];
    for (size_t i = 0; i < rule->patterns.count; i++) {
      const Pattern pattern = rule->patterns.items[i].pattern;
      const bool forward = pattern.focus == FOCUS_SUBJECT;
      if ((!pattern.predicate || pattern.predicate == triple.parts[PREDICATE]) &&
          (!pattern.other || pattern.other == triple.parts[forward ? OBJECT : SUBJECT]))
        vector_push(&rule->doubts, triple.parts[forward ? SUBJECT : OBJECT]);
    }
  }
}

void targets_doubt_pair(Targets *targets, TermId node, GoalId goal) {
  for (size_t i = 0; i < targets->rules.count; i++)
    if (targets->rules.items[i].goal == goal)
      vector_push(&targets->rules.items[i].doubts, node);
}

void targets_doubt_all(Targets *targets) {
  targets->all_in_doubt = true;
}

static bool is_target(const Targets *targets, const Rule *rule, TermId node) {
  if (set_has(rule->fixed, node) || set_has(rule->queried, node))
    return true;
  const Term *term = terms_get(graph_terms(validator_graph(targets->validator)), node);
  for (size_t i = 0; i < rule->patterns.count; i++) {
    const Association *association = &rule->patterns.items[i];
    if ((association->kind == SELECT_PATTERN || term->kind == TERM_IRI) &&
        quads_match_any(targets->quads, quad_for_pattern(association->pattern, node)))
      return true;
  }
  return false;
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

static bool doubt_every_node(const Targets *targets, Rule *rule, GError **error) {
  list_set(rule->violations, NULL, &rule->doubts);
  list_set(rule->fixed, NULL, &rule->doubts);
  list_set(rule->queried, NULL, &rule->doubts);
  return select_all(targets, &rule->patterns, &rule->doubts, error);
}

static bool is_fault(const Rule *rule, shex_status status) {
  return status == SHEX_STATUS_UNDECIDED ||
         (rule->expected != SHEX_STATUS_UNDECIDED && status != rule->expected);
}

static bool gather_doubts(const Targets *targets, Rule *rule, GError **error) {
  return run_queries(targets, rule, error) &&
         (!targets->all_in_doubt || doubt_every_node(targets, rule, error));
}

/* Replaces `faults` with the targets among `nodes` that are in violation. */
static bool find_faults(const Targets *targets, const Rule *rule, TermIds *nodes, Questions *faults,
                        GError **error) {
  sort_distinct(nodes);
  faults->count = 0;
  for (size_t i = 0; i < nodes->count; i++)
    if (is_target(targets, rule, nodes->items[i]))
      vector_push(faults, (Question){nodes->items[i], rule->goal, SHEX_STATUS_ERROR});
  if (faults->count && !validator_ask(targets->validator, faults->items, faults->count, error))
    return false;
  size_t kept = 0;
  for (size_t i = 0; i < faults->count; i++)
    if (is_fault(rule, faults->items[i].status))
      faults->items[kept++] = faults->items[i];
  faults->count = kept;
  return true;
}

bool targets_review(Targets *targets, shex_report *broken, GError **error) {
  for (size_t r = 0; r < targets->rules.count; r++) {
    Rule *rule = &targets->rules.items[r];
    if (!gather_doubts(targets, rule, error) ||
        !find_faults(targets, rule, &rule->doubts, &rule->faults, error))
      return false;
    for (size_t i = 0; broken && i < rule->faults.count; i++)
      if (!set_has(rule->violations, rule->faults.items[i].node))
        report_add(broken, rule->faults.items[i], rule->expected);
  }
  return true;
}

void targets_accept(Targets *targets) {
  for (size_t r = 0; r < targets->rules.count; r++) {
    Rule *rule = &targets->rules.items[r];
    for (size_t i = 0; i < rule->doubts.count; i++)
      g_hash_table_remove(rule->violations, GUINT_TO_POINTER(rule->doubts.items[i]));
    for (size_t i = 0; i < rule->faults.count; i++)
      g_hash_table_add(rule->violations, GUINT_TO_POINTER(rule->faults.items[i].node));
    vector_clear(&rule->doubts);
    vector_clear(&rule->faults);
  }
  targets->all_in_doubt = false;
}

bool targets_list_violations(Targets *targets, shex_report *report, GError **error) {
  TermIds nodes = {0};
  Questions faults = {0};
  bool listed = true;
  for (size_t r = 0; listed && r < targets->rules.count; r++) {
    Rule *rule = &targets->rules.items[r];
    listed = gather_doubts(targets, rule, error);
    nodes.count = 0;
    list_set(rule->violations, NULL, &nodes);
    for (size_t i = 0; i < rule->doubts.count; i++)
      vector_push(&nodes, rule->doubts.items[i]);
    listed = listed && find_faults(targets, rule, &nodes, &faults, error);
    for (size_t i = 0; listed && i < faults.count; i++)
      report_add(report, faults.items[i], rule->expected);
  }
  vector_clear(&nodes);
  vector_clear(&faults);
  return listed;
}
