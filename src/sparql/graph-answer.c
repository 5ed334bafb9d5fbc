/* The whole answer to a query on a graph. */
#include "sparql/graph-answer.h"

#include "sparql/graph-query.h"

struct shex_answer {
  shex_query *query; /* whose settings may be gone */
  Table rows;
};

shex_answer *shex_sparql_query_graph(const shex_sparql *sparql, shex_graph *graph, const char *text,
                                     const char *base, GError **error) {
  g_return_val_if_fail(sparql && graph && text, NULL);
  g_autoptr(shex_answer) answer = g_new0(shex_answer, 1);
  answer->query = shex_query_new(sparql, graph, text, base, error);
  return answer->query &&
                 graph_query_answer(answer->query, (AnswerOptions){0}, &answer->rows, error)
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
  shex_query_free(answer->query);
  g_free(answer);
}

shex_answer_form shex_answer_get_form(const shex_answer *answer) {
  g_return_val_if_fail(answer, SHEX_ANSWER_SELECT);
  return shex_query_get_form(answer->query);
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
  return shex_query_get_column_name(answer->query, column);
}

size_t shex_answer_get_row_count(const shex_answer *answer) {
  g_return_val_if_fail(answer, 0);
  return answer->rows.count;
}

const shex_term *shex_answer_get_term(const shex_answer *answer, size_t row, size_t column) {
  g_return_val_if_fail(answer && row < answer->rows.count && column < answer->rows.width, NULL);
  return terms_get(graph_terms(answer->query->graph), table_row(&answer->rows, row)[column]);
}
