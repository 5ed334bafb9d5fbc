/* Writes rasqal's results with our writers. Its own JSON is older than the standard. */
#include "redland/query/literal.h"
#include "sparql/results/writer.h"

/* A query of the same form and columns, which is all that a writer reads of one. */
static Query *query_like(rasqal_query_results *results, GError **error) {
  if (rasqal_query_results_is_boolean(results))
    return query_parse("ASK {}", NULL, NULL, error);
  const int width = rasqal_query_results_get_bindings_count(results);
  g_autoptr(GString) text = g_string_new(width > 0 ? "SELECT" : "SELECT *");
  for (int i = 0; i < width; i++)
    g_string_append_printf(text, " ?%s",
                           (const char *)rasqal_query_results_get_binding_name(results, i));
  return query_parse(g_string_append(text, " {}")->str, NULL, NULL, error);
}

static void read_rows(rasqal_query_results *results, Terms *terms, Table *rows) {
  for (; !rasqal_query_results_finished(results); rasqal_query_results_next(results)) {
    TermId *row = table_add_row(rows);
    for (size_t i = 0; i < rows->width; i++) {
      rasqal_literal *value = rasqal_query_results_get_binding_value(results, (int)i);
      row[i] = value ? terms_from_rasqal(terms, value)->id : NO_TERM;
    }
  }
}

bool shex_write_rasqal_results(rasqal_query_results *results, FILE *stream,
                               shex_results_format format, GError **error) {
  g_return_val_if_fail(results && stream && format < SHEX_RESULTS_TURTLE, false);
  g_return_val_if_fail(
      rasqal_query_results_is_boolean(results) || rasqal_query_results_is_bindings(results), false);
  g_autoptr(Query) query = query_like(results, error);
  if (!query)
    return false;
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_auto(Table) rows = {.width = answer_width(query)};
  if (query->form == FORM_SELECT)
    read_rows(results, graph_terms(graph), &rows);
  else if (rasqal_query_results_get_boolean(results) > 0)
    table_add_row(&rows);
  g_auto(ResultWriter) writer = {0};
  result_writer_init(&writer, format, query, graph, stream);
  return result_writer_finish(&writer, &rows, error);
}
