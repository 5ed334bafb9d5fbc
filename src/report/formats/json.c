/* The report as JSON, one pair to a line. */
#include "core/syntax/json-writer.h"
#include "report/formats/formats.h"
#include "report/report.h"

static void write_term_member(JsonWriter *out, const char *name, const shex_term *term) {
  g_autofree char *text = term ? shex_term_to_string(term) : NULL;
  json_write_member(out, name, text);
}

static void write_shape(JsonWriter *out, const shex_term *label) {
  if (label)
    write_term_member(out, "shape", label);
  else
    json_write_member(out, "shape", "START");
}

static void write_count(JsonWriter *out, const char *name, int64_t count) {
  json_write_integer(json_write_key(out, name), count);
}

static void write_flag(JsonWriter *out, const char *name, bool is_set) {
  if (is_set)
    json_write_bare(json_write_key(out, name), "true");
}

static void write_place(JsonWriter *out, const char *name, const char *file, unsigned line,
                        unsigned column) {
  if (!file)
    return;
  json_write_open(json_write_key(out, name), '{');
  json_write_member(out, "file", file);
  if (line)
    write_count(out, "line", line);
  if (column)
    write_count(out, "column", column);
  json_write_close(out, '}');
}

static void write_counts(JsonWriter *out, const shex_violation *violation) {
  uint64_t found = 0;
  int64_t min = 0;
  int64_t max = 0;
  if (shex_violation_get_counts(violation, &found, &min, &max)) {
    write_count(out, "found", (int64_t)found);
    json_write_open(json_write_key(out, "expected"), '{');
    write_count(out, "min", min);
    write_count(out, "max", max);
    json_write_close(out, '}');
  }
  if (shex_violation_get_alike_count(violation))
    write_count(out, "alike", (int64_t)shex_violation_get_alike_count(violation));
  write_flag(out, "folded", shex_violation_is_folded(violation));
}

static void write_causes(JsonWriter *out, const char *name, const shex_violation *violation);

static void write_violation(JsonWriter *out, const shex_violation *violation) {
  json_write_open(out, '{');
  json_write_member(out, "kind", shex_violation_kind_to_string(shex_violation_get_kind(violation)));
  json_write_member(out, "message", shex_violation_get_message(violation));
  write_term_member(out, "node", shex_violation_get_node(violation));
  write_term_member(out, "predicate", shex_violation_get_predicate(violation));
  write_term_member(out, "value", shex_violation_get_value(violation));
  write_flag(out, "inverse", shex_violation_is_inverse(violation));
  write_shape(out, shex_violation_get_shape(violation));
  write_counts(out, violation);
  json_write_member(out, "note", shex_violation_get_note(violation));
  unsigned line = 0;
  unsigned column = 0;
  const char *file = shex_violation_get_location(violation, &line, &column);
  write_place(out, "location", file, line, column);
  file = shex_violation_get_data_location(violation, &line);
  write_place(out, "dataLocation", file, line, 0);
  write_causes(out, "causes", violation);
  json_write_close(out, '}');
}

static void write_causes(JsonWriter *out, const char *name, const shex_violation *violation) {
  json_write_open(json_write_key(out, name), '[');
  for (size_t i = 0; i < shex_violation_get_cause_count(violation); i++)
    write_violation(out, shex_violation_get_cause(violation, i));
  json_write_close(out, ']');
}

static void write_match(JsonWriter *out, const shex_division *division, size_t number,
                        const shex_triple_match *match) {
  g_autofree char *constraint = shex_triple_match_get_constraint(match);
  json_write_open(out, '{');
  write_term_member(out, "subject", shex_triple_match_get_subject(match));
  write_term_member(out, "predicate", shex_triple_match_get_predicate(match));
  write_term_member(out, "object", shex_triple_match_get_object(match));
  write_flag(out, "inverse", shex_triple_match_is_inverse(match));
  json_write_member(out, "fate", shex_triple_fate_to_string(shex_triple_match_get_fate(match)));
  json_write_member(out, "constraint", constraint);
  write_shape(out, shex_division_get_shape(division));
  write_term_member(out, "ancestor", shex_triple_match_get_ancestor(match));
  write_term_member(out, "restrictionOf", shex_division_get_restricted(division));
  write_count(out, "division", (int64_t)number);
  unsigned line = 0;
  unsigned column = 0;
  const char *file = shex_triple_match_get_location(match, &line, &column);
  write_place(out, "location", file, line, column);
  file = shex_triple_match_get_data_location(match, &line);
  write_place(out, "dataLocation", file, line, 0);
  json_write_close(out, '}');
}

static void write_matches(JsonWriter *out, const shex_witness *witness) {
  json_write_open(json_write_key(out, "matches"), '[');
  for (size_t i = 0; i < shex_witness_get_division_count(witness); i++) {
    const shex_division *division = shex_witness_get_division(witness, i);
    for (size_t j = 0; j < shex_division_get_match_count(division); j++)
      write_match(out, division, i, shex_division_get_match(division, j));
  }
  json_write_close(out, ']');
}

static void json_row(const ReportRow *row) {
  JsonWriter *out = &(JsonWriter){.out = g_string_append(row->out, ",\n  ")};
  json_write_open(out, '{');
  write_term_member(out, "node", shex_report_get_node(row->report, row->index));
  write_shape(out, shex_report_get_label(row->report, row->index));
  json_write_member(out, "status",
                    shex_status_to_string(shex_report_get_status(row->report, row->index)));
  json_write_member(out, "file", row->file);
  g_autofree char *graph = report_graph_name(row->report, row->index);
  json_write_member(out, "graph", graph);
  write_term_member(out, "descendant", shex_report_get_descendant(row->report, row->index));
  if (row->reason) {
    g_autofree char *reason = shex_violation_to_string(row->reason);
    json_write_member(out, "reason", reason);
    write_causes(out, "violations", row->reason);
  }
  if (row->witness)
    write_matches(out, row->witness);
  json_write_close(out, '}');
}

const Format json_format = {
    .opening = "[\n", .closing = "\n]\n", .has_commas = true, .has_reasons = true, .row = json_row};
