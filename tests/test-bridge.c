/* The bridge, with a function that has nothing to do with ShEx: <urn:test:same> is sameTerm. So the
 * built-in function gives the expected results wherever rasqal gets it right. */
#include "base/redland.h"
#include "sparql/bridge.h"
#include "support/support.h"

static bool accept_call(const Arguments *arguments G_GNUC_UNUSED, void *user_data G_GNUC_UNUSED,
                        GError **error G_GNUC_UNUSED) {
  return true;
}

static rasqal_literal *same(const Arguments *arguments, void *user_data G_GNUC_UNUSED,
                            GError **error G_GNUC_UNUSED) {
  return rasqal_new_boolean_literal(
      arguments->world, rasqal_literal_same_term(arguments->values[0], arguments->values[1]));
}

static const Function SAME = {"urn:test:same", 2, 2, accept_call, same};

static void ignore_message(void *user_data G_GNUC_UNUSED,
                           raptor_log_message *message G_GNUC_UNUSED) {
}

static rasqal_world *open_world(void) {
  rasqal_world *world = rasqal_new_world();
  ck_assert(!rasqal_world_open(world));
  rasqal_world_set_log_handler(world, NULL, ignore_message);
  return world;
}

/* In `text`, F( stands for the start of a call. */
static rasqal_query *prepare(rasqal_world *world, const char *text, const char *call) {
  g_autofree char *data =
      scratch_file("data.ttl", "@prefix : <x:> . :a :p 1, 2 ; :q :b . :b :p 3 ; :q :b . :c :p 4 .");
  g_autoptr(GString) full = g_string_new(NULL);
  g_string_printf(full, "PREFIX : <x:> %s", text);
  g_string_replace(full, " F(", call, 0);
  g_autofree char *from = g_strdup_printf("FROM <file://%s> WHERE", data);
  g_string_replace(full, "WHERE", from, 1);
  rasqal_query *query = rasqal_new_query(world, "sparql", NULL);
  ck_assert(!rasqal_query_prepare(query, (const unsigned char *)full->str, NULL));
  return query;
}

static Bridge *connect_same(rasqal_query *query) {
  Bridge *bridge = bridge_new(query, NULL, NULL);
  bridge_register(bridge, &SAME);
  ck_assert(bridge_connect(bridge, NULL));
  return bridge;
}

static void append_row(GString *out, rasqal_query_results *results) {
  for (int i = 0; i < rasqal_query_results_get_bindings_count(results); i++) {
    rasqal_literal *value = rasqal_query_results_get_binding_value(results, i);
    g_string_append_printf(out, "%s%s", i ? "," : "",
                           value ? (const char *)rasqal_literal_as_string(value) : "");
  }
  g_string_append_c(out, ' ');
  rasqal_query_results_next(results);
}

#define BRIDGED " <urn:test:same>(" BRIDGE_GUARD ","

static char *run(const char *text, const char *call) {
  g_autoptr(rasqal_world) world = open_world();
  g_autoptr(rasqal_query) query = prepare(world, text, call);
  Bridge *bridge = connect_same(query);
  g_autoptr(rasqal_query_results) results = rasqal_query_execute(query);
  ck_assert(results);
  GString *rows = g_string_new(NULL);
  while (!rasqal_query_results_finished(results))
    append_row(rows, results);
  ck_assert(!bridge_failure(bridge));
  bridge_free(bridge);
  return g_strchomp(g_string_free(rows, FALSE));
}

static const char *const AS_BUILT_IN[] = {
    "SELECT ?o WHERE { ?s :p ?o FILTER F(?s, :a) }",
    "SELECT ?o WHERE { ?s :p ?o FILTER ( F(:a, :a) && ! F(?s, :a)) }",
    "SELECT ?o ?v WHERE { ?s :p ?o BIND ( F(?s, :b) AS ?v) }",
    "SELECT ?o ( F( F(?s, :a), F(?o, 1)) AS ?v) WHERE { ?s :p ?o }",
    "SELECT ?s ?t WHERE { ?s :p ?o OPTIONAL { ?s :q ?t FILTER F(?s, ?t) } }",
    "SELECT ?s WHERE { ?s :p ?o OPTIONAL { ?s :q ?t } FILTER (! F(?t, :c)) }",
    "SELECT ?s WHERE { ?s :p ?o OPTIONAL { ?s :q ?t } FILTER ( F(?t, :c) || ?o = 4) }",
    "SELECT (COALESCE( F(?t, :b), 'none') AS ?v) WHERE { ?s :p ?o OPTIONAL { ?s :q ?t } }",
    "SELECT ?o WHERE { { ?s :p ?o FILTER F(?s, :c) } UNION { ?s :q ?o FILTER F(?s, :a) } }",
    "SELECT ?o WHERE { ?s :p ?o } ORDER BY DESC( F(?s, :b)) ?o",
    "SELECT (SUM(?o) AS ?n) WHERE { ?s :p ?o } GROUP BY F(?s, :b)",
    "SELECT ?s WHERE { ?s :p ?o } GROUP BY ?s HAVING ( F(?s, :b))",
    "SELECT ?s ( F(COUNT(?o), 2) AS ?v) WHERE { ?s :p ?o } GROUP BY ?s",
    "SELECT (SUM(IF( F(?s, :a), ?o, 0)) AS ?n) WHERE { ?s :p ?o }",
    "SELECT ?v WHERE { { SELECT ( F(?s, :a) AS ?v) { ?s :p ?o FILTER (! F(?o, 2)) } } }",
    "SELECT (BNODE() AS ?b) ( F(BNODE(), ?s) AS ?v) WHERE { ?s :p ?o }",
    "SELECT ?o WHERE { ?s :p ?o FILTER F(?s, IRI(CONCAT('x:', 'b'))) }",
};

START_TEST(agrees_with_a_built_in_function) {
  g_autofree char *expected = run(AS_BUILT_IN[_i], " sameTerm(");
  g_autofree char *rows = run(AS_BUILT_IN[_i], BRIDGED);
  ck_assert_str_ne(expected, "");
  ck_assert_str_eq(rows, expected);
}

/* Here rasqal is wrong with a built-in function. */
static const struct {
  const char *query, *rows;
} BETTER[] = {
    {"SELECT (SUM(IF( F(?s, :a), 1, 0)) AS ?a) (SUM(IF( F(?s, :b), 1, 0)) AS ?b) "
     "(SUM(IF( F(?o, :b), 1, 0)) AS ?c) WHERE { ?s :p ?o }",
     "2,1,0"},
    {"SELECT ?s (MAX( F(?s, :b)) AS ?m) WHERE { ?s :p ?o } GROUP BY ?s HAVING (MAX( F(?s, :b)))",
     "x:b,true"},
    {"SELECT ?v (SUM(?o) AS ?n) WHERE { ?s :p ?o } GROUP BY ( F(?s, :b) AS ?v) ORDER BY ?n",
     "true,3 false,7"},
    {"SELECT (SUM(?o) AS ?n) WHERE { ?s :p ?o } GROUP BY ( F(?s, :b) AS ?v) HAVING (?v)", "3"},
    {"SELECT ?s (COUNT(?o) AS ?n) ( F(?s, :b) AS ?v) WHERE { ?s :p ?o } GROUP BY ?s",
     "x:a,2,false x:b,1,true x:c,1,false"},
    {"SELECT ?s (COUNT(*) AS ?n) WHERE { ?s :p ?o } GROUP BY ?s HAVING ( F(?s, :a))", "x:a,2"},
    {"SELECT ?s (COUNT(*) AS ?n) WHERE { ?s :p ?o } GROUP BY ?s ORDER BY DESC( F(?s, :b)) ?s",
     "x:b,1 x:a,2 x:c,1"},
    {"SELECT ?s ?o (COUNT(*) AS ?n) WHERE { ?s :q ?o } GROUP BY ?s ?o HAVING ( F(?s, ?o))",
     "x:b,x:b,1"},
    {"SELECT ?s ?v WHERE { { SELECT ?s (SUM(?o) AS ?n) ( F(?s, :a) AS ?v) { ?s :p ?o } GROUP BY ?s "
     "} }",
     "x:a,true x:b,false x:c,false"},
    {"SELECT ?n (COUNT(*) AS ?m) ( F(?n, 3) AS ?v) WHERE { { SELECT (SUM(?o) AS ?n) { ?s :p ?o } "
     "GROUP BY ?s } } GROUP BY ?n",
     "3,2,true 4,1,false"},
    {"SELECT ?o ?v WHERE { ?s :p ?o OPTIONAL { ?s :q ?t } BIND ( F(?t, :b) AS ?v) }",
     "1,true 2,true 3,true 4,"},
};

START_TEST(avoids_the_faults_of_rasqal) {
  g_autofree char *rows = run(BETTER[_i].query, BRIDGED);
  ck_assert_str_eq(rows, BETTER[_i].rows);
}

START_TEST(live_queries_take_turns) {
  g_autoptr(rasqal_world) world = open_world();
  g_autoptr(rasqal_query) first = prepare(world, AS_BUILT_IN[0], BRIDGED);
  g_autoptr(rasqal_query) second = prepare(world, AS_BUILT_IN[2], BRIDGED);
  Bridge *first_bridge = connect_same(first);
  Bridge *second_bridge = connect_same(second);
  g_autoptr(rasqal_query_results) first_results = rasqal_query_execute(first);
  g_autoptr(rasqal_query_results) second_results = rasqal_query_execute(second);
  g_autoptr(GString) rows = g_string_new(NULL);
  while (!rasqal_query_results_finished(first_results)) {
    append_row(rows, first_results);
    ck_assert(!rasqal_query_results_finished(second_results));
    append_row(rows, second_results);
  }
  bridge_free(first_bridge);
  while (!rasqal_query_results_finished(second_results))
    append_row(rows, second_results);
  bridge_free(second_bridge);
  ck_assert_str_eq(rows->str, "1 1,false 2 2,false 3,true 4,false ");
}

int main(void) {
  TCase *cases = tcase_create("bridge");
  tcase_add_loop_test(cases, agrees_with_a_built_in_function, 0, G_N_ELEMENTS(AS_BUILT_IN));
  tcase_add_loop_test(cases, avoids_the_faults_of_rasqal, 0, G_N_ELEMENTS(BETTER));
  tcase_add_test(cases, live_queries_take_turns);
  return run_cases("bridge", cases);
}
