/* A test suite for each report, and a test case for each pair. */
#include "core/base/escape.h"
#include "report/formats/formats.h"
#include "report/report.h"

static void append_attribute(GString *out, const char *name, const char *value) {
  g_string_append_printf(out, " %s=\"", name);
  append_xml(out, value);
  g_string_append_c(out, '"');
}

static void open_suite(GString *out, const char *file, size_t tests, size_t failures,
                       size_t errors) {
  append_attribute(g_string_append(out, "  <testsuite"), "name", file ? file : "shex");
  g_string_append_printf(out, " tests=\"%zu\" failures=\"%zu\" errors=\"%zu\">\n", tests, failures,
                         errors);
}

static void junit_open_report(GString *out, const shex_report *report, const char *file,
                              size_t rows) {
  size_t unexpected = 0;
  size_t undecided = 0;
  for (size_t i = 0; i < shex_report_get_count(report); i++) {
    unexpected += !shex_report_is_expected(report, i);
    undecided += shex_report_get_status(report, i) == SHEX_STATUS_UNDECIDED;
  }
  open_suite(out, file, rows, unexpected - undecided, undecided);
}

/* `element` is NULL for a case that has nothing to say. `message` may be NULL. */
static void append_case(GString *out, const char *class, const char *name, const char *element,
                        const char *message, const char *details) {
  append_attribute(g_string_append(out, "    <testcase"), "classname", class);
  append_attribute(out, "name", name);
  if (!element) {
    g_string_append(out, "/>\n");
    return;
  }
  g_string_append_printf(out, ">\n      <%s", element);
  if (message)
    append_attribute(out, "message", message);
  append_xml(g_string_append_c(out, '>'), details);
  g_string_append_printf(out, "</%s>\n    </testcase>\n", element);
}

static void junit_row(const ReportRow *row) {
  const shex_term *label = shex_report_get_label(row->report, row->index);
  g_autofree char *class = label ? shex_term_to_string(label) : g_strdup("START");
  g_autofree char *node = shex_term_to_string(shex_report_get_node(row->report, row->index));
  g_autofree char *graph = report_graph_name(row->report, row->index);
  g_autofree char *name = g_strconcat(node, graph ? " in " : NULL, graph, NULL);
  const bool undecided = shex_report_get_status(row->report, row->index) == SHEX_STATUS_UNDECIDED;
  if (shex_report_is_expected(row->report, row->index)) {
    g_autofree char *witness = row->witness ? shex_witness_to_string(row->witness) : NULL;
    append_case(row->out, class, name, witness ? "system-out" : NULL, NULL, witness);
  } else if (row->reason) {
    g_autofree char *details = shex_violation_to_string(row->reason);
    append_case(row->out, class, name, undecided ? "error" : "failure",
                shex_violation_get_message(row->reason), details);
  } else {
    g_autoptr(GString) message = g_string_new(NULL);
    append_conformance(message, row);
    append_case(row->out, class, name, "failure", message->str, message->str);
  }
}

#define CLOSE_SUITE "  </testsuite>\n"

static void junit_error(GString *out, const char *file, const char *message) {
  open_suite(out, file, 1, 0, 1);
  append_case(out, "input", file, "error", "the file could not be validated", message);
  g_string_append(out, CLOSE_SUITE);
}

const Format junit_format = {.opening =
                                 "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n",
                             .closing = "</testsuites>\n",
                             .has_reasons = true,
                             .row = junit_row,
                             .open_report = junit_open_report,
                             .close_report = CLOSE_SUITE,
                             .error = junit_error};
