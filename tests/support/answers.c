#include "answers.h"

#include "redland/cleanup.h"
#include "redland/node.h"
#include "redland/query/literal.h"

int compare_strings(const void *a, const void *b) {
  return strcmp(*(char *const *)a, *(char *const *)b);
}

static GPtrArray *new_strings(void) {
  return g_ptr_array_new_with_free_func(g_free);
}

char *answer_cell(const char *name, const Term *term) {
  GString *cell = g_string_append_c(g_string_new(name), '=');
  append_term(cell, term);
  return g_string_free(cell, FALSE);
}

char *answer_row(GPtrArray *cells) {
  g_ptr_array_sort(cells, compare_strings);
  g_ptr_array_set_free_func(cells, g_free);
  g_ptr_array_add(cells, NULL);
  char *row = g_strjoinv("\t", (char **)cells->pdata);
  g_ptr_array_unref(cells);
  return row;
}

char *answer_triple(const Term *subject, const Term *predicate, const Term *object) {
  GPtrArray *cells = new_strings();
  g_ptr_array_add(cells, answer_cell("s", subject));
  g_ptr_array_add(cells, answer_cell("p", predicate));
  g_ptr_array_add(cells, answer_cell("o", object));
  return answer_row(cells);
}

static char *statement_line(Terms *terms, const raptor_statement *statement) {
  return answer_triple(terms_from_node(terms, statement->subject),
                       terms_from_node(terms, statement->predicate),
                       terms_from_node(terms, statement->object));
}

GPtrArray *rasqal_answer_lines(rasqal_query_results *results) {
  GPtrArray *lines = new_strings();
  g_autoptr(Terms) terms = terms_new();
  if (rasqal_query_results_is_boolean(results))
    g_ptr_array_add(lines, g_strdup(rasqal_query_results_get_boolean(results) ? "true" : "false"));
  for (const raptor_statement *triple; (triple = rasqal_query_results_get_triple(results));
       rasqal_query_results_next_triple(results))
    g_ptr_array_add(lines, statement_line(terms, triple));
  for (; !rasqal_query_results_finished(results); rasqal_query_results_next(results)) {
    GPtrArray *cells = new_strings();
    for (int i = 0; i < rasqal_query_results_get_bindings_count(results); i++) {
      rasqal_literal *value = rasqal_query_results_get_binding_value(results, i);
      const char *name = (const char *)rasqal_query_results_get_binding_name(results, i);
      if (value)
        g_ptr_array_add(cells, answer_cell(name, terms_from_rasqal(terms, value)));
    }
    g_ptr_array_add(lines, answer_row(cells));
  }
  return lines;
}

GPtrArray *librdf_answer_lines(librdf_query_results *results) {
  GPtrArray *lines = new_strings();
  g_autoptr(Terms) terms = terms_new();
  if (librdf_query_results_is_boolean(results))
    g_ptr_array_add(lines, g_strdup(librdf_query_results_get_boolean(results) ? "true" : "false"));
  g_autoptr(librdf_stream) triples =
      librdf_query_results_is_graph(results) ? librdf_query_results_as_stream(results) : NULL;
  for (; triples && !librdf_stream_end(triples); librdf_stream_next(triples))
    g_ptr_array_add(lines, statement_line(terms, librdf_stream_get_object(triples)));
  for (; !librdf_query_results_finished(results); librdf_query_results_next(results)) {
    GPtrArray *cells = new_strings();
    for (int i = 0; i < librdf_query_results_get_bindings_count(results); i++) {
      g_autoptr(librdf_node) value = librdf_query_results_get_binding_value(results, i);
      if (value)
        g_ptr_array_add(cells, answer_cell(librdf_query_results_get_binding_name(results, i),
                                           terms_from_node(terms, value)));
    }
    g_ptr_array_add(lines, answer_row(cells));
  }
  return lines;
}
