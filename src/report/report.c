#include "report/report-private.h"

#include "core/explain/explain.h"
#include "core/validate/witness.h"

shex_report *report_new(shex_validator *validator) {
  shex_report *report = g_new0(shex_report, 1);
  report->validator = validator;
  return report;
}

void report_add(shex_report *report, Question question, shex_status expected) {
  vector_push(&report->pairs, question);
  vector_push(&report->asked, (Asked){.expected = expected});
}

void report_set_graph(shex_report *report, const Term *graph) {
  vector_push(&report->graphs, (PairsOfGraph){report->pairs.count, graph});
}

void shex_report_set_graph(shex_report *report, const shex_term *name) {
  g_return_if_fail(report);
  report->graphs.count = 0;
  vector_push(&report->graphs, (PairsOfGraph){0, name});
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
    const KeptReason kept = {shex_report_explain(report, i, error),
                             shex_report_get_descendant(report, i)};
    if (!kept.reason && report->pairs.items[i].status != SHEX_STATUS_CONFORMANT)
      return false;
    vector_push(&report->kept, kept);
  }
  return true;
}

void report_fetch_ahead(const shex_report *report, size_t index) {
  enum { TERM_AHEAD = 8, ID_AHEAD = 16, INTO_TEXT = 40 };
  if (index + ID_AHEAD >= report->pairs.count)
    return;
  const Term *const *terms = graph_terms(validator_graph(report->validator))->by_id.items;
  const char *term = (const char *)terms[report->pairs.items[index + TERM_AHEAD].node];
  __builtin_prefetch(&terms[report->pairs.items[index + ID_AHEAD].node]);
  __builtin_prefetch(term);
  __builtin_prefetch(term + INTO_TEXT);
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
  vector_clear(&report->asked);
  g_free(report);
}

size_t shex_report_get_count(const shex_report *report) {
  g_return_val_if_fail(report, 0);
  return report->pairs.count;
}

size_t shex_report_get_selected_count(const shex_report *report) {
  g_return_val_if_fail(report, 0);
  return report->pairs.count + report->in_other_shards;
}

const shex_term *shex_report_get_node(const shex_report *report, size_t index) {
  g_return_val_if_fail(report && index < report->pairs.count, NULL);
  return terms_get(graph_terms(validator_graph(report->validator)),
                   report->pairs.items[index].node);
}

const shex_term *shex_report_get_label(const shex_report *report, size_t index) {
  g_return_val_if_fail(report && index < report->pairs.count, NULL);
  if (report->asked.items[index].is_start)
    return NULL;
  const GoalId goal = report->pairs.items[index].goal;
  return goal & UNDEFINED_GOAL
             ? terms_get(graph_terms(validator_graph(report->validator)), goal & ~UNDEFINED_GOAL)
             : schema_goal_label(validator_schema(report->validator), goal);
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
  const shex_status expected = report->asked.items[index].expected;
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
         fail(error, SHEX_CODE_UNSUPPORTED, "the report is out of date: a verdict has changed");
}

static bool check_has_data(const shex_report *report, GError **error) {
  return !report->kept.count ||
         fail(error, SHEX_CODE_UNSUPPORTED, "a store's report keeps its reasons, but no witnesses");
}

shex_witness *shex_report_get_witness(const shex_report *report, size_t index, GError **error) {
  g_return_val_if_fail(report && index < report->pairs.count, NULL);
  const Question pair = report->pairs.items[index];
  return pair.status == SHEX_STATUS_CONFORMANT && check_has_data(report, error)
             ? witness_of_pair(report->validator, pair.node, pair.goal, error)
             : NULL;
}

shex_extract *shex_report_extract(const shex_report *report, GError **error) {
  g_return_val_if_fail(report, NULL);
  g_autoptr(shex_extract) extract = shex_extract_new(report->validator);
  return check_has_data(report, error) &&
                 extract_add_pairs(extract, report->pairs.items, report->pairs.count, error)
             ? g_steal_pointer(&extract)
             : NULL;
}
