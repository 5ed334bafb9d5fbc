/* The storage in programs that know nothing of it: they open no transaction, may never sync, and
 * may leave a call by longjmp. */
#include "support/handles.h"
#include "support/stores.h"
#include "support/support.h"

#include <setjmp.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static const char SCHEMA[] = "PREFIX : <x:> :Person { :name LITERAL }";
static const char MAP[] = "{FOCUS a :Person}@:Person";
#define GATHERING "schema='s.shex',map='s.smap',storage='sqlite',create='yes',unit='sync'"

static void write_inputs(void) {
  g_free(scratch_file("s.shex", SCHEMA));
  g_free(scratch_file("s.smap", MAP));
  g_free(scratch_file("good.ttl", "<x:ann> a <x:Person> ; <x:name> 'Ann' ."));
  g_free(scratch_file("bad.ttl", "<x:cat> <x:name> 'Cat' . <x:bob> a <x:Person> ."));
}

static void assert_stored(int count) {
  g_auto(Run) run = run_shell("sqlite3 db 'SELECT count(*) FROM triples'");
  g_autofree char *expected = g_strdup_printf("%d\n", count);
  ck_assert_str_eq(run.out, expected);
}

/* Debian's bindings are for the system's interpreters, which need not be the first on the path. */
static const struct {
  const char *interpreter, *probe, *script;
} BINDINGS[] = {{"python3", "-c 'import RDF'", "tests/hosts/load.py"},
                {"perl", "-MRDF::Redland -e 1", "tests/hosts/load.pl"},
                {"ruby", "-rrdf/redland -e 1", "tests/hosts/load.rb"}};

static Run load_with(int binding, const char *arguments) {
  g_autofree char *script = source_path(BINDINGS[binding].script);
  return run_shell("host=%s; $host %s 2>/dev/null || host=/usr/bin/$host\n"
                   "with-storage $host '%s' db \"" GATHERING "\" %s",
                   BINDINGS[binding].interpreter, BINDINGS[binding].probe, script, arguments);
}

START_TEST(a_binding_loads_a_file_as_one_unit) {
  write_inputs();
  g_auto(Run) good = load_with(_i, "good.ttl");
  ck_assert_str_eq(good.err, "");
  ck_assert_str_eq(good.out, "2 seen\n");
  assert_stored(2);
  g_auto(Run) told = load_with(_i, "bad.ttl sync");
  ck_assert_str_eq(told.out, "4 seen\n2 after a refusal\n");
  g_auto(Run) ended = load_with(_i, "bad.ttl");
  assert_contains(ended.err, "NOT STORED");
  assert_contains(ended.err, ":bob does not conform");
  assert_stored(2);
}

START_TEST(rdfproc_needs_no_transaction) {
  write_inputs();
  static const char PARSE[] = "with-storage rdfproc -q -s shex -t \"" GATHERING "\" db parse";
  g_auto(Run) good = run_shell("%s good.ttl turtle", PARSE);
  ck_assert_str_eq(good.err, "");
  g_auto(Run) bad = run_shell("%s bad.ttl turtle", PARSE);
  assert_contains(bad.err, "NOT STORED");
  assert_stored(2);
}

static void assert_succeeds(pid_t child) {
  int status = -1;
  ck_assert_int_eq(waitpid(child, &status, 0), child);
  ck_assert_int_eq(status, 0);
}

/* A child has a scratch folder of its own, so it is given the path. */
static Fixture *open_sqlite_at(const char *path, const char *unit) {
  Fixture *fixture = fixture_new();
  g_autofree char *options =
      g_strdup_printf("storage='sqlite',create='yes',lock-timeout='0',unit='%s'", unit);
  g_autoptr(shex_schema) schema = schema_of(SCHEMA);
  fixture->storage = shex_storage_new(fixture->world, path, options, schema, map_of(MAP), NULL);
  fixture->model = librdf_new_model(fixture->world, fixture->storage, NULL);
  ck_assert(fixture->model);
  return fixture;
}

static Fixture *open_sqlite(const char *unit) {
  g_autofree char *path = scratch_path("db");
  return open_sqlite_at(path, unit);
}

START_TEST(a_program_that_never_closes_its_model_loses_nothing) {
  g_autofree char *path = scratch_path("db");
  const pid_t child = fork();
  if (!child) {
    static Fixture *volatile kept; /* so that it counts as no leak */
    kept = open_sqlite_at(path, "sync");
    g_clear_pointer(&path, g_free);
    exit(fixture_add(kept, ":ann a :Person", NULL) || fixture_add(kept, ":ann :name 'A'", NULL));
  }
  assert_succeeds(child);
  assert_stored(2);
}

START_TEST(a_transaction_starts_with_a_sync) {
  g_autoptr(Fixture) fixture = open_sqlite("sync");
  ck_assert(!fixture_add(fixture, ":ann a :Person", NULL));
  ck_assert(librdf_model_transaction_start(fixture->model));
  ck_assert(!fixture_add(fixture, ":ann :name 'A'", NULL));
  assert_stored(0);
  ck_assert(!librdf_model_transaction_start(fixture->model));
  assert_stored(1);
}

/* As a server of graphs does for PUT. */
static int replace_graph(const Fixture *fixture, const char *turtle) {
  g_autoptr(librdf_node) graph = fixture_iri(fixture, "x:g");
  g_autoptr(librdf_stream) stream = fixture_parse(fixture, turtle);
  ck_assert(!librdf_model_context_remove_statements(fixture->model, graph));
  return librdf_model_context_add_statements(fixture->model, graph, stream);
}

START_TEST(a_refused_stream_leaves_the_graph_that_it_would_replace) {
  g_autoptr(Fixture) fixture = open_sqlite("stream");
  ck_assert(!fixture_add(fixture, ":cat a :Person", NULL));
  ck_assert(!fixture_add(fixture, ":cat :name 'C'", NULL));
  ck_assert(!replace_graph(fixture, ":ann a :Person ; :name 'A' ; :age 1"));
  assert_stored(5);
  ck_assert(replace_graph(fixture, ":bob a :Person"));
  assert_stored(5);
  ck_assert_int_eq(librdf_model_size(fixture->model), 5);
  ck_assert(!replace_graph(fixture, ":bob a :Person ; :name 'B'"));
  assert_stored(4);
}

static int leave(void *place, librdf_log_message *message G_GNUC_UNUSED) {
  longjmp(*(jmp_buf *)place, 1);
}

/* The Perl binding dies in this way. What the jump skips is leaked, so a child does it. */
static bool writes_after_a_jump(const char *path) {
  static jmp_buf place;
  const Fixture *fixture = open_sqlite_at(path, "call");
  librdf_statement *bad = fixture_statement(fixture, ":bob a :Person");
  const Fixture *other = open_sqlite_at(path, "call");
  librdf_world_set_logger(fixture->world, &place, leave);
  if (!setjmp(place)) {
    librdf_model_add_statement(fixture->model, bad);
    return false;
  }
  return !fixture_add(other, ":ann :name 'A'", NULL) &&
         !fixture_add(fixture, ":bob :name 'B'", NULL);
}

START_TEST(no_lock_outlives_a_longjmp) {
  g_autofree char *path = scratch_path("db");
  const pid_t child = fork();
  if (!child)
    _exit(!writes_after_a_jump(path));
  assert_succeeds(child);
  assert_stored(2);
}

static const char *const INNER_OPTIONS[] = {"",
                                            "storage='memory'",
                                            "storage='trees'",
                                            "storage='hashes',hash-type='memory'",
                                            "storage='file',unsafe='yes'",
                                            "storage='sqlite',new='yes'"};

START_TEST(a_statement_is_contained_over_every_storage) {
  g_autoptr(Fixture) fixture = fixture_new();
  fixture_open_shex(fixture, SCHEMA, MAP, INNER_OPTIONS[_i]);
  g_autoptr(librdf_statement) there = fixture_statement(fixture, ":ann <http://e/p> 'A'");
  g_autoptr(librdf_statement) absent = fixture_statement(fixture, ":ann <http://e/p> 'B'");
  ck_assert(!librdf_model_add_statement(fixture->model, there));
  ck_assert(librdf_model_contains_statement(fixture->model, there));
  ck_assert(!librdf_model_contains_statement(fixture->model, absent));
}

int main(void) {
  TCase *cases = tcase_create("hosts");
  tcase_add_loop_test(cases, a_binding_loads_a_file_as_one_unit, 0, G_N_ELEMENTS(BINDINGS));
  tcase_add_test(cases, rdfproc_needs_no_transaction);
  tcase_add_test(cases, a_program_that_never_closes_its_model_loses_nothing);
  tcase_add_test(cases, a_transaction_starts_with_a_sync);
  tcase_add_test(cases, a_refused_stream_leaves_the_graph_that_it_would_replace);
  tcase_add_test(cases, no_lock_outlives_a_longjmp);
  tcase_add_loop_test(cases, a_statement_is_contained_over_every_storage, 0,
                      G_N_ELEMENTS(INNER_OPTIONS));
  return run_cases("storage-hosts", cases);
}
