/* The W3C's SPARQL 1.1 query tests, run as a query with our names is. */
#include "redland/cleanup.h"
#include "redland/query/routes.h"
#include "sparql/results/results.h"
#include "support/answers.h"
#include "support/support.h"

#include <redland-shex/shex.h>
#include <stdlib.h>

#define PREFIXES                                                                                   \
  "PREFIX mf: <http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#> "                        \
  "PREFIX qt: <http://www.w3.org/2001/sw/DataAccess/tests/test-query#> "                           \
  "PREFIX rs: <http://www.w3.org/2001/sw/DataAccess/tests/result-set#> "

static const char *const FOLDERS[] = {
    "aggregates",         "bind",     "bindings",      "construct", "exists", "grouping",
    "project-expression", "negation", "property-path", "subquery"};

enum { EVALUATION_TESTS = 144, SYNTAX_TESTS = 9 };

static Graph *manifests;
static Table evaluation_tests, syntax_tests;

static Table select_from(Graph *graph, const char *text) {
  g_autoptr(Query) query = query_parse(text, NULL, NULL, NULL);
  g_autoptr(QueryData) data = query_data_new(graph);
  Table rows = {0};
  if (!query ||
      !query_answer(query, data, &(AnswerOptions){.range = query->select.range}, &rows, NULL))
    g_error("cannot run %s", text);
  return rows;
}

static const char *cell_text(const Table *table, int row, size_t column) {
  return terms_get(graph_terms(manifests), table_row(table, (size_t)row)[column])->text;
}

static char *read_iri(const char *iri) {
  g_autofree char *path = g_filename_from_uri(iri, NULL, NULL);
  return read_file(path);
}

static void add_data(rasqal_world *world, rasqal_query *query, const char *iris, bool named) {
  g_auto(GStrv) list = g_strsplit(iris, " ", -1);
  for (char **iri = list; *iri; iri++) {
    g_autoptr(raptor_uri) uri =
        raptor_new_uri(rasqal_world_get_raptor(world), (unsigned char *)*iri);
    const unsigned flags = named ? RASQAL_DATA_GRAPH_NAMED : RASQAL_DATA_GRAPH_BACKGROUND;
    if (**iri)
      rasqal_query_add_data_graph(
          query,
          rasqal_new_data_graph_from_uri(world, uri, named ? uri : NULL, flags, NULL, NULL, NULL));
  }
}

static const Term *cell_term(Terms *terms, const Cell *cell) {
  const Term *qualifier = cell->kind != TERM_LITERAL ? NULL
                          : cell->language
                              ? terms_language(terms, cell->language, strlen(cell->language))
                          : cell->datatype ? terms_iri(terms, cell->datatype)
                                           : terms_get(terms, XSD_STRING);
  return terms_intern(terms, cell->kind, cell->text, cell->length, qualifier);
}

static void add_expected_rows(const char *iri, GPtrArray *lines) {
  g_autofree char *text = read_iri(iri);
  if (strstr(text, "<boolean>")) {
    g_ptr_array_add(lines, g_strdup(strstr(text, "<boolean>true") ? "true" : "false"));
    return;
  }
  g_autoptr(GString) document = g_string_new(text);
  g_auto(Results) results = {0};
  ck_assert(
      (g_str_has_suffix(iri, ".srx") ? results_read_xml : results_read_json)(&results, document));
  g_autoptr(Terms) terms = terms_new();
  for (size_t row = 0; row < results.rows; row++) {
    GPtrArray *cells = g_ptr_array_new();
    for (size_t i = 0; i < results.cells.count; i++) {
      const Cell *cell = &results.cells.items[i];
      if (cell->row == row)
        g_ptr_array_add(cells, answer_cell(cell->variable, cell_term(terms, cell)));
    }
    g_ptr_array_add(lines, answer_row(cells));
  }
}

static void add_result_set(Graph *graph, GPtrArray *lines) {
  g_auto(Table) cells =
      select_from(graph, PREFIXES "SELECT ?row ?name ?value { ?row rs:binding [ rs:variable ?name "
                                  "; rs:value ?value ] } ORDER BY ?row");
  const Terms *terms = graph_terms(graph);
  for (size_t i = 0; i < cells.count;) {
    GPtrArray *row = g_ptr_array_new();
    for (const TermId first = *table_row(&cells, i);
         i < cells.count && *table_row(&cells, i) == first; i++)
      g_ptr_array_add(row, answer_cell(terms_get(terms, table_row(&cells, i)[1])->text,
                                       terms_get(terms, table_row(&cells, i)[2])));
    g_ptr_array_add(lines, answer_row(row));
  }
}

/* The file has the triples of a graph, or describes rows. */
static void add_expected_triples(const char *iri, GPtrArray *lines) {
  g_autofree char *path = g_filename_from_uri(iri, NULL, NULL);
  g_autoptr(shex_graph) graph = shex_graph_new();
  ck_assert(shex_graph_read_file(graph, path, NULL, NULL, NULL));
  add_result_set(graph, lines);
  DataQuads quads = {0};
  ck_assert(lines->len || graph_quads(graph, &quads, NULL));
  const Terms *terms = graph_terms(graph);
  for (size_t i = 0; i < quads.count; i++)
    g_ptr_array_add(lines, answer_triple(terms_get(terms, quads.items[i].subject),
                                         terms_get(terms, quads.items[i].predicate),
                                         terms_get(terms, quads.items[i].object)));
  vector_clear(&quads);
}

/* The suite spells computed numbers in many ways. */
static gboolean respell_number(const GMatchInfo *match, GString *out, gpointer data G_GNUC_UNUSED) {
  g_autofree char *text = g_match_info_fetch(match, 1);
  g_autofree char *datatype = g_match_info_fetch(match, 2);
  g_string_append_printf(out, "%.13g %s", g_ascii_strtod(text, NULL), datatype);
  return FALSE;
}

/* A blank node is known by how often it occurs. */
static gboolean respell_blank(const GMatchInfo *match, GString *out, gpointer data G_GNUC_UNUSED) {
  g_autofree char *label = g_match_info_fetch(match, 0);
  unsigned count = 0;
  for (const char *at = g_match_info_get_string(match); (at = strstr(at, label)); at++)
    count += g_ascii_isspace(at[strlen(label)]);
  g_string_append_printf(out, "_:%u", count);
  return FALSE;
}

static char *comparable_text(GPtrArray *lines, bool keeps_order) {
  g_autoptr(GRegex) number =
      g_regex_new("\"([^\"]*)\"\\^\\^<" XSD_NAMESPACE "(decimal|double|float)>", 0, 0, NULL);
  g_autoptr(GRegex) blank = g_regex_new("(?<==)_:\\S+", 0, 0, NULL);
  g_autoptr(GString) all = g_string_new(NULL);
  for (guint i = 0; i < lines->len; i++)
    g_string_append_printf(all, "%s\n", (const char *)g_ptr_array_index(lines, i));
  g_autofree char *numbers =
      g_regex_replace_eval(number, all->str, -1, 0, 0, respell_number, NULL, NULL);
  g_autofree char *blanks =
      g_regex_replace_eval(blank, numbers, -1, 0, 0, respell_blank, NULL, NULL);
  g_auto(GStrv) respelt = g_strsplit(blanks, "\n", -1);
  if (!keeps_order)
    qsort((void *)respelt, g_strv_length(respelt), sizeof *respelt, compare_strings);
  return g_strjoinv("\n", respelt);
}

enum { QUERY, RESULT, DATA, NAMED_DATA };

START_TEST(gives_the_expected_results) {
  const char *iri = cell_text(&evaluation_tests, _i, QUERY);
  g_autofree char *text = read_iri(iri);
  g_autoptr(rasqal_world) world = rasqal_new_world();
  g_autoptr(rasqal_query) query = rasqal_new_query(world, "sparql", NULL);
  g_autoptr(raptor_uri) base =
      raptor_new_uri(rasqal_world_get_raptor(world), (const unsigned char *)iri);
  g_autoptr(GError) error = NULL;
  ck_assert_msg(prepare_carrier(query, text, base, &error), "%s: %s", iri, error->message);
  add_data(world, query, cell_text(&evaluation_tests, _i, DATA), false);
  add_data(world, query, cell_text(&evaluation_tests, _i, NAMED_DATA), true);
  g_autoptr(shex_sparql) sparql = shex_sparql_new(NULL);
  g_autoptr(rasqal_query_results) results = shex_sparql_execute(sparql, query, &error);
  ck_assert_msg(results, "%s: %s", iri, error->message);

  const char *result = cell_text(&evaluation_tests, _i, RESULT);
  g_autoptr(GPtrArray) expected_lines = g_ptr_array_new_with_free_func(g_free);
  (g_str_has_suffix(result, ".ttl") ? add_expected_triples : add_expected_rows)(result,
                                                                                expected_lines);
  g_autoptr(Query) parsed = query_parse(text, iri, NULL, NULL);
  const bool keeps_order = parsed->form == FORM_SELECT && parsed->select.order.count;
  g_autoptr(GPtrArray) lines = rasqal_answer_lines(results);
  g_autofree char *found = comparable_text(lines, keeps_order);
  g_autofree char *expected = comparable_text(expected_lines, keeps_order);
  ck_assert_msg(g_str_equal(found, expected), "%s gave\n%.1500s\nfor\n%.1500s", iri, found,
                expected);
}

START_TEST(refuses_a_malformed_query) {
  const char *iri = cell_text(&syntax_tests, _i, QUERY);
  g_autofree char *text = read_iri(iri);
  g_autoptr(Query) query = query_parse(text, iri, NULL, NULL);
  ck_assert_msg(!query, "%s was accepted", iri);
}

static void read_manifests(void) {
  manifests = shex_graph_new();
  for (size_t i = 0; i < G_N_ELEMENTS(FOLDERS); i++) {
    g_autofree char *relative =
        g_strconcat("suites/w3c/sparql11/", FOLDERS[i], "/manifest.ttl", NULL);
    g_autofree char *path = shared_path(relative);
    if (!shex_graph_read_file(manifests, path, NULL, NULL, NULL))
      g_error("cannot read %s", path);
  }
  evaluation_tests =
      select_from(manifests, PREFIXES
                  "SELECT ?query ?result (GROUP_CONCAT(DISTINCT COALESCE(?data, '')) AS ?unnamed) "
                  "(GROUP_CONCAT(DISTINCT COALESCE(?graph, '')) AS ?named) "
                  "{ ?test a mf:QueryEvaluationTest ; mf:action ?action ; mf:result ?result . "
                  "?action qt:query ?query OPTIONAL { ?action qt:data ?data } "
                  "OPTIONAL { ?action qt:graphData ?graph } } GROUP BY ?test ?query ?result");
  syntax_tests = select_from(manifests, PREFIXES
                             "SELECT ?query { [] a mf:NegativeSyntaxTest11 ; mf:action ?query }");
  if (evaluation_tests.count != EVALUATION_TESTS || syntax_tests.count != SYNTAX_TESTS)
    g_error("found %zu and %zu tests", evaluation_tests.count, syntax_tests.count);
}

int main(void) {
  require_shared();
  read_manifests();
  TCase *cases = tcase_create("w3c");
  tcase_add_loop_test(cases, gives_the_expected_results, 0, EVALUATION_TESTS);
  tcase_add_loop_test(cases, refuses_a_malformed_query, 0, SYNTAX_TESTS);
  const int status = run_cases_in_one_process("suite-w3c-sparql", cases);
  table_clear(&evaluation_tests);
  table_clear(&syntax_tests);
  shex_graph_unref(manifests);
  return status;
}
