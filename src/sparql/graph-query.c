#include "sparql/graph-query.h"

#include "core/compile/goals.h"
#include "core/graph/filter.h"
#include "net/file-stream.h"
#include "read/settings.h"
#include "sparql/results/writer.h"

static shex_query *query_new(const shex_sparql *sparql, Graph *graph, Text *text, const char *base,
                             GError **error) {
  if (!text || !text_read_all(text, error))
    return NULL;
  g_autoptr(Names) names = names_new(NULL);
  names_merge(names, graph_names(graph));
  if (sparql->schema)
    names_merge(names, schema_names(sparql->schema));
  base = base ? base : text->iri ? text->iri : names_get_base(graph_names(graph));
  Query *parsed = query_parse_text(text, base, names, error);
  if (!parsed)
    return NULL;
  shex_query *query = g_new(shex_query, 1);
  *query = (shex_query){sparql, shex_graph_ref(graph), parsed};
  return query;
}

shex_query *shex_query_new(const shex_sparql *sparql, shex_graph *graph, const char *text,
                           const char *base, GError **error) {
  g_return_val_if_fail(sparql && graph && text, NULL);
  g_autoptr(Text) copy = text_new(text, -1, "query", error);
  return query_new(sparql, graph, copy, base, error);
}

shex_query *shex_query_new_from_file(const shex_sparql *sparql, shex_graph *graph, const char *path,
                                     const char *base, GError **error) {
  g_return_val_if_fail(sparql && graph && path, NULL);
  g_autoptr(Text) text = text_open(path, error);
  return query_new(sparql, graph, text, base, error);
}

void shex_query_free(shex_query *query) {
  if (!query)
    return;
  query_free(query->parsed);
  shex_graph_unref(query->graph);
  g_free(query);
}

shex_answer_form shex_query_get_form(const shex_query *query) {
  g_return_val_if_fail(query, SHEX_ANSWER_SELECT);
  const QueryForm form = query->parsed->form;
  return form == FORM_SELECT ? SHEX_ANSWER_SELECT
         : form == FORM_ASK  ? SHEX_ANSWER_ASK
                             : SHEX_ANSWER_GRAPH;
}

size_t shex_query_get_column_count(const shex_query *query) {
  g_return_val_if_fail(query, 0);
  return answer_width(query->parsed);
}

const char *shex_query_get_column_name(const shex_query *query, size_t column) {
  g_return_val_if_fail(query && column < answer_width(query->parsed), NULL);
  return answer_column_name(query->parsed, column);
}

static bool read_document(Graph *graph, const char *iri, GError **error) {
  g_autoptr(shex_graph) document = shex_graph_new();
  g_autofree char *path = g_filename_from_uri(iri, NULL, NULL);
  graph_set_supervision(document, graph_get_supervision(graph));
  shex_graph_set_loader(document, read_settings_of(graph)->loader);
  return shex_graph_read_file(document, path ? path : iri, NULL, path ? iri : NULL, error) &&
         graph_add_as_named(graph, document, terms_iri(graph_terms(graph), iri)->id, error);
}

bool shex_query_read_dataset(shex_query *query, GError **error) {
  g_return_val_if_fail(query && !graph_source(query->graph), false);
  const ConstantList lists[] = {query->parsed->from, query->parsed->from_named};
  g_auto(RowSet) seen = {.rows.width = 1};
  for (size_t list = 0; list < G_N_ELEMENTS(lists); list++)
    for (size_t i = 0; i < lists[list].count; i++)
      if (row_set_add(&seen, &lists[list].items[i]) &&
          !read_document(query->graph, query_constant(query->parsed, lists[list].items[i])->text,
                         error))
        return false;
  return true;
}

bool graph_query_answer(const shex_query *query, AnswerOptions options, Table *answer,
                        GError **error) {
  if (!graph_require_plain(query->graph, error))
    return false;
  g_autoptr(QueryData) data = query_data_new(query->graph);
  options.range = query->parsed->select.range;
  options.allows_services = query->settings->allows_services;
  options.asks_endpoint = endpoint_can_answer(query->parsed, query->graph);
  return (options.asks_endpoint || apply_dataset_clauses(query->parsed, data, error)) &&
         answer_with_shex((ShexAnswerer){query->settings, NULL}, query->parsed, data, options,
                          answer, error);
}

typedef struct {
  RowReceiver receiver;
  const Terms *terms;
  size_t width;
  const Term **row;
  shex_row_func func;
  void *user_data;
} RowPasser;

static bool pass_row(RowReceiver *receiver, const TermId *ids, GError **error) {
  const RowPasser *passer = (RowPasser *)receiver;
  for (size_t i = 0; i < passer->width; i++)
    passer->row[i] = terms_get(passer->terms, ids[i]);
  return passer->func(passer->row, passer->user_data, error);
}

static bool run_query(shex_query *query, shex_row_func func, void *user_data, GString *plans,
                      GError **error) {
  const size_t width = answer_width(query->parsed);
  g_autofree const Term **row = g_new0(const Term *, width + 1);
  RowPasser passer = {{pass_row}, graph_terms(query->graph), width, row, func, user_data};
  g_auto(Table) unused = {0};
  return graph_query_answer(query, (AnswerOptions){.receiver = &passer.receiver, .plans = plans},
                            &unused, error);
}

bool shex_query_run(shex_query *query, shex_row_func func, void *user_data, GError **error) {
  g_return_val_if_fail(query && func, false);
  return run_query(query, func, user_data, NULL, error);
}

static bool ignore_row(const Term *const *row G_GNUC_UNUSED, void *user_data G_GNUC_UNUSED,
                       GError **error G_GNUC_UNUSED) {
  return true;
}

char *shex_query_explain(shex_query *query, GError **error) {
  g_return_val_if_fail(query, NULL);
  GString *plans = g_string_new(NULL);
  run_query(query, ignore_row, NULL, plans, error);
  return g_string_free(plans, plans->len == 0);
}

bool shex_query_write(shex_query *query, FILE *stream, shex_results_format format,
                      shex_results_delivery delivery, GError **error) {
  g_return_val_if_fail(query && stream && format <= SHEX_RESULTS_RDFXML, false);
  if (format >= SHEX_RESULTS_TURTLE && shex_query_get_form(query) != SHEX_ANSWER_GRAPH)
    return fail(error, SHEX_CODE_UNSUPPORTED,
                "only CONSTRUCT and DESCRIBE give RDF; ask for a table, CSV, TSV, JSON or XML");
  g_auto(ResultWriter) writer = {0};
  result_writer_init(&writer, format, query->parsed, query->graph, stream);
  const bool streams = delivery == SHEX_RESULTS_STREAMED && format != SHEX_RESULTS_TABLE;
  g_auto(Table) rows = {0};
  return graph_query_answer(query, (AnswerOptions){.receiver = streams ? &writer.receiver : NULL},
                            &rows, error) &&
         result_writer_finish(&writer, &rows, error);
}
