/* What a shex storage does over a database alone: read little, share it, and survive its failures.
 * The integration tests run those cases that are not about SQLite's file on PostgreSQL too. */
#include "redland/storage/methods.h"
#include "support/stores.h"
#include "support/support.h"

#include <glib/gstdio.h>
#include <redland-shex/shex.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>

static const char SCHEMA[] = "PREFIX : <x:> :Person { :name LITERAL ; :knows @:Person * ; "
                             ":home @:Home ? } :Home { :city . ; :floor . * }";
static const char MAP[] = "{FOCUS a :Person}@:Person";

enum { PEOPLE = 3000, PERSON_TRIPLES = 4 };

static void open_over_database(Fixture *fixture, const char *map, const char *more_options) {
  const char *server = postgresql_test_options();
  g_autofree char *options = g_strdup_printf("storage='%s',%s,%s", server ? "postgresql" : "sqlite",
                                             server ? server : "synchronous='off'", more_options);
  fixture_open_shex(fixture, SCHEMA, map, options);
}

static Fixture *new_store(const char *more_options) {
  Fixture *fixture = fixture_new();
  g_autofree char *options = g_strconcat("new='yes',", more_options, NULL);
  open_over_database(fixture, MAP, options);
  return fixture;
}

/* People who know each other in rings of three, and all have one home. */
static Fixture *reopened_store_of_people(const char *more_options) {
  Fixture *fixture = new_store("");
  g_autoptr(GString) people = g_string_new(":flat :city 'Rome' .\n");
  for (int i = 0; i < PEOPLE; i++)
    g_string_append_printf(people, ":p%d a :Person ; :name 'P' ; :home :flat ; :knows :p%d .\n", i,
                           i - i % 3 + (i + 1) % 3);
  ck_assert_msg(!fixture_add_all(fixture, people->str), "%.1000s", fixture->log->str);
  open_over_database(fixture, MAP, more_options);
  return fixture;
}

static size_t statements_in_memory(const Fixture *fixture) {
  return quads_count(instance_of(fixture->storage)->store->workspace->contents.quads);
}

static size_t broken_targets(const Fixture *fixture) {
  return shex_report_get_count(shex_storage_get_last_report(fixture->storage));
}

static bool contains(const Fixture *fixture, const char *triple) {
  g_autoptr(librdf_statement) statement = fixture_statement(fixture, triple);
  return librdf_model_contains_statement(fixture->model, statement) != 0;
}

START_TEST(a_unit_reads_only_what_it_can_affect) {
  g_autoptr(Fixture) fixture = reopened_store_of_people("");
  ck_assert(!fixture_add(fixture, ":p1 :unchecked 1", NULL));
  ck_assert_uint_eq(statements_in_memory(fixture), 1);
  ck_assert(!fixture_add(fixture, ":flat :floor 2", NULL));
  ck_assert_uint_eq(statements_in_memory(fixture), 3);
  ck_assert(!fixture_add_all(fixture, ":new a :Person ; :name 'N' ; :knows :p7"));
  ck_assert(fixture_remove(fixture, ":p7 :name 'P'", NULL));
  ck_assert_uint_eq(broken_targets(fixture), 4);
  ck_assert(contains(fixture, ":p100 shex:conformsTo :Person"));
  ck_assert_uint_lt(statements_in_memory(fixture), 40);
  ck_assert_str_eq(strstr(fixture->log->str, "error: shex: refused"), fixture->log->str);
}

START_TEST(a_change_that_reaches_everything_is_found) {
  g_autoptr(Fixture) fixture = reopened_store_of_people("");
  ck_assert(fixture_remove(fixture, ":flat :city 'Rome'", NULL));
  ck_assert_uint_eq(broken_targets(fixture), PEOPLE);
  ck_assert(
      lazy_reader_has_all(instance_of(fixture->storage)->store->workspace->contents.lazy_reader));
  ck_assert(!fixture_add(fixture, ":p1 :knows :p2000", NULL));
}

START_TEST(the_cache_is_bounded) {
  g_autoptr(Fixture) fixture = reopened_store_of_people("cache-size='100'");
  for (int i = 0; i < 150; i++) {
    g_autofree char *link = g_strdup_printf(":q%d a :Person ; :name 'Q' ; :knows :p%d", i, i * 3);
    g_autofree char *question = g_strdup_printf(":p%d shex:conformsTo :Person", PEOPLE - 1 - i * 3);
    ck_assert(!fixture_add_all(fixture, link) && contains(fixture, question));
    ck_assert_uint_lt(statements_in_memory(fixture), 130);
    ck_assert_uint_lt(workspace_size(instance_of(fixture->storage)->store->workspace), 130);
  }
}

START_TEST(what_was_read_lasts_until_another_program_writes) {
  g_autoptr(Fixture) fixture = reopened_store_of_people("");
  if (_i)
    run_in_sqlite("PRAGMA journal_mode = WAL");
  ck_assert(!fixture_add(fixture, ":p1 :knows :p10", NULL));
  const size_t first = statements_in_memory(fixture);
  ck_assert(!fixture_add(fixture, ":bob :name 'Bob'", NULL));
  ck_assert_uint_eq(statements_in_memory(fixture), first + 1);
  Fixture other = fixture_beside(fixture);
  open_over_database(&other, NULL, "");
  ck_assert(!fixture_remove(&other, ":bob :name 'Bob'", NULL));
  fixture_close(&other);
  ck_assert(fixture_add(fixture, ":bob a :Person", NULL));
  ck_assert_uint_lt(statements_in_memory(fixture), first);
}

START_TEST(a_long_stream_shows_the_store_as_it_was) {
  g_autoptr(Fixture) fixture = reopened_store_of_people("");
  g_autoptr(librdf_stream) stream = librdf_model_as_stream(fixture->model);
  ck_assert(contains(fixture, ":p5 shex:conformsTo :Person"));
  int count = 0;
  for (; !librdf_stream_end(stream); librdf_stream_next(stream))
    if (++count == PEOPLE)
      ck_assert(!fixture_add_all(fixture, ":late a :Person ; :name 'L'"));
  ck_assert_int_eq(count, PEOPLE * PERSON_TRIPLES + 1);
  ck_assert_str_eq(fixture->log->str, "");
}

START_TEST(a_second_writer_waits_only_so_long) {
  g_autoptr(Fixture) fixture = new_store("lock-timeout='0.05'");
  Fixture other = fixture_beside(fixture);
  open_over_database(&other, NULL, "");
  ck_assert(!librdf_model_transaction_start(other.model));
  ck_assert(fixture_add(fixture, ":a :p 1", NULL));
  assert_contains(fixture->log->str, "has kept the store locked for 0.05 s");
  ck_assert(!contains(fixture, ":a :p 1"));
  fixture_close(&other);
  ck_assert(!fixture_add(fixture, ":a :p 1", NULL));
}

START_TEST(literals_are_stored_as_they_were_given) {
  g_autoptr(Fixture) fixture = new_store("");
  g_autoptr(shex_graph) graph = shex_graph_new();
  ck_assert(shex_graph_read_string(graph,
                                   "<x:a> <x:p> '1'^^<" XSD_NAMESPACE "boolean>, '', 1, '1' .", -1,
                                   "turtle", NULL, NULL));
  ck_assert(shex_storage_add_graph(fixture->storage, graph, NULL));
  ck_assert(!fixture_remove(fixture, ":a :p '1'", NULL));
  g_autofree char *lines = stream_lines(librdf_model_as_stream(fixture->model));
  ck_assert_str_eq(lines, "<x:a> <x:p> \"\"\n<x:a> <x:p> \"1\"^^<" XSD_NAMESPACE "boolean>\n"
                          "<x:a> <x:p> \"1\"^^<" XSD_NAMESPACE "integer>\n");
  g_autoptr(GError) error = NULL;
  ck_assert(shex_graph_read_string(graph, "<x:a> <x:p> 'a\\u0000b' .", -1, "turtle", NULL, NULL));
  ck_assert(!shex_storage_add_graph(fixture->storage, graph, &error));
  assert_contains(error->message, "cannot hold a NUL character");
}

START_TEST(a_unit_with_a_blank_context_is_refused_whole) {
  g_autoptr(Fixture) fixture = new_store("");
  g_autoptr(librdf_node) blank = librdf_new_node(fixture->world);
  g_autoptr(librdf_statement) name = fixture_statement(fixture, ":a :name 'A'");
  ck_assert(!librdf_model_transaction_start(fixture->model));
  ck_assert(librdf_model_context_add_statement(fixture->model, blank, name));
  ck_assert(!fixture_add(fixture, ":b :p 1", NULL));
  ck_assert(librdf_model_transaction_commit(fixture->model));
  assert_contains(fixture->log->str, "cannot hold a context that is not an IRI");
  ck_assert_int_eq(librdf_model_size(fixture->model), 0);
  ck_assert(!fixture_add(fixture, ":b :p 1", NULL));
}

START_TEST(writes_go_on_after_a_full_disk) {
  g_autoptr(Fixture) fixture = new_store("");
  if (_i)
    run_in_sqlite("PRAGMA journal_mode = WAL");
  ck_assert(!fixture_add(fixture, ":a :p 1", NULL));
  g_autofree char *text = g_strnfill(400000, 'x');
  g_autofree char *large = g_strdup_printf(":b :name '%s'", text);
  struct rlimit limit;
  ck_assert(!getrlimit(RLIMIT_FSIZE, &limit) && signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
  const int lowered = setrlimit(RLIMIT_FSIZE, &(struct rlimit){200000, limit.rlim_max});
  const int status = fixture_add(fixture, large, NULL);
  ck_assert(!setrlimit(RLIMIT_FSIZE, &limit) && !lowered && status);
  ck_assert(fixture_add(fixture, ":b a :Person", NULL));
  ck_assert(!fixture_add(fixture, large, NULL) && !fixture_add(fixture, ":b a :Person", NULL));
  ck_assert_int_eq(librdf_model_size(fixture->model), 3);
}

START_TEST(the_file_is_followed_when_it_is_replaced) {
  g_autofree char *folder = scratch_path(".");
  g_autoptr(Fixture) fixture = new_store("");
  fixture_close(fixture);
  ck_assert(!g_chdir(folder));
  fixture->storage = librdf_new_storage(fixture->world, "shex", "db",
                                        "schema='store.shex',map='store.smap',storage='sqlite'");
  fixture->model = librdf_new_model(fixture->world, fixture->storage, NULL);
  ck_assert(!fixture_add(fixture, ":a :name 'A'", NULL) && !g_chdir("/"));
  Fixture other = fixture_beside(fixture);
  open_over_database(&other, NULL, "new='yes'");
  ck_assert(fixture_add(fixture, ":a a :Person", NULL));
  ck_assert(!fixture_add(fixture, ":b :p 1", NULL));
  ck_assert(contains(&other, ":b :p 1"));
  fixture_close(&other);
}

static char *file_state(void) {
  g_autofree char *path = scratch_path("db");
  g_autofree char *bytes = NULL;
  gsize length;
  struct stat status;
  ck_assert(g_file_get_contents(path, &bytes, &length, NULL) && !stat(path, &status));
  g_autofree char *sum = g_compute_checksum_for_data(G_CHECKSUM_MD5, (const guchar *)bytes, length);
  return g_strdup_printf("%s %ld.%ld", sum, (long)status.st_mtim.tv_sec, status.st_mtim.tv_nsec);
}

START_TEST(only_a_writer_adds_the_indexes) {
  g_autoptr(Fixture) fixture = fixture_new();
  ck_assert(fixture_open(fixture, "sqlite", "new='yes'"));
  ck_assert(!fixture_add_all(fixture, ":a a :Person ; :name 'A' ; :knows [ :name 'B' ]"));
  g_autofree char *before = file_state();
  open_over_database(fixture, MAP, "write='no'");
  ck_assert(fixture_add(fixture, ":a :p 1", NULL));
  assert_contains(fixture->log->str, "write='no'");
  ck_assert(!librdf_model_transaction_start(fixture->model) &&
            !librdf_model_transaction_commit(fixture->model));
  open_over_database(fixture, MAP, "");
  ck_assert(contains(fixture, ":a shex:conformsTo :Person"));
  g_autofree char *after = file_state();
  ck_assert_str_eq(after, before);
  ck_assert(fixture_add(fixture, ":a :knows :nobody", NULL));
  run_in_sqlite("SELECT 1 FROM literals INDEXED BY shex_literals WHERE text = ''");
  ck_assert(!fixture_add_all(fixture, ":a :knows [ :name 'C'@en-GB ] ; :age 3"));
  ck_assert(fixture_open(fixture, "sqlite", ""));
  ck_assert(contains(fixture, ":a :age 3") && !fixture_add(fixture, ":a :age 3", NULL));
  ck_assert_int_eq(librdf_model_size(fixture->model), 7);
}

int main(void) {
  TCase *cases = tcase_create("database");
  const bool on_sqlite = !postgresql_test_options();
  tcase_add_test(cases, a_unit_reads_only_what_it_can_affect);
  tcase_add_test(cases, a_change_that_reaches_everything_is_found);
  tcase_add_test(cases, the_cache_is_bounded);
  tcase_add_loop_test(cases, what_was_read_lasts_until_another_program_writes, 0, 1 + on_sqlite);
  tcase_add_test(cases, a_long_stream_shows_the_store_as_it_was);
  tcase_add_test(cases, a_second_writer_waits_only_so_long);
  tcase_add_test(cases, literals_are_stored_as_they_were_given);
  if (on_sqlite) {
    tcase_add_test(cases, a_unit_with_a_blank_context_is_refused_whole);
    tcase_add_loop_test(cases, writes_go_on_after_a_full_disk, 0, 2);
    tcase_add_test(cases, the_file_is_followed_when_it_is_replaced);
    tcase_add_test(cases, only_a_writer_adds_the_indexes);
  }
  return run_cases("storage-database", cases);
}
