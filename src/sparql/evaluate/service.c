/* SERVICE: sends a group to an endpoint, and reads the rows of its reply. */
#include "sparql/endpoint/exchange.h"
#include "sparql/evaluate/evaluation.h"

/* `blanks` has the nodes of this reply, by label. */
static TermId cell_value(QueryRun *evaluation, const Cell *cell, GHashTable *blanks) {
  Calculator *calculator = &evaluation->calculator;
  Terms *terms = evaluation->data->terms;
  if (cell->kind == TERM_BLANK) {
    g_autofree char *stem = g_strdup_printf("bnodeid%u", ++calculator->blank_count);
    if (!g_hash_table_contains(blanks, cell->text))
      g_hash_table_insert(blanks, (gpointer)cell->text,
                          GUINT_TO_POINTER(make_blank(calculator, stem)->id));
    return GPOINTER_TO_UINT(g_hash_table_lookup(blanks, cell->text));
  }
  if (cell->kind == TERM_IRI)
    return terms_iri(terms, cell->text)->id;
  if (cell->kind != TERM_LITERAL) {
    calculator_fail(calculator, SHEX_CODE_UNSUPPORTED, "a SERVICE replied with a triple term");
    return NO_TERM;
  }
  const Term *qualifier = cell->language && *cell->language
                              ? terms_language(terms, cell->language, strlen(cell->language))
                          : cell->datatype ? terms_iri(terms, cell->datatype)
                                           : terms_get(terms, XSD_STRING);
  return terms_intern(terms, TERM_LITERAL, cell->text, cell->length, qualifier)->id;
}

static void add_rows(QueryRun *evaluation, VariableList columns, const Results *results,
                     Table *table) {
  g_autoptr(GHashTable) blanks = g_hash_table_new(g_str_hash, g_str_equal);
  for (size_t row = 0; row < results->rows; row++)
    memset(table_add_row(table), 0, table->width * sizeof(TermId));
  for (size_t i = 0; i < results->cells.count; i++) {
    const Cell *cell = &results->cells.items[i];
    for (size_t column = 0; column < columns.count; column++)
      if (g_str_equal(evaluation->query->variable_names.items[columns.items[column]],
                      cell->variable))
        table->cells.items[cell->row * table->width + column] =
            cell_value(evaluation, cell, blanks);
  }
}

/* Sets the results of `exchange`, or its error. */
static void ask_endpoint(const char *url, const char *query, Exchange *exchange) {
  g_autoptr(shex_endpoint_options) options = shex_endpoint_options_new();
  Connections *connections = connections_new(url, options, &exchange->error);
  if (!connections)
    return;
  GString *form = g_string_append_uri_escaped(g_string_new("query="), query, NULL, false);
  exchange->form = g_string_free(form, FALSE);
  connections_run(connections, exchange, 1);
  connections_unref(connections);
}

void call_service(QueryRun *evaluation, const Element *element, Table *table) {
  const char *url = query_constant(evaluation->query, element->target.constant)->text;
  if (!evaluation->options->allows_services) {
    calculator_fail(&evaluation->calculator, SHEX_CODE_UNSUPPORTED,
                    "SERVICE <%s> needs the network, which this query may not use", url);
    return;
  }
  g_auto(Exchange) exchange = {0};
  ask_endpoint(url, element->service_query, &exchange);
  if (!exchange.error)
    add_rows(evaluation, element->columns, &exchange.results, table);
  else if (element->silent)
    memset(table_add_row(table), 0, table->width * sizeof(TermId));
  else
    g_propagate_error(failure_of(evaluation), g_steal_pointer(&exchange.error));
}
