#include "shapemap/report.h"

#include "explain/explain.h"
#include "explain/violation.h"
#include "shapemap/resolve.h"
#include "validate/pairs.h"

/* What was said of a pair when its report was told to keep it. */
typedef struct {
  Violation *reason;
  const Term *descendant;
} Kept;

/* The pairs from `first` on, up to the next such run, are of one graph. */
typedef struct {
  size_t first;
  const Term *graph;
} GraphRun;

struct shex_report {
  shex_validator *validator;
  Questions pairs;
  VECTOR(uint8_t) expected; /* a shex_status for each */
  VECTOR(Kept) kept;
  Attribution kept_causes;
  VECTOR(GraphRun) graphs;
};

shex_report *report_new(shex_validator *validator) {
  shex_report *report = g_new0(shex_report, 1);
  report->validator = validator;
  return report;
}

void report_add(shex_report *report, Question question, shex_status expected) {
  vector_push(&report->pairs, question);
  vector_push(&report->expected, (uint8_t)expected);
}

void report_set_graph(shex_report *report, const Term *graph) {
  vector_push(&report->graphs, (GraphRun){report->pairs.count, graph});
}

char *report_graph_name(const shex_report *report, size_t index) {
  if (!shex_report_has_graphs(report))
    return NULL;
  const Term *graph = shex_report_get_graph(report, index);
  return graph ? shex_term_to_string(graph) : g_strdup("default");
}

/* Adds the pairs that were not kept. They are all of the graph that the validator now sees. */
static bool attribute_new_pairs(const shex_report *report, SearchDepth depth,
                                Attribution *attribution, GError **error) {
  Questions targets = {0};
  for (size_t i = report->kept.count; i < report->pairs.count; i++)
    if (!shex_report_is_expected(report, i))
      vector_push(&targets, report->pairs.items[i]);
  g_autofree char *graph = targets.count ? report_graph_name(report, report->kept.count) : NULL;
  const bool done = attribute_causes(attribution, report->validator, &targets, graph, depth, error);
  vector_clear(&targets);
  return done;
}

const Attribution *report_causes(const shex_report *report, SearchDepth depth, Attribution *scratch,
                                 GError **error) {
  if (report->kept.count)
    return &report->kept_causes;
  return attribute_new_pairs(report, depth, scratch, error) ? scratch : NULL;
}

bool shex_causes_add(shex_causes *causes, const shex_report *report, const char *file,
                     GError **error) {
  g_return_val_if_fail(causes && report, false);
  g_auto(Attribution) scratch = {0};
  const Attribution *attribution = report_causes(report, SEARCH_ALL_CAUSES, &scratch, error);
  if (attribution && attribution->table) {
    cause_table_merge(causes, attribution->table, file);
    cause_table_sort(causes);
  }
  return attribution;
}

bool report_keep_reasons(shex_report *report, GError **error) {
  if (!attribute_new_pairs(report, SEARCH_ALL_CAUSES, &report->kept_causes, error))
    return false;
  for (size_t i = report->kept.count; i < report->pairs.count; i++) {
    const Kept kept = {shex_report_explain(report, i, error),
                       shex_report_get_descendant(report, i)};
    if (!kept.reason && report->pairs.items[i].status != SHEX_STATUS_CONFORMANT)
      return false;
    vector_push(&report->kept, kept);
  }
  return true;
}

shex_validator *report_validator(const shex_report *report) {
  return report->validator;
}

void shex_report_free(shex_report *report) {
  if (!report)
    return;
  while (report->kept.count)
    shex_violation_free(vector_pop(&report->kept).reason);
  vector_clear(&report->kept);
  attribution_clear(&report->kept_causes);
  vector_clear(&report->graphs);
  vector_clear(&report->pairs);
  vector_clear(&report->expected);
  g_free(report);
}

/* A map is a set, so a pair that is selected twice, with the same expectation, counts once. */
static bool is_repeat(Pairs *seen, TermId node, const Association *association) {
  const GoalId key = association->goal * 4 + association->expected;
  if (pairs_find(seen, node, key))
    return true;
  pairs_add(seen, node, key);
  return false;
}

static bool add_selected(shex_report *report, const Associations *associations, GError **error) {
  Pairs seen = {0};
  TermIds nodes = {0};
  bool selected = true;
  for (size_t i = 0; selected && i < associations->count; i++) {
    const Association *association = &associations->items[i];
    nodes.count = 0;
    selected = association_select(association, report->validator, &nodes, error);
    for (size_t j = 0; j < nodes.count; j++)
      if (associations->count == 1 || !is_repeat(&seen, nodes.items[j], association))
        report_add(report, (Question){.node = nodes.items[j], .goal = association->goal},
                   association->expected);
  }
  pairs_clear(&seen);
  vector_clear(&nodes);
  return selected;
}

shex_report *shex_validator_validate(shex_validator *validator, const shex_map *map,
                                     GError **error) {
  g_return_val_if_fail(validator && map, NULL);
  g_autoptr(shex_report) report = report_new(validator);
  Associations associations = {0};
  const bool selected = map_resolve(map, validator, &associations, error) &&
                        add_selected(report, &associations, error);
  vector_clear(&associations);
  return selected && validator_ask(validator, report->pairs.items, report->pairs.count, error)
             ? g_steal_pointer(&report)
             : NULL;
}

static void drop_nonconformant(shex_report *report) {
  const size_t count = report->pairs.count;
  report->pairs.count = 0;
  for (size_t i = 0; i < count; i++)
    if (report->pairs.items[i].status != SHEX_STATUS_NONCONFORMANT)
      report->pairs.items[report->pairs.count++] = report->pairs.items[i];
  report->expected.count = report->pairs.count;
}

shex_report *shex_validator_get_typing(shex_validator *validator, GError **error) {
  enum { NODES_PER_REPORT = 1024 };
  g_return_val_if_fail(validator, NULL);
  g_autoptr(shex_report) report = report_new(validator);
  const shex_schema *schema = validator_schema(validator);
  Graph *graph = validator_graph(validator);
  TermIds nodes = {0};
  bool going = graph_all_nodes(graph, &nodes, error);
  for (size_t i = 0; going && i < nodes.count; i++) {
    for (size_t label = 0; label < shex_schema_get_label_count(schema); label++) {
      const Question question = {.node = nodes.items[i], .goal = schema_goal_at(schema, label)};
      if (!validator_rules_out(validator, question.node, question.goal))
        report_add(report, question, SHEX_STATUS_CONFORMANT);
    }
    going =
        (i + 1) % NODES_PER_REPORT ||
        graph_progress(graph, SHEX_PHASE_VALIDATING, validator_evaluation_count(validator), error);
  }
  vector_clear(&nodes);
  if (!going || !validator_ask(validator, report->pairs.items, report->pairs.count, error))
    return NULL;
  drop_nonconformant(report);
  return g_steal_pointer(&report);
}

size_t shex_report_get_count(const shex_report *report) {
  g_return_val_if_fail(report, 0);
  return report->pairs.count;
}

const shex_term *shex_report_get_node(const shex_report *report, size_t index) {
  g_return_val_if_fail(report && index < report->pairs.count, NULL);
  return terms_get(graph_terms(validator_graph(report->validator)),
                   report->pairs.items[index].node);
}

const shex_term *shex_report_get_label(const shex_report *report, size_t index) {
  g_return_val_if_fail(report && index < report->pairs.count, NULL);
  return schema_goal_label(validator_schema(report->validator), report->pairs.items[index].goal);
}

bool shex_report_has_graphs(const shex_report *report) {
  g_return_val_if_fail(report, false);
  return report->graphs.count;
}

const shex_term *shex_report_get_graph(const shex_report *report, size_t index) {
  g_return_val_if_fail(report && index < report->pairs.count, NULL);
  size_t begun = 0;
  for (size_t end = report->graphs.count; begun < end;) {
    const size_t middle = begun + (end - begun) / 2;
    if (report->graphs.items[middle].first <= index)
      begun = middle + 1;
    else
      end = middle;
  }
  return begun ? report->graphs.items[begun - 1].graph : NULL;
}

shex_status shex_report_get_status(const shex_report *report, size_t index) {
  g_return_val_if_fail(report && index < report->pairs.count, SHEX_STATUS_ERROR);
  return report->pairs.items[index].status;
}

bool shex_report_is_expected(const shex_report *report, size_t index) {
  g_return_val_if_fail(report && index < report->pairs.count, false);
  const shex_status status = report->pairs.items[index].status;
  const shex_status expected = report->expected.items[index];
  return status != SHEX_STATUS_UNDECIDED &&
         (status == expected || expected == SHEX_STATUS_UNDECIDED);
}

const shex_term *shex_report_get_descendant(const shex_report *report, size_t index) {
  g_return_val_if_fail(report && index < report->pairs.count, NULL);
  if (index < report->kept.count)
    return report->kept.items[index].descendant;
  const Question pair = report->pairs.items[index];
  return pair.status == SHEX_STATUS_CONFORMANT
             ? validator_descendant(report->validator, pair.node, pair.goal)
             : NULL;
}

shex_violation *shex_report_explain(const shex_report *report, size_t index, GError **error) {
  g_return_val_if_fail(report && index < report->pairs.count, NULL);
  if (index < report->kept.count)
    return violation_copy(report->kept.items[index].reason);
  const Question pair = report->pairs.items[index];
  return pair.status == SHEX_STATUS_CONFORMANT
             ? NULL
             : explain_pair(report->validator, pair.node, pair.goal, error);
}

bool report_reason(const shex_report *report, size_t index, shex_violation **reason,
                   GError **error) {
  GError *failure = NULL;
  *reason = shex_report_explain(report, index, &failure);
  if (failure) {
    g_propagate_error(error, failure);
    return false;
  }
  return *reason || shex_report_get_status(report, index) == SHEX_STATUS_CONFORMANT ||
         fail(error, SHEX_ERROR_UNSUPPORTED, "the report is out of date: a verdict has changed");
}
