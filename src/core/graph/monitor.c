#include "core/graph/graph-private.h"

enum { TRIPLES_PER_REPORT = 2048 };

void shex_graph_set_progress(shex_graph *graph, shex_progress_func func, void *user_data) {
  g_return_if_fail(graph);
  graph->monitor.supervision.progress = func;
  graph->monitor.supervision.progress_data = user_data;
}

bool shex_graph_get_file_progress(const shex_graph *graph, uint64_t *done, uint64_t *total) {
  g_return_val_if_fail(graph && done && total, false);
  const Text *text = graph->monitor.text_being_read;
  *done = text ? text->stored_read : 0;
  *total = text ? text->stored_size : 0;
  return text != NULL;
}

void shex_graph_set_time_limit(shex_graph *graph, double seconds) {
  g_return_if_fail(graph && seconds >= 0);
  const double microseconds = MIN(seconds * G_USEC_PER_SEC, (double)(G_MAXINT64 / 2));
  graph->monitor.supervision.deadline =
      seconds > 0 ? g_get_monotonic_time() + (gint64)microseconds : 0;
}

gint64 graph_deadline(const Graph *graph) {
  const gint64 own = graph->monitor.supervision.deadline;
  return own || !graph->whole ? own : graph_deadline(graph->whole);
}

Supervision graph_get_supervision(const Graph *graph) {
  return graph->monitor.supervision;
}

void graph_set_supervision(Graph *graph, Supervision supervision) {
  graph->monitor.supervision = supervision;
}

bool graph_progress(Graph *graph, shex_phase phase, uint64_t done, GError **error) {
  const gint64 deadline = graph_deadline(graph);
  if (deadline && g_get_monotonic_time() >= deadline)
    return fail(error, SHEX_CODE_TIME_LIMIT, "the time limit has passed");
  return !graph->monitor.supervision.progress ||
         graph->monitor.supervision.progress(phase, done,
                                             graph->monitor.supervision.progress_data) ||
         fail(error, SHEX_CODE_CANCELLED, "cancelled");
}

bool graph_count_read(Graph *graph, size_t triples, GError **error) {
  graph->monitor.triples_read += triples;
  if (graph->monitor.triples_read - graph->monitor.triples_reported < TRIPLES_PER_REPORT)
    return true;
  graph->monitor.triples_reported = graph->monitor.triples_read;
  return graph_progress(graph, SHEX_PHASE_READING, graph->monitor.triples_read, error);
}

void shex_graph_set_warning_handler(shex_graph *graph, shex_warning_func func, void *user_data) {
  g_return_if_fail(graph);
  graph->monitor.warn = func;
  graph->monitor.warn_data = user_data;
}

void shex_graph_set_diagnostic_handler(shex_graph *graph, shex_diagnostic_func func,
                                       void *user_data) {
  g_return_if_fail(graph);
  graph->monitor.diagnose = func;
  graph->monitor.diagnose_data = user_data;
}

void monitor_warn(const Monitor *monitor, shex_code code, Location where, const char *message) {
  g_autoptr(shex_diagnostic) warning = diagnostic_new(code, where, "%s", message);
  warning->severity = SHEX_SEVERITY_WARNING;
  g_autofree char *line = shex_diagnostic_to_string(warning, NULL);
  if (monitor->warn)
    monitor->warn(line, monitor->warn_data);
  if (monitor->diagnose)
    monitor->diagnose(warning, monitor->diagnose_data);
}
