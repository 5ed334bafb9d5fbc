/* The ShEx functions from C: on a model, on plain rasqal, and unawares on a shex storage. */
#include "redland/query/literal.h"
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
  for (Route route = 0; route < ROUTES; route++) {
    g_autoptr(Fixture) fixture = open_people(route);
    assert_rows(fixture, execute(fixture, route, test->query), test->expected);
  }
}

START_TEST(fails) {
  const QueryCase *test = &FAILING_QUERIES[_i];
  for (Route route = 0; route < ROUTES; route++) {
    g_autoptr(Fixture) fixture = open_people(route);
    ck_assert(!execute(fixture, route, test->query));
    assert_contains(fixture->log->str, "error: ");
    assert_contains(fixture->log->str, test->expected);
  }
}

START_TEST(other_queries_are_ours_on_a_shex_storage) {
  g_autoptr(Fixture) fixture = open_people(_i);
  assert_rows(fixture, execute(fixture, _i, "SELECT ?s { ?s :age ?a FILTER (?a > 31) }"), "x:cat");
  assert_rows(fixture, execute(fixture, _i, "SELECT (STRLEN(SHA224('a')) AS ?n) { :cat :age ?a }"),
              "56");
  const char *path = "SELECT (COUNT(*) AS ?n) { :ann :absent* ?o }";
  if (_i != ENTRY_POINT) {
    assert_rows(fixture, execute(fixture, _i, path), "1");
    return;
  }
  ck_assert(!execute(fixture, _i, path));
  assert_contains(fixture->log->str, "syntax error");
}

START_TEST(distinct_is_by_term_and_is_reported) {
  g_autoptr(Fixture) fixture = open_people(_i);
  const char *query =
      "SELECT DISTINCT ?v { VALUES ?v { 1 01 2 1 } FILTER (!shex:conforms(?v)) } ORDER BY DESC(?v)";
  assert_rows(fixture, execute(fixture, _i, query), "2 1 01");
  g_autoptr(librdf_query_results) results = execute(fixture, _i, query);
  unsigned char *json = librdf_query_results_to_string2(results, "json", NULL, NULL, NULL);
  assert_contains((const char *)json, "\"distinct\" : true");
  librdf_free_memory(json);
}

START_TEST(builds_and_describes_graphs) {
  g_autoptr(Fixture) fixture = open_people(_i);
  const char *const cases[][2] = {
      {"CONSTRUCT { ?s a :Ok . ?a :of ?s } WHERE { ?s :age ?a ; shex:conformsTo :Employee }",
       "<x:bob> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <x:Ok>\n"},
      {"CONSTRUCT { ?s a :Ok } WHERE { ?s :likes ?o FILTER shex:conforms(?s) }", ""},
      {"DESCRIBE ?s { ?s :claims :Person FILTER (!shex:conforms(?s)) }",
       "<x:cat> <x:age> \"40\"^^<http://www.w3.org/2001/XMLSchema#integer>\n"
       "<x:cat> <x:claims> <x:Person>\n"}};
  for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(librdf_query_results) results = execute(fixture, _i, cases[i][0]);
    ck_assert_msg(results, "%.1500s", fixture->log->str);
    g_autofree char *lines = stream_lines(librdf_query_results_as_stream(results));
    ck_assert_str_eq(lines, cases[i][1]);
  }
}

static const QueryCase CONTEXT_QUERIES[] = {
    {"SELECT ?g (shex:conformsIn(?g, :a, :Person) AS ?v) { GRAPH ?g { :a ?p ?o } } ORDER BY ?g",
     "x:one,true x:two,false"},
    {"SELECT (CONTAINS(shex:reasonIn(:two, :a), ':name') AS ?v) (shex:reasonIn(:one, :a) AS ?w) {}",
     "true,"},
    {"SELECT ?s { GRAPH :two { ?s shex:conformsTo :Person } } ORDER BY ?s", "x:a x:b"},
    {"SELECT (COUNT(*) AS ?n) { :b :name ?n0 FILTER shex:conforms(:b) }", "1"},
    {"SELECT ?s FROM :two { ?s :name ?n FILTER shex:conforms(?s) }", "x:b"},
    {"SELECT DISTINCT ?g FROM NAMED :one { GRAPH ?g { ?s shex:conformsTo :Person } }", "x:one"},
    {"SELECT ?s FROM NAMED :one { ?s shex:conformsTo :Person }", ""},
};

START_TEST(contexts_are_named_graphs) {
  for (Route route = 0; route < ROUTES; route++) {
    g_autoptr(Fixture) fixture = fixture_new();
    fixture_open_shex(fixture, PEOPLE_SCHEMA, NULL, "contexts='yes'");
    ck_assert(!fixture_add(fixture, ":a :name 'A'", "x:one"));
    ck_assert(!fixture_add(fixture, ":b :name 'B'", "x:one"));
    ck_assert(!fixture_add(fixture, ":b :name 'B'", "x:two"));
    ck_assert(!fixture_add(fixture, ":a :knows :b", "x:two"));
    assert_rows(fixture, execute(fixture, route, CONTEXT_QUERIES[_i].query),
                CONTEXT_QUERIES[_i].expected);
  }
}

static const QueryCase MANY_CONTEXT_QUERIES[] = {
    {"SELECT (COUNT(*) AS ?n) { GRAPH ?g { ?s :knows ?o } FILTER shex:conformsIn(?g, ?s) }", "0"},
    {"SELECT (COUNT(*) AS ?n) { GRAPH ?g { ?s :name ?o } FILTER shex:conformsIn(?g, ?s) }", "1100"},
    {"SELECT ?g { :s7 :knows ?o ; shex:conformsTo :Person GRAPH ?g { ?o :name ?n } }", "x:g8"},
    {"SELECT ?g { GRAPH ?g { ?s :knows :s99 FILTER shex:conforms(?s) } }", "x:h98"},
    {"SELECT (COUNT(*) AS ?n) { GRAPH ?g { ?s :knows* ?o FILTER shex:conforms(?s) } }", "4400"},
    {"SELECT ?g { VALUES ?s { :s900 } GRAPH ?g { ?s shex:conformsTo :Person } } ORDER BY ?g",
     "x:g900 x:h899 x:h900"},
};

/* Each of a ring of persons has a name in one context, and a friend in another. */
START_TEST(contexts_may_be_many) {
  enum { PERSONS = 1100 };
  g_autoptr(Fixture) fixture = fixture_new();
  fixture_open_shex(fixture, PEOPLE_SCHEMA, NULL, "contexts='yes'");
  for (int i = 0; i < 2 * PERSONS; i++) {
    const int person = i / 2;
    g_autofree char *context = g_strdup_printf("x:%c%d", i % 2 ? 'h' : 'g', person);
    g_autofree char *triple =
        i % 2 ? g_strdup_printf(":s%d :knows :s%d", person, (person + 1) % PERSONS)
              : g_strdup_printf(":s%d :name 'N'", person);
    ck_assert(!fixture_add(fixture, triple, context));
  }
  for (size_t i = 0; i < G_N_ELEMENTS(MANY_CONTEXT_QUERIES); i++)
    assert_rows(fixture, execute(fixture, MODEL_EXECUTE, MANY_CONTEXT_QUERIES[i].query),
                MANY_CONTEXT_QUERIES[i].expected);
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

START_TEST(a_query_that_rasqal_prepared_is_refused) {
  const char *text = "ASK { FILTER <urn:x-shex:conforms>(<x:ann>) }";
  g_autoptr(rasqal_world) world = rasqal_new_world();
  g_autoptr(rasqal_query) query = rasqal_new_query(world, "sparql", NULL);
  rasqal_world_set_warning_level(world, 0);
  ck_assert(!rasqal_query_prepare(query, (const unsigned char *)text, NULL));
  g_autoptr(shex_sparql) sparql = new_sparql(PEOPLE_SCHEMA);
  g_autoptr(GError) error = NULL;
  ck_assert(!shex_sparql_execute(sparql, query, &error));
  assert_contains(error->message, "shex_sparql_prepare()");
}

START_TEST(a_query_moves_between_models) {
  g_autoptr(Fixture) ours = open_people(QUERY_EXECUTE);
  Fixture plain = fixture_beside(ours);
  ck_assert(fixture_open(&plain, "trees", NULL));
  ck_assert(!fixture_add(&plain, ":eve shex:conformsTo :Person", NULL));
  g_autoptr(librdf_query) query = new_query(
      ours, QUERY_PREFIXES "SELECT ?s { ?s shex:conformsTo :Person } ORDER BY DESC(?s) LIMIT 2");
  for (int round = 0; round < 2; round++) {
    assert_rows(ours, execute_query(&plain, QUERY_EXECUTE, query), "x:eve");
    assert_rows(ours, execute_query(ours, QUERY_EXECUTE, query), "x:bob x:ann");
  }
  ck_assert(!librdf_query_set_offset(query, 1) && !librdf_query_set_limit(query, 1));
  assert_rows(ours, execute_query(ours, MODEL_EXECUTE, query), "x:ann");
  g_clear_pointer(&query, librdf_free_query);
  fixture_close(&plain);
}

START_TEST(a_program_may_set_the_limit_and_rewind) {
  g_autoptr(rasqal_world) world = rasqal_new_world();
  g_autoptr(rasqal_query) query = rasqal_new_query(world, "sparql", NULL);
  ck_assert(shex_sparql_prepare(
      query,
      QUERY_PREFIXES "SELECT ?v { VALUES ?v { 20 1 21 22 } FILTER shex:conforms(?v, :Adult) }",
      NULL, NULL));
  rasqal_query_set_limit(query, 1);
  g_autoptr(shex_sparql) sparql = new_sparql(PEOPLE_SCHEMA);
  g_autoptr(rasqal_query_results) results = shex_sparql_execute(sparql, query, NULL);
  assert_only_row(results, "20");
  ck_assert(!rasqal_query_results_rewind(results));
  assert_only_row(results, "20");
}

/* A triples source with one triple, whose subject is the factory's user data. */
static rasqal_triple_parts bind_only_triple(rasqal_triples_match *match, void *user_data,
                                            rasqal_variable *variables[4],
                                            rasqal_triple_parts parts) {
  g_autoptr(Terms) terms = terms_new();
  const Term *triple[] = {terms_iri(terms, user_data), terms_iri(terms, "x:name"),
                          terms_literal(terms, "Eve", 3, XSD_STRING)};
  for (size_t i = 0; i < G_N_ELEMENTS(triple); i++)
    if (variables[i])
      rasqal_variable_set_value(variables[i], term_to_rasqal(triple[i], match->world));
  return parts;
}

static void leave_only_triple(rasqal_triples_match *match, void *user_data G_GNUC_UNUSED) {
  match->user_data = NULL;
}

static int is_past_only_triple(rasqal_triples_match *match G_GNUC_UNUSED, void *user_data) {
  return user_data == NULL;
}

static int match_only_triple(rasqal_triples_match *match,
                             rasqal_triples_source *source G_GNUC_UNUSED, void *user_data,
                             rasqal_triple_meta *meta, rasqal_triple *pattern) {
  meta->bindings[0] = rasqal_literal_as_variable(pattern->subject);
  meta->bindings[1] = rasqal_literal_as_variable(pattern->predicate);
  meta->bindings[2] = rasqal_literal_as_variable(pattern->object);
  match->user_data = *(char **)user_data;
  match->bind_match = bind_only_triple;
  match->next_match = match->finish = leave_only_triple;
  match->is_end = is_past_only_triple;
  return 0;
}

static void keep_source(void *user_data G_GNUC_UNUSED) {
}

static int new_source(rasqal_query *query G_GNUC_UNUSED, void *factory_data, void *user_data,
                      rasqal_triples_source *source) {
  *(char **)user_data = factory_data;
  source->version = 1;
  source->init_triples_match = match_only_triple;
  source->free_triples_source = keep_source;
  return 0;
}

static int describe_factory(rasqal_triples_source_factory *factory) {
  factory->version = 1;
  factory->user_data_size = sizeof(char *);
  factory->new_triples_source = new_source;
  return 0;
}

START_TEST(a_program_keeps_its_own_triples_source) {
  char subject[] = "x:eve";
  g_autoptr(rasqal_world) world = rasqal_new_world();
  rasqal_set_triples_source_factory(world, describe_factory, subject);
  g_autoptr(shex_sparql) sparql = new_sparql(PEOPLE_SCHEMA);
  shex_sparql_set_factory_data(sparql, subject);
  const char *const texts[] = {QUERY_PREFIXES "SELECT ?s { ?s shex:conformsTo :Person }",
                               "SELECT ?s ?p ?o { ?s ?p ?o }"};
  for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
    g_autoptr(rasqal_query) query = rasqal_new_query(world, "sparql", NULL);
    ck_assert(shex_sparql_prepare(query, texts[i], NULL, NULL));
    g_autoptr(rasqal_query_results) results = shex_sparql_execute(sparql, query, NULL);
    assert_only_row(results, "x:eve");
  }
}

int main(void) {
  TCase *cases = tcase_create("sparql");
  tcase_add_loop_test(cases, answers, 0, ANSWERED_QUERY_COUNT);
  tcase_add_loop_test(cases, fails, 0, FAILING_QUERY_COUNT);
  tcase_add_loop_test(cases, other_queries_are_ours_on_a_shex_storage, 0, ROUTES);
  tcase_add_loop_test(cases, distinct_is_by_term_and_is_reported, 0, ROUTES);
  tcase_add_loop_test(cases, builds_and_describes_graphs, 0, ROUTES);
  tcase_add_loop_test(cases, contexts_are_named_graphs, 0, G_N_ELEMENTS(CONTEXT_QUERIES));
  tcase_add_test(cases, contexts_may_be_many);
  tcase_add_loop_test(cases, a_query_runs_again_after_a_write, 0, 2);
  tcase_add_test(cases, schemas_and_live_queries_keep_apart);
  tcase_add_test(cases, a_named_schema_needs_a_loader);
  tcase_add_test(cases, relative_iris_have_the_base_of_the_query);
  tcase_add_test(cases, plain_rasqal_takes_several_schemas);
  tcase_add_test(cases, a_query_that_rasqal_prepared_is_refused);
  tcase_add_test(cases, a_query_moves_between_models);
  tcase_add_test(cases, a_program_may_set_the_limit_and_rewind);
  tcase_add_test(cases, a_program_keeps_its_own_triples_source);
  return run_cases("sparql", cases);
}
