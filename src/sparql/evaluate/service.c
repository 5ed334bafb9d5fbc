/* Rows from an endpoint: those of SERVICE, or of a whole query on the endpoint's own graph. */
#include "sparql/endpoint/whole-answer.h"
#include "sparql/evaluate/evaluation.h"

/* `blanks` has the nodes of this reply, by label. */
static TermId cell_value(QueryRun *run, const Cell *cell, GHashTable *blanks) {
  Calculator *calculator = &run->calculator;
  Terms *terms = run->data->terms;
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

static void add_rows(QueryRun *run, VariableList columns, const Results *results, Table *table) {
  g_autoptr(GHashTable) blanks = g_hash_table_new(g_str_hash, g_str_equal);
  for (size_t row = 0; row < results->rows; row++)
    memset(table_add_row(table), 0, table->width * sizeof(TermId));
  for (size_t i = 0; results->rows && i < results->cells.count; i++) {
    const Cell *cell = &results->cells.items[i];
    for (size_t column = 0; column < columns.count; column++)
      if (g_str_equal(run->query->variable_names.items[columns.items[column]], cell->variable))
        table->cells.items[cell->row * table->width + column] = cell_value(run, cell, blanks);
  }
}

void call_service(QueryRun *run, const Element *element, const Term *endpoint, Table *table) {
  if (!endpoint || endpoint->kind != TERM_IRI) {
    calculator_fail(
        &run->calculator, SHEX_CODE_UNSUPPORTED,
        "SERVICE ?%s has no IRI here; bind the variable first, or give the endpoint's IRI",
        run->query->variable_names.items[element->target.variable]);
    return;
  }
  const char *url = endpoint->text;
  if (!run->options->allows_services) {
    g_autofree char *message =
        g_strdup_printf("SERVICE <%s> needs the network, which this query may not use", url);
    fail_advising(failure_of(run), SHEX_CODE_NETWORK_FORBIDDEN, NULL, message, "allow that with ",
                  "shex_sparql_set_allow_services");
    return;
  }
  g_auto(Exchange) exchange = {0};
  ask_service(url, element->service_query, graph_deadline(run->data->whole), &exchange);
  if (!exchange.error)
    add_rows(run, element->columns, &exchange.results, table);
  else if (element->silent && !error_is(exchange.error, SHEX_CODE_TIME_LIMIT))
    memset(table_add_row(table), 0, table->width * sizeof(TermId));
  else
    g_propagate_error(failure_of(run), g_steal_pointer(&exchange.error));
}

bool endpoint_can_answer(const Query *query, const Graph *graph) {
  for (size_t i = 0; i < query->predicates.count; i++)
    if (g_str_has_prefix(query_constant(query, query->predicates.items[i])->text, SHEX_NAMESPACE))
      return false;
  return graph_is_whole_endpoint(graph) && !query->extension_calls.count && !query->has_services &&
         (query->form == FORM_SELECT ||
          (query->form != FORM_DESCRIBE && !query->select.is_grouped));
}

static void append_graphs(GString *out, const Query *query, const char *clause, ConstantList iris) {
  for (size_t i = 0; i < iris.count; i++)
    append_term(g_string_append(out, clause), query_constant(query, iris.items[i]));
}

/* ASK and CONSTRUCT become a SELECT of their pattern, whose reply can be checked for a cut. */
static char *text_for_endpoint(const Query *query) {
  GString *text = g_string_new(NULL);
  append_prologue(text, query->names);
  g_string_append_printf(text, "\n%s", query->form == FORM_SELECT ? query->form_text : "SELECT *");
  if (query->form == FORM_SELECT)
    return g_string_free(text, FALSE);
  append_graphs(text, query, " FROM ", query->from);
  append_graphs(text, query, " FROM NAMED ", query->from_named);
  if (query->form == FORM_ASK)
    g_string_append_printf(text, " WHERE { { SELECT * WHERE %s\n} } LIMIT 1", query->where_text);
  else
    g_string_append_printf(text, " WHERE %s", query->where_text);
  return g_string_free(text, FALSE);
}

void receive_from_endpoint(QueryRun *run, RowReceiver *receiver) {
  const VariableList columns = run->query->select.projection;
  g_autofree char *text = text_for_endpoint(run->query);
  g_auto(Exchange) exchange = {0};
  g_auto(Table) rows = {.width = columns.count};
  ask_graph_endpoint(run->data->whole, text, &exchange);
  if (exchange.error)
    g_propagate_error(failure_of(run), g_steal_pointer(&exchange.error));
  else
    add_rows(run, columns, &exchange.results, &rows);
  for (size_t i = 0; i < rows.count; i++)
    if (!count_step(run) || !receiver->receive(receiver, table_row(&rows, i), failure_of(run)))
      return;
}
