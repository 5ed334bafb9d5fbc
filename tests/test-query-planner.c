/* The planner changes no answer, and keeps the work in proportion to the data. Work is counted in
 * the steps that the progress callback is told of. */
#include "sparql/graph-query.h"
#include "support/answers.h"
#include "support/support.h"

#include <redland-shex/shex.h>

enum { FEW = 120, MANY = 8000, STEPS_PER_PERSON = 100 };

static shex_graph *new_people(int count) {
  g_autoptr(GString) text = g_string_new("PREFIX : <x:> PREFIX xsd: <" XSD_NAMESPACE ">\n");
  for (int i = 0; i < count; i++)
    g_string_append_printf(text,
                           ":p%d a :Person ; :city :rome ; :mail 'm%d' ; :id %d ; :next :p%d ; :up "
                           ":p%d ; :ring :p%d .\n"
                           ":o%d :by :p%d ; :to 'm%d' ; :sum %s%d%s ; :at "
                           "'%d-01-01T12:00:00+0%d:00'^^xsd:dateTime .\n",
                           i, i, i, i + 1, i / 2, i % 10 ? i - 1 : i + 9 * (i % 20 == 0), i, i,
                           i * 2, i % 4 == 3 ? "'" : "", i / 2,
                           (const char *[]){"", ".1", "e0", ".1'^^xsd:float"}[i % 4], 2000 + i / 4,
                           i % 2);
  shex_graph *graph = shex_graph_new();
  ck_assert(shex_graph_read_string(graph, text->str, -1, "turtle", NULL, NULL));
  return graph;
}

/* Each has a slow order, or a slow way to evaluate it. */
static const char *const PATTERNS[] = {
    "?a :city ?c . ?b :city ?c . ?a :mail ?m . ?b :mail ?m",
    "?a :city ?c . ?b :city ?c . ?b :next ?a",
    "?p a :Person . ?o :sum [] BIND (1 AS ?one) ?o :by ?p",
    "?p a :Person . ?o :sum [] OPTIONAL { ?p :up ?u } MINUS { ?o :sum 3 } ?o :by ?p",
    "?p :mail ?m . ?o :to ?t FILTER (?m = ?t)",
    "{ ?p :mail ?m } { ?o :to ?t } FILTER sameTerm(?t, ?m)",
    "?p :mail ?m . ?o :to ?t FILTER (UCASE(?m) = UCASE(?t))",
    "?p :id ?i . ?o :sum ?s FILTER (?i = ?s)",
    "?p :id ?i . ?o :sum ?s FILTER (?i + 0.1 = ?s)",
    "?a :sum ?x . ?b :sum ?y FILTER (?x = ?y)",
    "?a :at ?x . ?b :at ?y FILTER (?x = ?y)",
    "?a :city ?c ; :mail ?m . ?b :city ?c FILTER (?m IN ('m1', 'm7', 'none'))",
    "?p :id ?i { ?o :sum ?s } UNION { ?o :id ?s } FILTER (?i = ?s)",
    "?p :id ?i { SELECT ?o (MAX(?x) AS ?s) { ?o :sum ?x } GROUP BY ?o } FILTER (?i = ?s)",
    "?p :mail ?m OPTIONAL { ?o :to ?t FILTER (?m = ?t) }",
    "?p :id ?i FILTER NOT EXISTS { ?o :sum ?s FILTER (?s = ?i) }",
    "?p :city ?c FILTER NOT EXISTS { ?q :city ?c ; :id ?i FILTER (?i < 0) }",
    "?p :city ?c FILTER EXISTS { ?q :city ?c }",
    "?p :city ?c OPTIONAL { ?q :city ?c ; :id ?i FILTER (?i < 2) }",
    "?p :mail ?m { ?o :to ?t BIND (LCASE(?t) AS ?m) }",
    "{ ?a :id [] OPTIONAL { ?a :up ?c } } { ?b :id [] OPTIONAL { ?b :next ?c } }",
    "?p :city ?c MINUS { ?q :city ?c ; :id ?i FILTER (?i < 0) }",
    "?p a :Person MINUS { ?o :by ?p ; :sum ?s FILTER (?s < 10) }",
    "?p :city ?c { SELECT ?c (COUNT(*) AS ?n) { [] :city ?c } GROUP BY ?c }",
    "?p :up ?u { SELECT ?u (COUNT(*) AS ?n) { [] :up ?u } GROUP BY ?u }",
    "?x :next ?y . ?x :next+ ?y",
    "?x a :Person FILTER EXISTS { ?x :next+ ?y }",
    "?x a :Person FILTER NOT EXISTS { ?x :next* :p5 }",
    "?x a :Person FILTER NOT EXISTS { :p5 :next* ?x }",
    "?x a :Person FILTER EXISTS { ?x :next+ ?y . ?y :mail 'm50' }",
    "?x :next* ?y . ?y :mail 'm50'",
    "?x :next+ ?x",
    "?x (:ring|:next/:next/:none)+ ?x",
    "?x :city ?c FILTER EXISTS { ?x (:city/^:city)+ ?y }",
    "{ SELECT ?x { ?x :id ?i } ORDER BY DESC(?i) LIMIT 7 OFFSET 3 }",
    "{ SELECT DISTINCT ?u { ?x :up ?u ; :mail ?m } ORDER BY ?m LIMIT 9 }",
};

static bool add_line(const shex_term *const *row, void *data, GError **error G_GNUC_UNUSED) {
  GPtrArray *lines = data;
  const shex_query *query = lines->pdata[0];
  GPtrArray *cells = g_ptr_array_new();
  for (size_t i = 0; i < shex_query_get_column_count(query); i++)
    if (row[i])
      g_ptr_array_add(cells, answer_cell(shex_query_get_column_name(query, i), row[i]));
  g_ptr_array_add(lines, answer_row(cells));
  return true;
}

static shex_query *new_query(const shex_sparql *sparql, shex_graph *graph, const char *pattern) {
  g_autofree char *text = g_strdup_printf("SELECT * { %s }", pattern);
  shex_query *query = shex_query_new(sparql, graph, text, NULL, NULL);
  ck_assert_msg(query, "%s", text);
  return query;
}

static char *sorted_rows(shex_graph *graph, const char *pattern, bool plans) {
  g_autoptr(shex_sparql) sparql = shex_sparql_new(NULL);
  sparql->keeps_written_order = !plans;
  g_autoptr(shex_query) query = new_query(sparql, graph, pattern);
  g_autoptr(GPtrArray) lines = g_ptr_array_new();
  g_ptr_array_add(lines, query);
  g_autoptr(GError) error = NULL;
  ck_assert_msg(shex_query_run(query, add_line, lines, &error), "%s: %s", pattern, error->message);
  g_ptr_array_remove_index(lines, 0);
  g_ptr_array_set_free_func(lines, g_free);
  g_ptr_array_sort(lines, compare_strings);
  g_ptr_array_add(lines, NULL);
  return g_strjoinv("\n", (char **)lines->pdata);
}

START_TEST(gives_the_rows_of_the_written_order) {
  g_autoptr(shex_graph) graph = new_people(FEW);
  g_autofree char *planned = sorted_rows(graph, PATTERNS[_i], true);
  g_autofree char *written = sorted_rows(graph, PATTERNS[_i], false);
  ck_assert_msg(g_str_equal(planned, written), "%s gave\n%.900s\nfor\n%.900s", PATTERNS[_i],
                planned, written);
}

static bool allow_linear_work(shex_phase phase G_GNUC_UNUSED, uint64_t done,
                              void *data G_GNUC_UNUSED) {
  return done < (uint64_t)STEPS_PER_PERSON * MANY;
}

START_TEST(works_in_proportion_to_the_data) {
  g_autoptr(shex_graph) graph = new_people(MANY);
  shex_graph_set_progress(graph, allow_linear_work, NULL);
  g_free(sorted_rows(graph, PATTERNS[_i], true));
}

static char *plan_of(shex_graph *graph, const char *pattern) {
  g_autoptr(shex_sparql) sparql = shex_sparql_new(NULL);
  g_autoptr(shex_query) query = new_query(sparql, graph, pattern);
  return shex_query_explain(query, NULL);
}

START_TEST(makes_one_plan_of_any_order) {
  static const char *const TRIPLES[] = {"?a :city ?c", "?b :city ?c", "?a :mail ?m", "?b :mail ?m"};
  g_autoptr(shex_graph) graph = new_people(FEW);
  g_autofree char *first = plan_of(graph, PATTERNS[0]);
  for (unsigned digits = 0; digits < 256; digits++) {
    const unsigned at[] = {digits & 3, digits >> 2 & 3, digits >> 4 & 3, digits >> 6};
    if ((1U << at[0] | 1U << at[1] | 1U << at[2] | 1U << at[3]) != 15)
      continue;
    g_autofree char *pattern =
        g_strjoin(" . ", TRIPLES[at[0]], TRIPLES[at[1]], TRIPLES[at[2]], TRIPLES[at[3]], NULL);
    g_autofree char *plan = plan_of(graph, pattern);
    ck_assert_str_eq(plan, first);
  }
}

static bool take_row(const shex_term *const *row G_GNUC_UNUSED, void *rows_wanted,
                     GError **error G_GNUC_UNUSED) {
  return --*(uint64_t *)rows_wanted > 0;
}

#define ENDLESS "?a ?b ?c . ?d ?e ?f . ?g ?h ?i"

static void assert_stops(const shex_sparql *sparql, shex_graph *graph, const char *pattern,
                         shex_code code) {
  g_autoptr(shex_query) query = new_query(sparql, graph, pattern);
  g_autoptr(GError) error = NULL;
  ck_assert(!shex_query_run(query, take_row, &(uint64_t){UINT64_MAX}, &error));
  ck_assert_msg(error_is(error, code), "%s", error->message);
}

static bool cancel(shex_phase phase G_GNUC_UNUSED, uint64_t done, void *data G_GNUC_UNUSED) {
  return done == 0;
}

START_TEST(stops_by_name) {
  g_autoptr(shex_graph) graph = new_people(MANY);
  g_autoptr(shex_sparql) sparql = shex_sparql_new(NULL);
  g_autoptr(shex_query) query = new_query(sparql, graph, ENDLESS);
  ck_assert(shex_query_run(query, take_row, &(uint64_t){3}, NULL));
  shex_sparql_set_memory_limit(sparql, 10 << 20);
  assert_stops(sparql, graph, "SELECT DISTINCT * { " ENDLESS " }", SHEX_CODE_OUT_OF_MEMORY);
  shex_sparql_set_memory_limit(sparql, 0);
  shex_sparql_set_time_limit(sparql, 0.01);
  assert_stops(sparql, graph, ENDLESS, SHEX_CODE_TIME_LIMIT);
  shex_sparql_set_time_limit(sparql, 0);
  g_free(sorted_rows(graph, "?a :id ?b", true));
  shex_sparql_set_progress(sparql, cancel, NULL);
  assert_stops(sparql, graph, ENDLESS, SHEX_CODE_CANCELLED);
}

START_TEST(validation_has_a_time_limit) {
  g_autoptr(shex_graph) graph = new_people(MANY);
  g_autoptr(shex_schema) schema =
      shex_schema_new_from_string("<x:S> { <x:next> @<x:S> ? }", -1, NULL, NULL);
  g_autoptr(shex_validator) validator = shex_validator_new(schema, graph);
  g_autoptr(GError) error = NULL;
  shex_graph_set_time_limit(graph, 1e-9);
  ck_assert(!shex_validator_get_typing(validator, &error));
  ck_assert(error_is(error, SHEX_CODE_TIME_LIMIT));
  shex_graph_set_time_limit(graph, 0);
  g_autoptr(shex_report) report = shex_validator_get_typing(validator, NULL);
  ck_assert_uint_gt(shex_report_get_count(report), MANY);
}

START_TEST(named_graphs_follow_changes) {
  g_autoptr(shex_graph) graph = shex_graph_new();
  const char *const parts[] = {"<x:g> { <x:a> <x:p> 1 }", "<x:g> { <x:a> <x:p> 2 }",
                               "<x:h> { <x:a> <x:p> 2 }"};
  g_autoptr(shex_sparql) sparql = shex_sparql_new(NULL);
  for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
    ck_assert(shex_graph_read_string(graph, parts[i], -1, "trig", NULL, NULL));
    g_autoptr(shex_answer) answer =
        shex_sparql_query_graph(sparql, graph, "SELECT * { GRAPH ?g { <x:a> ?p ?o } }", NULL, NULL);
    ck_assert_uint_eq(shex_answer_get_row_count(answer), i + 1);
  }
}

int main(void) {
  TCase *cases = tcase_create("planner");
  tcase_add_loop_test(cases, gives_the_rows_of_the_written_order, 0, G_N_ELEMENTS(PATTERNS));
  tcase_add_loop_test(cases, works_in_proportion_to_the_data, 0, G_N_ELEMENTS(PATTERNS));
  tcase_add_test(cases, makes_one_plan_of_any_order);
  tcase_add_test(cases, stops_by_name);
  tcase_add_test(cases, validation_has_a_time_limit);
  tcase_add_test(cases, named_graphs_follow_changes);
  return run_cases_in_one_process("query-planner", cases);
}
