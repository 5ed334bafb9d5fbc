/* Patterns, refusals and the amount of work, through shex_sparql_query_graph. */
#include "core/graph/graph.h"
#include "redland/cleanup.h"
#include "support/answers.h"
#include "support/server.h"
#include "support/support.h"

#include <redland-shex/shex.h>

static const char DATA[] =
    "PREFIX : <x:> :a :p :b ; :q :b ; :n 1, 2 ; :list (1 2) . :b :p :c ; :n 'x' .\n"
    ":c :r [ :s [ :t 1 ] ] . :g { :c :p :a } :h { :c :p :a . :d :n 5 }\n"
    ":e :says <<( :a :p :b )>>, 'hi'@en--ltr .\n"
    ":f :says 'colour'@en-GB ; :shouts 'a'@de-AT, 'b'@DE-at .";

/* The rows on one line, or the error. */
static char *run_on(shex_graph *graph, const char *text) {
  g_autoptr(shex_sparql) sparql = shex_sparql_new(NULL);
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_answer) answer = shex_sparql_query_graph(sparql, graph, text, NULL, &error);
  if (!answer)
    return g_strdup(error->message);
  if (shex_answer_get_form(answer) == SHEX_ANSWER_ASK)
    return g_strdup(shex_answer_get_boolean(answer) ? "true" : "false");
  GString *out = g_string_new(NULL);
  for (size_t row = 0; row < shex_answer_get_row_count(answer); row++) {
    for (size_t column = 0; column < shex_answer_get_column_count(answer); column++) {
      const shex_term *term = shex_answer_get_term(answer, row, column);
      g_string_append(out, column ? "," : row ? " " : "");
      if (term && term->kind != TERM_BLANK)
        append_short_term(out, graph_names(graph), NULL, term);
      else
        g_string_append(out, term ? "[]" : "-");
    }
  }
  return g_string_free(out, FALSE);
}

static char *run_query(const char *text) {
  g_autoptr(shex_graph) graph = shex_graph_new();
  ck_assert(shex_graph_read_string(graph, DATA, -1, "trig", NULL, NULL));
  return run_on(graph, text);
}

static const char *const ANSWERS[][2] = {
    {"SELECT ?o { :a :p|:q ?o }", ":b :b"},
    {"SELECT ?o { :a (:p|:q)? ?o }", ":a :b"},
    {"SELECT ?o { :a (:p*/:q*)+ ?o } ORDER BY ?o", ":a :b :c"},
    {"SELECT ?o { :absent :p* ?o }", ":absent"},
    {"SELECT ?o { VALUES ?s { :absent :d 5 } ?s :p* ?o }", ":d 5"},
    {"SELECT ?s { VALUES ?s { :absent } FILTER EXISTS { ?s :p* ?o } }", ":absent"},
    {"SELECT ?s { ?s :p+ ?s } ORDER BY ?s", ":a :b :c"},
    {"SELECT ?o { :b !(:n|^:p) ?o } ORDER BY ?o", ":a :c"},
    {"SELECT ?x { ?s :list (1 ?x) }", "2"},
    {"SELECT ?g ?o { GRAPH ?g { :c :p ?o MINUS { :d :n ?other } } }", ":g,:a :h,:a"},
    {"SELECT ?g ?n { GRAPH ?g { SELECT (COUNT(*) AS ?n) { ?s ?p ?o } } }", ":g,1 :h,2"},
    {"ASK { GRAPH :absent {} }", "false"},
    {"SELECT ?s FROM :g FROM :h { ?s :p ?o }", ":c"},
    {"SELECT ?x ?y { :a :p ?x OPTIONAL { OPTIONAL { :b :p ?x } BIND (1 AS ?y) } }", ":b,-"},
    {"SELECT ?n { :a :n ?n FILTER EXISTS { { FILTER (?n > 1) } } }", "2"},
    {"SELECT ?n { :a :n ?n FILTER EXISTS { SELECT ?n { FILTER (?n > 1) } } }", "2"},
    {"SELECT ?s { ?s :p ?o FILTER EXISTS { ?s :p ?x MINUS { ?s :n ?n } } }", ":c"},
    {"SELECT (COUNT(?n + 1) AS ?c) (SUM(?n) AS ?s) (MAX(?n) AS ?m) { ?x :n ?n }", "3,-,\"x\""},
    {"SELECT (COUNT(DISTINCT *) AS ?c) { { :a :n ?n } UNION { :a :n ?n } }", "2"},
    {"SELECT (AVG(?n) AS ?a) (MIN(?n) AS ?m) (GROUP_CONCAT(?n) AS ?t) { :a :no ?n }", "0,-,\"\""},
    {"SELECT ?x { ?x :n ?n } GROUP BY ?x ORDER BY DESC(COUNT(*)) DESC(?x)", ":a :d :b"},
    {"SELECT ?v { VALUES ?v { 'a' :a 10 UNDEF 9.5 true } } ORDER BY ?v", "- :a 9.5 10 true \"a\""},
    {"SELECT ?v { VALUES (?v ?w) { (1.0 2) (1 1) } } ORDER BY ?v ?w", "1 1.0"},
    {"select?n{:a :n?n./* c */filter(?n>1)}limit5", "2"},
    {"ASK { :a :n ?n } OFFSET 2", "false"},
    {"SELECT ?o { _:b :p ?o FILTER EXISTS { [] :n [] } _:b :q ?o }", ":b"},
    {"SELECT (COUNT(DISTINCT BNODE('x')) AS ?c) { :a :n ?n }", "2"},
    {"SELECT ?s { ?s :n ?o } GROUP BY ?s HAVING EXISTS { ?s :p ?o }", ":a :b"},
    {"SELECT ?s { ?s :n ?o } GROUP BY ?s HAVING (?o = 5)", ":d"},
    {"SELECT ?s { ?s :n ?o } GROUP BY ?s ORDER BY ?o VALUES ?o { 5 }", ":a :d :b"},
    {"SELECT ?o (LANG(?o) AS ?l) { :f :says ?o FILTER (?o = 'colour'@EN-gb) }",
     "\"colour\"@en-gb,\"en-GB\""},
    {"SELECT (LANG(?o) AS ?l) { :f :shouts ?o }", "\"de-at\" \"de-at\""},
    {"CONSTRUCT { [] :of ?n . ?n :of :a . :a :is :b } { :a :n ?n }", "[],:of,1 :a,:is,:b [],:of,2"},
    {"DESCRIBE :c", ":c,:p,:a :c,:r,[] [],:s,[] [],:t,1"},
    {"SELECT (LANG(?o) AS ?l) (isLiteral(?o) AS ?is) { :e :says ?o } ORDER BY ?o",
     "\"en\",true -,false"},
};

START_TEST(answers) {
  g_autofree char *found = run_query(ANSWERS[_i][0]);
  ck_assert_str_eq(found, ANSWERS[_i][1]);
}

static const char *const REFUSALS[][2] = {
    {"SELECT ?s {\n  ?s :p }", "query:2:9: syntax error: expected a term"},
    {"SELECT ?s { ?s :p ?o ?s :q ?o }", "expected '.' or '}'"},
    {"SELECT ?s { ?s :p 'open }", "does not end"},
    {"ASK { _:b :p ?o OPTIONAL { _:b :q ?o } }", "two basic graph patterns"},
    {"ASK { _:b :p ?o { ?o :p [] } _:b :q ?o }", "two basic graph patterns"},
    {"ASK { VALUES (?a ?a) { (1 2) } }", "twice"},
    {"SELECT ?s { ?s :p ?o BIND (1 AS ?o) }", "already binds"},
    {"SELECT ?s { ?s :p ?o FILTER (COUNT(?o) > 1) }", "an aggregate can stand only"},
    {"SELECT ?s { ?s :p ?o FILTER SHA224(?o) }", "no function SHA224"},
    {"SELECT ?s { ?s :p ?o FILTER STRLEN(?o, 1) }", "cannot take 2 arguments"},
    {"SELECT ?s { ?s :p ?o LET (?x := 1) }", "use BIND"},
    {"SELECT ?s { << ?s :p ?o >> :q ?x }", "SPARQL 1.2"},
    {"SELECT ?s { ?s :p 'hi'@en--ltr }", "SPARQL 1.2"},
    {"SELECT ?s { SERVICE ?where { ?s :p ?o } }", "give the endpoint's IRI"},
    {"SELECT ?s { SERVICE <file:///absent> { ?s :p ?o } }", "may not use"},
    {"INSERT DATA { :a :p :b }", "expected SELECT, ASK, CONSTRUCT or DESCRIBE"},
};

START_TEST(refuses) {
  g_autofree char *found = run_query(REFUSALS[_i][0]);
  assert_contains(found, REFUSALS[_i][1]);
}

/* The middle part stands many times. */
static const char *const HUGE[][4] = {
    {"ASK ", "{", "", "nest more than"},
    {"ASK { FILTER ", "(", "", "nest more than"},
    {"ASK { FILTER (", "!", "", "nest more than"},
    {"ASK { ?s ", "(", "", "nest more than"},
    {"ASK { ?s :p ", "[ :p ", "", "nest more than"},
    {"ASK { FILTER (1", " + 1", ") }", "chains more than"},
    {"ASK { ", "?s :p ?o . ", "}", "patterns"},
    {"ASK { ?s :q|:p", "/:p", " ?o }", "patterns"},
    {"ASK { :a (:p", "|:q", ")+ :c }", "true"},
    {"ASK { FILTER (false", " || false", " || true) }", "true"},
    {"ASK { VALUES ?s { ", ":z ", ":a } ?s :p :b }", "true"},
};

START_TEST(bounds_its_recursion) {
  g_autoptr(GString) text = g_string_new(HUGE[_i][0]);
  for (int i = 0; i < 50000; i++)
    g_string_append(text, HUGE[_i][1]);
  g_autofree char *found = run_query(g_string_append(text, HUGE[_i][2])->str);
  assert_contains(found, HUGE[_i][3]);
}

enum { CHAIN = 100000 };

/* Each class is a subclass of the one before it, and has one instance. */
static shex_graph *new_chain(void) {
  g_autoptr(GString) text = g_string_new("PREFIX : <x:>\n");
  for (int i = 1; i <= CHAIN; i++)
    g_string_append_printf(text, ":i%d a :c%d . :c%d :sub :c%d .\n", i, i, i, i - 1);
  shex_graph *graph = shex_graph_new();
  ck_assert(shex_graph_read_string(graph, text->str, -1, "turtle", NULL, NULL));
  return graph;
}

/* Cancels a query whose steps are more than a few for each link of the chain. */
static bool allow_linear_work(shex_phase phase G_GNUC_UNUSED, uint64_t done,
                              void *user_data G_GNUC_UNUSED) {
  return done < UINT64_C(20) * CHAIN;
}

static const char *const ON_THE_CHAIN[][2] = {
    {"?x a/:sub* :c0", "100000"},
    {"?x a/(:sub*/:sub*)+ :c0", "100000"},
    {"?x a ?c FILTER EXISTS { ?c :sub+ :c0 }", "100000"},
    {"?x a ?c MINUS { ?c :sub* :c11 }", "10"},
    {"?x a ?c { SELECT ?c { ?c :sub ?d } }", "100000"},
    {"?x a ?c . ?y a ?d", "cancelled"},
};

START_TEST(works_in_proportion_to_what_it_reaches) {
  g_autoptr(shex_graph) graph = new_chain();
  shex_graph_set_progress(graph, allow_linear_work, NULL);
  g_autofree char *text = g_strdup_printf("SELECT (COUNT(*) AS ?n) { %s }", ON_THE_CHAIN[_i][0]);
  g_autofree char *found = run_on(graph, text);
  ck_assert_str_eq(found, ON_THE_CHAIN[_i][1]);
}

/* SERVICE is for the routes on which rasqal allowed it. */
static char *run_with_service(const Server *server, const char *keywords) {
  g_autofree char *text = g_strdup_printf("PREFIX : <x:> SELECT ?n { %s <%s> { ?s :age ?n } FILTER "
                                          "(!BOUND(?n) || <urn:x-shex:conforms>(?n)) }",
                                          keywords, server_url(server));
  g_autoptr(shex_schema) schema =
      shex_schema_new_from_string("start = LITERAL MININCLUSIVE 18", -1, NULL, NULL);
  g_autoptr(shex_sparql) sparql = shex_sparql_new(schema);
  g_autoptr(rasqal_world) world = rasqal_new_world();
  g_autoptr(rasqal_query) query = rasqal_new_query(world, "sparql", NULL);
  g_autoptr(GError) error = NULL;
  ck_assert(shex_sparql_prepare(query, text, NULL, NULL));
  g_autoptr(rasqal_query_results) results = shex_sparql_execute(sparql, query, &error);
  if (!results)
    return g_strdup(error->message);
  g_autoptr(GPtrArray) lines = rasqal_answer_lines(results);
  ck_assert_uint_eq(lines->len, 1);
  return g_strdup(g_ptr_array_index(lines, 0));
}

#define AGE(text)                                                                                  \
  "{\"n\":{\"type\":\"literal\",\"datatype\":\"" XSD_NAMESPACE "integer\",\"value\":\"" text "\"}" \
  "}"

START_TEST(joins_the_rows_of_a_service) {
  g_autoptr(Server) server = server_new();
  server_reply(
      server, 200, "Content-Type: application/sparql-results+json\r\n",
      "{\"head\":{\"vars\":[\"n\"]},\"results\":{\"bindings\":[" AGE("5") "," AGE("030") "]}}");
  g_autofree char *rows = run_with_service(server, "SERVICE");
  ck_assert_str_eq(rows, "n=\"030\"^^<" XSD_NAMESPACE "integer>");
  assert_contains(server_request(server, 0), "PREFIX : <x:>\nSELECT * WHERE { ?s :age ?n }");
  server_reply(server, 404, "", "");
  g_autofree char *failure = run_with_service(server, "SERVICE");
  assert_contains(failure, "404");
  server_reply(server, 404, "", "");
  g_autofree char *silence = run_with_service(server, "SERVICE SILENT");
  ck_assert_str_eq(silence, "");
}

int main(void) {
  TCase *cases = tcase_create("evaluation");
  tcase_add_loop_test(cases, answers, 0, G_N_ELEMENTS(ANSWERS));
  tcase_add_loop_test(cases, refuses, 0, G_N_ELEMENTS(REFUSALS));
  tcase_add_loop_test(cases, bounds_its_recursion, 0, G_N_ELEMENTS(HUGE));
  tcase_add_loop_test(cases, works_in_proportion_to_what_it_reaches, 0, G_N_ELEMENTS(ON_THE_CHAIN));
  tcase_add_test(cases, joins_the_rows_of_a_service);
  return run_cases_in_one_process("query-evaluation", cases);
}
