/* The ShEx functions from C: on a model, on plain rasqal, and unawares on a shex storage. */
#include "shapemap/triples.h"
#include "support/queries.h"
#include "support/stores.h"
#include "support/support.h"

#include <redland-shex/shex.h>

typedef enum {
  ENTRY_POINT,   /* shex_sparql_query_model, on any model */
  MODEL_EXECUTE, /* librdf_model_query_execute, on a shex storage */
  QUERY_EXECUTE, /* librdf_query_execute, on a shex storage */
  ROUTES
} Route;

static shex_sparql *new_sparql(const char *text) {
  g_autoptr(shex_schema) schema = shex_schema_new_from_string(text, -1, NULL, NULL);
  ck_assert(schema);
  return shex_sparql_new(schema);
}

static Fixture *open_people(Route route) {
  Fixture *fixture = fixture_new();
  if (route == ENTRY_POINT)
    ck_assert(fixture_open(fixture, "trees", NULL));
  else
    fixture_open_shex(fixture, PEOPLE_SCHEMA, NULL, "");
  ck_assert(!fixture_add_all(fixture, PEOPLE_DATA));
  return fixture;
}

static librdf_query *new_query(const Fixture *fixture, const char *text) {
  return librdf_new_query(fixture->world, "sparql", NULL, (const unsigned char *)text, NULL);
}

static librdf_query_results *execute_query(const Fixture *fixture, Route route,
                                           librdf_query *query) {
  return route == MODEL_EXECUTE ? librdf_model_query_execute(fixture->model, query)
                                : librdf_query_execute(query, fixture->model);
}

/* A failure's message goes to the log by every route. */
static librdf_query_results *execute(const Fixture *fixture, Route route, const char *body) {
  g_autofree char *text = g_strconcat(QUERY_PREFIXES, body, NULL);
  if (route != ENTRY_POINT) {
    g_autoptr(librdf_query) query = new_query(fixture, text);
    return execute_query(fixture, route, query);
  }
  g_autoptr(shex_sparql) sparql = new_sparql(PEOPLE_SCHEMA);
  g_autoptr(GError) error = NULL;
  librdf_query_results *results =
      shex_sparql_query_model(sparql, fixture->model, text, NULL, &error);
  if (error)
    g_string_append_printf(fixture->log, "error: %s\n", error->message);
  return results;
}

/* Takes the results. */
static void assert_rows(const Fixture *fixture, librdf_query_results *results,
                        const char *expected) {
  ck_assert_msg(results, "%.1500s", fixture->log->str);
  unsigned char *csv = librdf_query_results_to_string2(results, "csv", NULL, NULL, NULL);
  g_autofree char *rows = csv_rows((const char *)csv);
  librdf_free_memory(csv);
  librdf_free_query_results(results);
  ck_assert_str_eq(rows, expected);
}

START_TEST(answers) {
  const QueryCase *test = &ANSWERED_QUERIES[_i];
  for (Route route = 0; route < (test->needs_text ? ENTRY_POINT + 1 : ROUTES); route++) {
    g_autoptr(Fixture) fixture = open_people(route);
    assert_rows(fixture, execute(fixture, route, test->query), test->expected);
  }
}

static void read_to_the_end(librdf_query_results *results) {
  if (librdf_query_results_is_boolean(results))
    librdf_query_results_get_boolean(results);
  else if (librdf_query_results_is_graph(results))
    g_free(stream_lines(librdf_query_results_as_stream(results)));
  while (!librdf_query_results_finished(results))
    librdf_query_results_next(results);
}

START_TEST(fails) {
  const QueryCase *test = &FAILING_QUERIES[_i];
  for (Route route = 0; route < ROUTES; route++) {
    g_autoptr(Fixture) fixture = open_people(route);
    g_autoptr(librdf_query_results) results = execute(fixture, route, test->query);
    /* By this route, rows are made as they are read. */
    if (results && route == QUERY_EXECUTE)
      read_to_the_end(results);
    else
      ck_assert(!results);
    assert_contains(fixture->log->str, "error: ");
    assert_contains(fixture->log->str,
                    test->needs_text && route != ENTRY_POINT ? "folded" : test->expected);
  }
}

static const char *const FOLDED[] = {
    "ASK { FILTER <urn:x-shex:conforms>(<x:ann>) }",
    "ASK { FILTER (!<urn:x-shex:conforms>(<x:ann>, <x:Person>)) }",
    QUERY_PREFIXES "SELECT ?v { BIND (IF(shex:conforms(:ann), 1, 2) AS ?v) }",
    QUERY_PREFIXES "SELECT ?s { ?s ?p ?o FILTER (shex:conforms(?s) || shex:conforms(:ann)) }",
    QUERY_PREFIXES "SELECT ?s { { SELECT ?s { ?s ?p ?o FILTER isLiteral(shex:reason(:ann)) } } }",
};

START_TEST(a_folded_call_fails_every_time) {
  for (Route route = MODEL_EXECUTE; route < ROUTES; route++) {
    g_autoptr(Fixture) fixture = open_people(route);
    /* At the second level rasqal folds without a word. */
    for (int warnings = 50; warnings >= 0; warnings -= 50) {
      rasqal_world_set_warning_level(librdf_world_get_rasqal(fixture->world), (unsigned)warnings);
      g_autoptr(librdf_query) query = new_query(fixture, FOLDED[_i]);
      g_string_truncate(fixture->log, 0);
      ck_assert(!execute_query(fixture, route, query));
      assert_contains(fixture->log->str, "<urn:x-shex:conformsTo>");
      ck_assert(!execute_query(fixture, MODEL_EXECUTE, query));
    }
  }
}

START_TEST(other_constants_may_fold) {
  g_autoptr(Fixture) fixture = open_people(MODEL_EXECUTE);
  assert_rows(fixture,
              execute(fixture, MODEL_EXECUTE,
                      "SELECT ?s { ?s :age ?a FILTER (1 = 1 && ?a > 9 + 9 && shex:conforms(?s)) }"),
              "x:ann");
  g_autoptr(librdf_query) query =
      new_query(fixture, "SELECT ?s { ?s <x:age> ?a FILTER (?a > 30 + 1 || false) }");
  assert_rows(fixture, execute_query(fixture, QUERY_EXECUTE, query), "x:cat");
}

START_TEST(a_query_runs_again_after_a_write) {
  const Route route = MODEL_EXECUTE + _i;
  g_autoptr(Fixture) fixture = open_people(route);
  g_autoptr(librdf_query) query = new_query(
      fixture, QUERY_PREFIXES "SELECT ?s { ?s :age ?a FILTER (!shex:conforms(?s)) } ORDER BY ?s");
  assert_rows(fixture, execute_query(fixture, route, query), "x:cat x:dan");
  ck_assert(!librdf_model_transaction_start(fixture->model));
  ck_assert(!fixture_add(fixture, ":cat :name 'Cat'", NULL));
  assert_rows(fixture, execute_query(fixture, route, query), "");
  ck_assert(!librdf_model_transaction_rollback(fixture->model));
  assert_rows(fixture, execute_query(fixture, route, query), "x:cat x:dan");
}

START_TEST(schemas_and_live_queries_keep_apart) {
  const char *query = "SELECT ?s { ?s :age ?a FILTER (?a < 18 && shex:conforms(?s)) }";
  g_autoptr(Fixture) first = open_people(QUERY_EXECUTE);
  Fixture second = fixture_beside(first);
  fixture_open_shex(&second, "start = { <x:likes> . }", NULL, "");
  ck_assert(!fixture_add_all(&second, PEOPLE_DATA));
  librdf_query_results *from_first = execute(first, QUERY_EXECUTE, query);
  librdf_query_results *from_second = execute(&second, QUERY_EXECUTE, query);
  ck_assert(!librdf_query_results_finished(from_first));
  assert_rows(first, execute(&second, ENTRY_POINT, query), "x:bob");
  fixture_close(&second);
  assert_rows(first, from_second, "x:dan");
  assert_rows(first, from_first, "x:bob");
}

static const QueryCase VIRTUAL_QUERIES[] = {
    {"SELECT ?s { ?s shex:conformsTo :Employee }", "x:bob", false},
    {"SELECT ?l { :bob shex:conformsTo ?l }", "x:Person x:Employee", false},
    {"SELECT ?s { ?s :claims ?l ; shex:conformsTo ?l }", "x:bob", false},
    {"SELECT ?s { ?s :age ?a . ?a shex:conformsTo :Adult } ORDER BY ?s", "x:ann x:cat", false},
    {"SELECT ?l (COUNT(*) AS ?n) { ?s shex:conformsTo ?l } GROUP BY ?l",
     "x:Adult,2 x:Employee,1 x:Person,3", false},
    {"SELECT ?a { :ann shex:conformsTo :Person . :ann :age ?a }", "30", false},
    {"SELECT ?a { :cat shex:conformsTo :Person . :ann :age ?a }", "", false},
    {"SELECT ?a { 18 shex:conformsTo :Adult . :ann :age ?a }", "30", false},
    {"SELECT ?a { 17 shex:conformsTo :Adult . :ann :age ?a }", "", false},
    {"SELECT ?p { :bob ?p :Person }", "", false},
};

START_TEST(queries_see_virtual_triples) {
  for (Route route = MODEL_EXECUTE; route < ROUTES; route++) {
    g_autoptr(Fixture) fixture = open_people(route);
    assert_rows(fixture, execute(fixture, route, VIRTUAL_QUERIES[_i].query),
                VIRTUAL_QUERIES[_i].expected);
  }
}

static shex_schema *load_any_node(const char *iri, void *user_data, GError **error) {
  ++*(int *)user_data;
  ck_assert_str_eq(iri, "x:schema");
  return shex_schema_new_from_string("<x:Person> {}", -1, NULL, error);
}

START_TEST(a_named_schema_needs_a_loader) {
  const char *text = QUERY_PREFIXES
      "SELECT (COUNT(*) AS ?n) { ?s :age ?a FILTER shex:conforms(?s, :Person, :schema) }";
  g_autoptr(Fixture) fixture = open_people(MODEL_EXECUTE);
  g_autoptr(librdf_query) query = new_query(fixture, text);
  ck_assert(!execute_query(fixture, MODEL_EXECUTE, query));
  assert_contains(fixture->log->str, "does not allow");
  g_autoptr(shex_sparql) sparql = shex_sparql_new(NULL);
  g_autoptr(GError) error = NULL;
  ck_assert(!shex_sparql_query_model(sparql, fixture->model, text, NULL, &error));
  ck_assert(g_error_matches(error, SHEX_ERROR, SHEX_ERROR_UNSUPPORTED));
  int loads = 0;
  shex_sparql_set_schema_loader(sparql, load_any_node, &loads, NULL);
  assert_rows(fixture, shex_sparql_query_model(sparql, fixture->model, text, NULL, NULL), "4");
  ck_assert_int_eq(loads, 1);
}

START_TEST(relative_iris_have_the_base_of_the_query) {
  const char *text = "BASE <http://example.org/> SELECT ?s { ?s <x:likes> ?o "
                     "FILTER <urn:x-shex:conforms>(?s, IRI(IF(BOUND(?o), 'S', ''))) }";
  g_autoptr(Fixture) fixture = open_people(MODEL_EXECUTE);
  g_autoptr(shex_sparql) sparql = new_sparql("<http://example.org/S> {}");
  assert_rows(fixture, shex_sparql_query_model(sparql, fixture->model, text, NULL, NULL), "x:dan");
  g_autoptr(librdf_query) query = new_query(fixture, text);
  ck_assert(!execute_query(fixture, MODEL_EXECUTE, query));
  assert_contains(fixture->log->str, "needs an absolute IRI");
}

static rasqal_query *prepare_on_file(rasqal_world *world, const char *path) {
  g_autofree char *text = g_strdup_printf(
      QUERY_PREFIXES
      "SELECT ?s FROM <file://%s> { ?s :age ?a FILTER (?a < 18 && shex:conforms(?s)) }",
      path);
  rasqal_query *query = rasqal_new_query(world, "sparql", NULL);
  ck_assert(shex_sparql_prepare(query, text, NULL, NULL));
  return query;
}

static void assert_only_row(rasqal_query_results *results, const char *expected) {
  ck_assert(!rasqal_query_results_finished(results));
  rasqal_literal *value = rasqal_query_results_get_binding_value(results, 0);
  ck_assert_str_eq((const char *)rasqal_literal_as_string(value), expected);
  ck_assert(rasqal_query_results_next(results));
}

START_TEST(plain_rasqal_takes_several_schemas) {
  g_autofree char *path = scratch_file("people.ttl", PEOPLE_DATA);
  g_autoptr(rasqal_world) world = rasqal_new_world();
  g_autoptr(shex_sparql) people = new_sparql(PEOPLE_SCHEMA);
  g_autoptr(shex_sparql) fans = new_sparql("start = { <x:likes> . }");
  g_autoptr(rasqal_query) first = prepare_on_file(world, path);
  g_autoptr(rasqal_query) second = prepare_on_file(world, path);
  g_autoptr(rasqal_query_results) of_people = shex_sparql_execute(people, first, NULL);
  g_autoptr(rasqal_query_results) of_fans = shex_sparql_execute(fans, second, NULL);
  g_autoptr(rasqal_query_results) again = shex_sparql_execute(fans, first, NULL);
  assert_only_row(of_fans, "x:dan");
  assert_only_row(of_people, "x:bob");
  assert_only_row(again, "x:dan");
}

START_TEST(a_program_keeps_its_own_triples_source) {
  g_autoptr(shex_graph) graph = shex_graph_new();
  ck_assert(shex_graph_read_string(graph, PEOPLE_DATA, -1, "turtle", NULL, NULL));
  g_autoptr(rasqal_world) world = rasqal_new_world();
  g_autoptr(GError) error = NULL;
  g_autoptr(GraphTriples) source = graph_triples_new(graph, world, &error);
  g_autoptr(shex_sparql) sparql = new_sparql(PEOPLE_SCHEMA);
  shex_sparql_set_factory_data(sparql, source);
  g_autoptr(rasqal_query) query = prepare_on_file(world, "/unused");
  g_autoptr(rasqal_query_results) results = shex_sparql_execute(sparql, query, NULL);
  assert_only_row(results, "x:bob");

  g_autoptr(rasqal_query) plain = rasqal_new_query(world, "sparql", NULL);
  ck_assert(shex_sparql_prepare(plain, "SELECT ?s ?o { ?s <x:likes> ?o }", NULL, NULL));
  g_autoptr(rasqal_query_results) afterwards = rasqal_query_execute(plain);
  assert_only_row(afterwards, "x:dan");
  assert_no_error(error);
}

int main(void) {
  TCase *cases = tcase_create("sparql");
  tcase_add_loop_test(cases, answers, 0, ANSWERED_QUERY_COUNT);
  tcase_add_loop_test(cases, fails, 0, FAILING_QUERY_COUNT);
  tcase_add_loop_test(cases, a_folded_call_fails_every_time, 0, G_N_ELEMENTS(FOLDED));
  tcase_add_test(cases, other_constants_may_fold);
  tcase_add_loop_test(cases, a_query_runs_again_after_a_write, 0, 2);
  tcase_add_test(cases, schemas_and_live_queries_keep_apart);
  tcase_add_loop_test(cases, queries_see_virtual_triples, 0, G_N_ELEMENTS(VIRTUAL_QUERIES));
  tcase_add_test(cases, a_named_schema_needs_a_loader);
  tcase_add_test(cases, relative_iris_have_the_base_of_the_query);
  tcase_add_test(cases, plain_rasqal_takes_several_schemas);
  tcase_add_test(cases, a_program_keeps_its_own_triples_source);
  return run_cases("sparql", cases);
}
