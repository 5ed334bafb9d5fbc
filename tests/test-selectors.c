/* SPARQL selectors on a graph. */
#include "sparql/selector.h"
#include "support/support.h"

#include <string.h>

static const char DATA[] =
    "@base <http://example.org/> . @prefix : <http://example.org/> .\n"
    "@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .\n"
    ":a a :T ; :knows :b, :a, [ :name \"anon\"@EN ] ; :price 1.50 ; :big 8000000000 .\n"
    ":b a :T ; :knows _:c ; :price 2.0 ; :flag \"1\"^^xsd:boolean .\n"
    "_:c :name \"c\" .\n";

static int compare_strings(gconstpointer a, gconstpointer b) {
  return strcmp(*(char *const *)a, *(char *const *)b);
}

/* The selected nodes, sorted, each with the number of its arcs; or the error. */
static char *run_selector(const char *query) {
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(GError) error = NULL;
  ck_assert(shex_graph_read_string(graph, DATA, -1, "turtle", "http://example.org/", NULL));
  g_autoptr(Names) fallback = names_new(NULL);
  names_declare(fallback, "ex", 2, "http://example.org/");
  names_declare(fallback, "", 0, "http://elsewhere.example/");
  TermIds nodes = {0};
  const bool selected = query_select(graph, fallback, query, &nodes, &error);
  g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);
  for (size_t i = 0; selected && i < nodes.count; i++) {
    const Term *node = terms_get(graph_terms(graph), nodes.items[i]);
    Arcs arcs = {0};
    ck_assert(graph_arcs_now(graph, (Request){node->id, ARCS_OUT, 0}, &arcs, NULL) == FETCH_READY);
    const char *text = g_str_has_prefix(node->text, "http") ? strrchr(node->text, '/') : node->text;
    g_ptr_array_add(lines, g_strdup_printf("%s:%u", node->anonymous ? "[]" : text, arcs.count));
  }
  vector_clear(&nodes);
  g_ptr_array_sort(lines, compare_strings);
  g_ptr_array_add(lines, NULL);
  return selected ? g_strjoinv(" ", (char **)lines->pdata) : g_strdup(error->message);
}

static const struct {
  const char *query, *nodes;
} SELECTIONS[] = {
    {"SELECT ?n { ?n a :T }", "/a:6 /b:4"},
    {"SELECT ?n { ?n ?p ?o }", "/a:6 /b:4 []:1 c:1"},
    {"SELECT ?n ?m { ?m :knows ?n . ?n :name ?name }", "[]:1 c:1"},
    {"SELECT ?n { ?n ex:knows ?n }", "/a:6"},
    {"SELECT ?n { ?n <knows> <b> }", "/a:6"},
    {"BASE <http://example.org/x/> SELECT ?n { ?n :knows <../b> }", "/a:6"},
    {"PREFIX ex: <http://example.org/k> SELECT ?n { ?n ex:nows :b } # nowhere:x", "/a:6"},
    {"SELECT ?n { ?n :name 'anon'@en }", "[]:1"},
    {"SELECT ?n { ?n :price 1.50 }", "/a:6"},
    {"SELECT ?n { ?n :flag ?f FILTER (?f = true) }", "/b:4"},
    {"SELECT ?n { VALUES ?n { :a :b :absent } }", "/a:6 /absent:0 /b:4"},
    {"SELECT * { ?z :price ?a }", "/a:6 /b:4"},
    {"SELECT ?n { :a :knows+ ?n }", "/a:6 /b:4 []:1 c:1"},
    {"SELECT ?n { ?n :knows/:knows*/:name 'c' }", "/a:6 /b:4"},
    {"SELECT ?n { ?n a :T FILTER NOT EXISTS { ?n :big ?v } }", "/b:4"},
    {"SELECT ?n { ?n a :T MINUS { ?n :flag ?v } }", "/a:6"},
    {"SELECT ?n { ?n :knows ?m } GROUP BY ?n HAVING (COUNT(*) > 1)", "/a:6"},
    {"SELECT ?n { ?n :price ?p FILTER (?p > 1.7) }", "/b:4"},
    {"SELECT ?v { :a :price ?v }", "1.50:0"},
    {"SELECT ?v { ?n :flag ?v }", "1:0"},
    {"SELECT ?n { :a :knows :b . ?n :big ?v }", "/a:6"},
    {"SELECT ?n { :b :knows :a . ?n :big ?v }", ""},
    {"SELECT ?m { ?n a :T OPTIONAL { ?n :big ?m } }", "8000000000:0"},
};

START_TEST(selects) {
  g_autofree char *nodes = run_selector(SELECTIONS[_i].query);
  ck_assert_str_eq(nodes, SELECTIONS[_i].nodes);
}

static const struct {
  const char *query, *message;
} REFUSALS[] = {
    {"SELECT ?n { ?n a }", "syntax error"},
    {"SELECT ?n { ?n a nowhere:T }", "nowhere"},
    {"SELECT ?n { ?n <urn:x-shex:conformsTo> :S }", "cannot use <urn:x-shex:conformsTo>"},
    {"ASK { ?n a :T }", "must be a SELECT"},
    {"SELECT ?n FROM <file:///absent.ttl> { ?n a :T }", "cannot use FROM"},
    {"SELECT ?n { SERVICE <file:///absent> { ?n a :T } }", "SERVICE"},
    {"SELECT ?n { ?n a :T FILTER <urn:x-shex:conforms>(?n, :S) }", "extension functions"},
    {"SELECT ?n { ?n a :T FILTER (!<urn:x-shex:conforms>(:a, :S)) }", "extension functions"},
};

START_TEST(refuses) {
  g_autofree char *message = run_selector(REFUSALS[_i].query);
  assert_contains(message, REFUSALS[_i].message);
}

int main(void) {
  TCase *cases = tcase_create("selectors");
  tcase_add_loop_test(cases, selects, 0, G_N_ELEMENTS(SELECTIONS));
  tcase_add_loop_test(cases, refuses, 0, G_N_ELEMENTS(REFUSALS));
  return run_cases("selectors", cases);
}
