/* Written as it goes, so that a large report is never a tree in memory. */
#include "core/base/escape.h"
#include "report/formats/formats.h"
#include "report/report.h"

#include <inttypes.h>
#include <string.h>

/* A NULL value leaves the member out. */
static void append_member(GString *out, const char *name, const char *value) {
  if (!value)
    return;
  g_string_append(out, out->str[out->len - 1] == '{' ? "\"" : ", \"");
  append_quoted(g_string_append(g_string_append(out, name), "\": "), value, strlen(value));
}

static void append_term_member(GString *out, const char *name, const shex_term *term) {
  g_autofree char *text = term ? shex_term_to_string(term) : NULL;
  append_member(out, name, text);
}

static void append_shape(GString *out, const shex_term *label) {
  if (label)
    append_term_member(out, "shape", label);
  else
    append_member(out, "shape", "START");
}

static void append_place(GString *out, const char *name, const char *file, unsigned line,
                         unsigned column) {
  if (!file)
    return;
  g_string_append_printf(out, ", \"%s\": {", name);
  append_member(out, "file", file);
  if (line)
    g_string_append_printf(out, ", \"line\": %u", line);
  if (column)
    g_string_append_printf(out, ", \"column\": %u", column);
  g_string_append_c(out, '}');
}

static void append_counts(GString *out, const shex_violation *violation) {
  uint64_t found = 0;
  int64_t min = 0;
  int64_t max = 0;
  if (shex_violation_get_counts(violation, &found, &min, &max))
    g_string_append_printf(
        out, ", \"found\": %" PRIu64 ", \"expected\": {\"min\": %" PRId64 ", \"max\": %" PRId64 "}",
        found, min, max);
  if (shex_violation_get_alike_count(violation))
    g_string_append_printf(out, ", \"alike\": %zu", shex_violation_get_alike_count(violation));
  if (shex_violation_is_folded(violation))
    g_string_append(out, ", \"folded\": true");
}

static void append_causes(GString *out, const char *name, const shex_violation *violation);

static void append_violation(GString *out, const shex_violation *violation) {
  g_string_append_c(out, '{');
  append_member(out, "kind", shex_violation_kind_to_string(shex_violation_get_kind(violation)));
  append_member(out, "message", shex_violation_get_message(violation));
  append_term_member(out, "node", shex_violation_get_node(violation));
  append_term_member(out, "predicate", shex_violation_get_predicate(violation));
  append_term_member(out, "value", shex_violation_get_value(violation));
  if (shex_violation_is_inverse(violation))
    g_string_append(out, ", \"inverse\": true");
  append_shape(out, shex_violation_get_shape(violation));
  append_counts(out, violation);
  append_member(out, "note", shex_violation_get_note(violation));
  unsigned line = 0;
  unsigned column = 0;
  const char *file = shex_violation_get_location(violation, &line, &column);
  append_place(out, "location", file, line, column);
  file = shex_violation_get_data_location(violation, &line);
  append_place(out, "dataLocation", file, line, 0);
  append_causes(out, "causes", violation);
  g_string_append_c(out, '}');
}

static void append_causes(GString *out, const char *name, const shex_violation *violation) {
  g_string_append_printf(out, ", \"%s\": [", name);
  for (size_t i = 0; i < shex_violation_get_cause_count(violation); i++)
    append_violation(g_string_append(out, i ? ", " : ""), shex_violation_get_cause(violation, i));
  g_string_append_c(out, ']');
}

static void append_match(GString *out, const shex_division *division, size_t number,
                         const shex_triple_match *match) {
  g_autofree char *constraint = shex_triple_match_get_constraint(match);
  g_string_append_c(out, '{');
  append_term_member(out, "subject", shex_triple_match_get_subject(match));
  append_term_member(out, "predicate", shex_triple_match_get_predicate(match));
  append_term_member(out, "object", shex_triple_match_get_object(match));
  if (shex_triple_match_is_inverse(match))
    g_string_append(out, ", \"inverse\": true");
  append_member(out, "fate", shex_triple_fate_to_string(shex_triple_match_get_fate(match)));
  append_member(out, "constraint", constraint);
  append_shape(out, shex_division_get_shape(division));
  append_term_member(out, "ancestor", shex_triple_match_get_ancestor(match));
  append_term_member(out, "restrictionOf", shex_division_get_restricted(division));
  g_string_append_printf(out, ", \"division\": %zu", number);
  unsigned line = 0;
  unsigned column = 0;
  const char *file = shex_triple_match_get_location(match, &line, &column);
  append_place(out, "location", file, line, column);
  file = shex_triple_match_get_data_location(match, &line);
  append_place(out, "dataLocation", file, line, 0);
  g_string_append_c(out, '}');
}

static void append_matches(GString *out, const shex_witness *witness) {
  const char *separator = "";
  g_string_append(out, ", \"matches\": [");
  for (size_t i = 0; i < shex_witness_get_division_count(witness); i++) {
    const shex_division *division = shex_witness_get_division(witness, i);
    for (size_t j = 0; j < shex_division_get_match_count(division); j++) {
      append_match(g_string_append(out, separator), division, i,
                   shex_division_get_match(division, j));
      separator = ", ";
    }
  }
  g_string_append_c(out, ']');
}

static void json_row(const ReportRow *row) {
  GString *out = g_string_append(row->out, ",\n  {");
  append_term_member(out, "node", shex_report_get_node(row->report, row->index));
  append_shape(out, shex_report_get_label(row->report, row->index));
  append_member(out, "status",
                shex_status_to_string(shex_report_get_status(row->report, row->index)));
  append_member(out, "file", row->file);
  g_autofree char *graph = report_graph_name(row->report, row->index);
  append_member(out, "graph", graph);
  append_term_member(out, "descendant", shex_report_get_descendant(row->report, row->index));
  if (row->reason) {
    g_autofree char *reason = shex_violation_to_string(row->reason);
    append_member(out, "reason", reason);
    append_causes(out, "violations", row->reason);
  }
  if (row->witness)
    append_matches(out, row->witness);
  g_string_append_c(out, '}');
}

const Format json_format = {
    .opening = "[\n", .closing = "\n]\n", .has_commas = true, .has_reasons = true, .row = json_row};
