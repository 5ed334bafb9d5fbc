/* Queries on a shex_graph, whose answers do not pass through rasqal. */
#include "sparql/graph-answer.h"

#include "core/graph/filter.h"
#include "sparql/shex-functions.h"

struct shex_answer {
  Query *query;
  Graph *graph;
  Table rows;
};

shex_answer *shex_sparql_query_graph(const shex_sparql *sparql, shex_graph *graph, const char *text,
                                     const char *base, GError **error) {
  g_return_val_if_fail(sparql && graph && text, NULL);
  if (!graph_require_plain(graph, error))
    return NULL;
  const Names *names = graph_names(graph);
  g_autoptr(shex_answer) answer = g_new0(shex_answer, 1);
  answer->graph = shex_graph_ref(graph);
  answer->query = query_parse(text, base ? base : names_get_base(names), names, error);
  if (!answer->query)
    return NULL;
  g_autoptr(QueryData) data = query_data_new(graph);

  const AnswerOptions options = {.range = answer->query->select.range};
  return apply_dataset_clauses(answer->query, data, error) &&
                 answer_with_shex((ShexAnswerer){sparql, NULL}, answer->query, data, options,
                                  &answer->rows, error)
             ? g_steal_pointer(&answer)
             : NULL;
}

Table *answer_rows(shex_answer *answer) {
  return &answer->rows;
}

void shex_answer_free(shex_answer *answer) {
  if (!answer)
    return;
  table_clear(&answer->rows);
  query_free(answer->query);
  shex_graph_unref(answer->graph);
  g_free(answer);
}

shex_answer_form shex_answer_get_form(const shex_answer *answer) {
  g_return_val_if_fail(answer, SHEX_ANSWER_SELECT);
  const QueryForm form = answer->query->form;
  return form == FORM_SELECT ? SHEX_ANSWER_SELECT
         : form == FORM_ASK  ? SHEX_ANSWER_ASK
                             : SHEX_ANSWER_GRAPH;
}

bool shex_answer_get_boolean(const shex_answer *answer) {
  g_return_val_if_fail(answer, false);
  return answer->rows.count > 0;
}

size_t shex_answer_get_column_count(const shex_answer *answer) {
  g_return_val_if_fail(answer, 0);
  return answer->rows.width;
}

const char *shex_answer_get_column_name(const shex_answer *answer, size_t column) {
  g_return_val_if_fail(answer && column < answer->rows.width, NULL);
  return answer_column_name(answer->query, column);
}

size_t shex_answer_get_row_count(const shex_answer *answer) {
  g_return_val_if_fail(answer, 0);
  return answer->rows.count;
}

const shex_term *shex_answer_get_term(const shex_answer *answer, size_t row, size_t column) {
  g_return_val_if_fail(answer && row < answer->rows.count && column < answer->rows.width, NULL);
  return terms_get(graph_terms(answer->graph), table_row(&answer->rows, row)[column]);
}
