/* The formats of one line a pair: text, TSV and the compact shape map. */
#include "core/base/escape.h"
#include "report/formats/formats.h"
#include "report/report.h"

#include <string.h>

#define GREEN "\033[32m"
#define RED "\033[1;31m"
#define YELLOW "\033[1;33m"
#define PLAIN "\033[0m"

void append_report_term(GString *out, const shex_report *report, const shex_term *term) {
  const shex_validator *validator = report_validator(report);
  if (term)
    append_display_term(out, schema_names(validator_schema(validator)),
                        graph_names(validator_graph(validator)), term);
  else
    g_string_append(out, "START");
}

void append_origin(GString *out, const shex_report *report, size_t index, const char *file) {
  if (file) {
    append_field(out, file);
    g_string_append(out, ": ");
  }
  if (!shex_report_has_graphs(report))
    return;
  const Term *graph = shex_report_get_graph(report, index);
  if (graph)
    append_report_term(g_string_append(out, "graph "), report, graph);
  g_string_append(out, graph ? ": " : "default graph: ");
}

/* Appends a pair's label in N-Triples syntax, or START. */
static void append_row_label(const ReportRow *row) {
  const Term *label = shex_report_get_label(row->report, row->index);
  LastLabel *last = row->last_label;
  if (label && label != last->term)
    append_term(g_string_truncate(last->text, 0), last->term = label);
  if (label)
    g_string_append_len(row->out, last->text->str, (gssize)last->text->len);
  else
    g_string_append(row->out, "START");
}

void append_conformance(GString *out, const ReportRow *row) {
  const Term *descendant = shex_report_get_descendant(row->report, row->index);
  const Term *node = shex_report_get_node(row->report, row->index);
  append_report_term(out, row->report, node);
  append_report_term(g_string_append(out, " conforms to "), row->report,
                     shex_report_get_label(row->report, row->index));
  if (descendant)
    append_report_term(g_string_append(out, " as "), row->report, descendant);
  /* A misspelt node satisfies any shape that requires nothing. */
  if (node->kind != TERM_LITERAL &&
      graph_lacks(validator_graph(report_validator(row->report)), node))
    g_string_append(out, " (it is not in the data)");
  if (!shex_report_is_expected(row->report, row->index))
    g_string_append(out, ", but was expected not to");
}

static const char *colour_of(const ReportRow *row) {
  if (shex_report_is_expected(row->report, row->index))
    return GREEN;
  return shex_report_get_status(row->report, row->index) == SHEX_STATUS_UNDECIDED ? YELLOW : RED;
}

static void text_row(const ReportRow *row) {
  GString *out = row->out;
  const bool expected = shex_report_is_expected(row->report, row->index);
  g_autofree char *reason = row->reason && !expected ? shex_violation_to_string(row->reason) : NULL;
  append_origin(out, row->report, row->index, row->file);
  g_string_append(out, row->colour ? colour_of(row) : "");
  if (row->reason)
    g_string_append(g_string_append(out, shex_violation_get_message(row->reason)),
                    expected ? ", as expected" : "");
  else
    append_conformance(out, row);
  g_string_append(out, row->colour ? PLAIN : "");
  g_string_append(out, reason ? reason + strlen(shex_violation_get_message(row->reason)) : "");
  g_autofree char *witness = row->witness ? shex_witness_to_string(row->witness) : NULL;
  g_string_append(out, witness ? witness + strcspn(witness, "\n") : "");
  g_string_append_c(out, '\n');
}

static void tsv_row(const ReportRow *row) {
  GString *out = row->out;
  append_term(out, shex_report_get_node(row->report, row->index));
  g_string_append_c(out, '\t');
  append_row_label(row);
  g_string_append(g_string_append_c(out, '\t'),
                  shex_status_to_string(shex_report_get_status(row->report, row->index)));
  if (row->file)
    append_field(g_string_append_c(out, '\t'), row->file);
  g_autofree char *graph = report_graph_name(row->report, row->index);
  if (graph)
    g_string_append(g_string_append_c(out, '\t'), graph);
  g_string_append_c(out, '\n');
}

static void shapemap_row(const ReportRow *row) {
  GString *out = g_string_append(row->out, ",\n");
  const shex_status status = shex_report_get_status(row->report, row->index);
  if (row->file) {
    append_field(g_string_append(out, "# "), row->file);
    g_string_append_c(out, '\n');
  }
  g_autofree char *graph = report_graph_name(row->report, row->index);
  if (graph)
    g_string_append_printf(out, "# graph %s\n", graph);
  append_term(out, shex_report_get_node(row->report, row->index));
  g_string_append_c(out, '@');
  if (status != SHEX_STATUS_CONFORMANT)
    g_string_append_c(out, status == SHEX_STATUS_UNDECIDED ? '?' : '!');
  append_row_label(row);
}

static void text_totals(GString *out, const Totals *totals) {
  append_summary(out, totals->summary);
  append_largest_causes(out, totals->causes);
}

const Format text_format = {.opening = "",
                            .closing = "",
                            .has_reasons = true,
                            .totals = TOTALS_LARGEST_CAUSES,
                            .row = text_row,
                            .append_totals = text_totals};
const Format tsv_format = {.opening = "", .closing = "", .row = tsv_row};
const Format shapemap_format = {
    .opening = "", .closing = "\n", .has_commas = true, .row = shapemap_row};
