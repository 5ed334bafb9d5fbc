/* The W3C's tests of SPARQL 1.0 and 1.1 queries, run as a query with our names is. Those that need
 * a server or our writers of results are in python/test_query_command.py. */
#include "redland/cleanup.h"
#include "redland/query/routes.h"
#include "sparql/results/results.h"
#include "support/answers.h"
#include "support/support.h"

#include <redland-shex/shex.h>
#include <stdlib.h>

#define PREFIXES                                                                                   \
  "PREFIX rdf: <" RDF_NAMESPACE "> "                                                               \
  "PREFIX mf: <http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#> "                        \
  "PREFIX qt: <http://www.w3.org/2001/sw/DataAccess/tests/test-query#> "                           \
  "PREFIX rs: <http://www.w3.org/2001/sw/DataAccess/tests/result-set#> "

static const char *const MANIFESTS[] = {"sparql10/manifest.ttl",
                                        "sparql11/manifest-sparql11-query.ttl",
                                        "sparql11/syntax-fed/manifest.ttl"};

enum { EVALUATION_TESTS = 508, SYNTAX_TESTS = 305 };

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
  if (strstr(text, g_str_has_suffix(iri, ".srx") ? "<boolean>" : "\"boolean\"")) {
    g_ptr_array_add(lines, g_strdup(strstr(text, "true") ? "true" : "false"));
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

/* Returns whether the graph describes results, and is not itself the result. */
static bool add_result_set(Graph *graph, GPtrArray *lines) {
  const Terms *terms = graph_terms(graph);
  g_auto(Table) sets = select_from(
      graph, PREFIXES "SELECT ?truth { ?set a rs:ResultSet OPTIONAL { ?set rs:boolean ?truth } }");
  if (sets.count && *table_row(&sets, 0))
    g_ptr_array_add(lines, g_strdup(terms_get(terms, *table_row(&sets, 0))->text));
  g_auto(Table) cells = select_from(
      graph,
      PREFIXES "SELECT ?row ?name ?value { [] rs:solution ?row OPTIONAL { ?row rs:index ?index } "
               "OPTIONAL { ?row rs:binding [ rs:variable ?name ; rs:value ?value ] } } ORDER BY "
               "?index ?row");
  for (size_t i = 0; i < cells.count;) {
    GPtrArray *row = g_ptr_array_new();
    for (const TermId first = *table_row(&cells, i);
         i < cells.count && *table_row(&cells, i) == first; i++)
      if (table_row(&cells, i)[1])
        g_ptr_array_add(row, answer_cell(terms_get(terms, table_row(&cells, i)[1])->text,
                                         terms_get(terms, table_row(&cells, i)[2])));
    g_ptr_array_add(lines, answer_row(row));
  }
  return sets.count > 0;
}

static void add_expected_triples(const char *iri, bool is_graph, GPtrArray *lines) {
  g_autofree char *path = g_filename_from_uri(iri, NULL, NULL);
  g_autoptr(shex_graph) graph = shex_graph_new();
  ck_assert(shex_graph_read_file(graph, path, NULL, NULL, NULL));
  DataQuads quads = {0};
  ck_assert(is_graph ? graph_quads(graph, &quads, NULL) : add_result_set(graph, lines));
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

enum { TEST, QUERY, RESULT, DATA, NAMED_DATA, IS_LAX, IS_GOOD = RESULT };

static void fail_on_message(void *iri, raptor_log_message *message) {
  ck_abort_msg("%s: rasqal says: %s", (const char *)iri, message->text);
}

/* It may not even warn, since roqet would then exit with 2. */
static rasqal_world *new_strict_world(const char *iri) {
  rasqal_world *world = rasqal_new_world();
  rasqal_world_open(world);
  rasqal_world_set_log_handler(world, (void *)iri, fail_on_message);
  return world;
}

static void drop_repeated_lines(GPtrArray *lines) {
  g_ptr_array_sort(lines, compare_strings);
  for (guint i = lines->len; i-- > 1;)
    if (g_str_equal(lines->pdata[i], lines->pdata[i - 1]))
      g_ptr_array_remove_index(lines, i);
}

/* Each test runs with the planner, and then in its written order. */
START_TEST(gives_the_expected_results) {
  const int test = _i / 2;
  const char *iri = cell_text(&evaluation_tests, test, QUERY);
  g_autofree char *text = read_iri(iri);
  g_autoptr(rasqal_world) world = new_strict_world(iri);
  g_autoptr(rasqal_query) query = rasqal_new_query(world, "sparql", NULL);
  g_autoptr(raptor_uri) base =
      raptor_new_uri(rasqal_world_get_raptor(world), (const unsigned char *)iri);
  g_autoptr(GError) error = NULL;
  ck_assert_msg(shex_sparql_prepare_own(query, text, base, &error), "%s: %s", iri, error->message);
  g_autoptr(Query) parsed = query_parse(text, iri, NULL, NULL);
  if (!parsed->from.count && !parsed->from_named.count) {
    add_data(world, query, cell_text(&evaluation_tests, test, DATA), false);
    add_data(world, query, cell_text(&evaluation_tests, test, NAMED_DATA), true);
  }
  g_autoptr(shex_sparql) sparql = shex_sparql_new(NULL);
  sparql->keeps_written_order = _i % 2;
  g_autoptr(rasqal_query_results) results = shex_sparql_execute(sparql, query, &error);
  ck_assert_msg(results, "%s: %s", iri, error->message);

  const char *result = cell_text(&evaluation_tests, test, RESULT);
  g_autoptr(GPtrArray) expected_lines = g_ptr_array_new_with_free_func(g_free);
  if (g_str_has_suffix(result, ".srx") || g_str_has_suffix(result, ".srj"))
    add_expected_rows(result, expected_lines);
  else
    add_expected_triples(result, parsed->form >= FORM_CONSTRUCT, expected_lines);
  const bool keeps_order = parsed->form == FORM_SELECT && parsed->select.order.count;
  g_autoptr(GPtrArray) lines = rasqal_answer_lines(results);
  if (table_row(&evaluation_tests, (size_t)test)[IS_LAX]) {
    drop_repeated_lines(lines);
    drop_repeated_lines(expected_lines);
  }
  g_autofree char *found = comparable_text(lines, keeps_order);
  g_autofree char *expected = comparable_text(expected_lines, keeps_order);
  ck_assert_msg(g_str_equal(found, expected), "%s gave\n%.1500s\nfor\n%.1500s",
                cell_text(&evaluation_tests, test, TEST), found, expected);
}

START_TEST(accepts_only_good_syntax) {
  const char *iri = cell_text(&syntax_tests, _i, QUERY);
  g_autofree char *text = read_iri(iri);
  g_autoptr(rasqal_world) world = new_strict_world(iri);
  g_autoptr(rasqal_query) query = rasqal_new_query(world, "sparql", NULL);
  g_autoptr(raptor_uri) base =
      raptor_new_uri(rasqal_world_get_raptor(world), (const unsigned char *)iri);
  g_autoptr(GError) error = NULL;
  const bool is_good = g_str_equal(cell_text(&syntax_tests, _i, IS_GOOD), "true");
  ck_assert_msg(shex_sparql_prepare_own(query, text, base, &error) == is_good, "%s: %s", iri,
                error ? error->message : "accepted");
}

static void read_manifest(const char *path) {
  g_autoptr(shex_graph) own = shex_graph_new();
  if (!shex_graph_read_file(own, path, NULL, NULL, NULL) ||
      !shex_graph_read_file(manifests, path, NULL, NULL, NULL))
    g_error("cannot read %s", path);
  g_auto(Table) included =
      select_from(own, PREFIXES "SELECT ?file { [] mf:include/rdf:rest*/rdf:first ?file }");
  for (size_t i = 0; i < included.count; i++) {
    g_autofree char *next = g_filename_from_uri(
        terms_get(graph_terms(own), *table_row(&included, i))->text, NULL, NULL);
    read_manifest(next);
  }
}

static void read_manifests(void) {
  manifests = shex_graph_new();
  for (size_t i = 0; i < G_N_ELEMENTS(MANIFESTS); i++) {
    g_autofree char *relative = g_strconcat("suites/w3c/", MANIFESTS[i], NULL);
    g_autofree char *path = shared_path(relative);
    read_manifest(path);
  }
  evaluation_tests = select_from(
      manifests, PREFIXES
      "SELECT ?test ?query ?result (GROUP_CONCAT(DISTINCT COALESCE(?data, '')) AS ?unnamed) "
      "(GROUP_CONCAT(DISTINCT COALESCE(?graph, '')) AS ?named) ?lax "
      "{ [] mf:entries/rdf:rest*/rdf:first ?test . ?test a mf:QueryEvaluationTest ; mf:action "
      "?action ; mf:result ?result . "
      "?action qt:query ?query OPTIONAL { ?action qt:data ?data } "
      "OPTIONAL { ?action qt:graphData ?graph } OPTIONAL { ?test mf:resultCardinality ?lax } "
      "} GROUP BY ?test ?query ?result ?lax");
  syntax_tests = select_from(manifests, PREFIXES
                             "SELECT ?test ?query (CONTAINS(STR(?type), 'Positive') AS ?good) "
                             "{ [] mf:entries/rdf:rest*/rdf:first ?test . ?test a ?type ; "
                             "mf:action ?query FILTER (?type != "
                             "mf:QueryEvaluationTest) } ORDER BY ?test");
  if (evaluation_tests.count != EVALUATION_TESTS || syntax_tests.count != SYNTAX_TESTS)
    g_error("found %zu and %zu tests", evaluation_tests.count, syntax_tests.count);
}

int main(void) {
  require_shared();
  read_manifests();
  TCase *cases = tcase_create("w3c");
  tcase_add_loop_test(cases, gives_the_expected_results, 0, 2 * EVALUATION_TESTS);
  tcase_add_loop_test(cases, accepts_only_good_syntax, 0, SYNTAX_TESTS);
  const int status = run_cases_in_one_process("suite-w3c-sparql", cases);
  table_clear(&evaluation_tests);
  table_clear(&syntax_tests);
  shex_graph_unref(manifests);
  return status;
}
