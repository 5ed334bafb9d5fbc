/* A writer over SQLite that is killed at a random moment leaves all of a commit or nothing. */
#include "support/stores.h"
#include "support/support.h"

#include <redland-shex/shex.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

enum { KILLS = 100, STORE_LIFE = 10, LONGEST_WAIT_MICROSECONDS = 4000 };

/* Each commit moves the one :Head on by a cell, in six writes, and grows the store by two. */
static const char SCHEMA[] = "PREFIX : <x:> :Head { :at @:Cell ; :count . } "
                             ":Cell { :value . ; :previous @:Cell OR [:nil] }";
static const char MAP[] = ":head@:Head";
static const char FIRST[] = ":head :at :c0 ; :count 0 . :c0 :value 0 ; :previous :nil";
#define OPTIONS "storage='sqlite',synchronous='off'"

static int count_cells(const Fixture *fixture) {
  const int size = librdf_model_size(fixture->model);
  ck_assert_int_eq(size % 2, 0);
  return size / 2 - 1;
}

static bool commit_cell(const Fixture *fixture, int cell) {
  g_autofree char *old_at = g_strdup_printf(":head :at :c%d", cell - 1);
  g_autofree char *old_count = g_strdup_printf(":head :count %d", cell - 1);
  g_autofree char *added =
      g_strdup_printf(":head :at :c%d ; :count %d . :c%d :value %d ; :previous :c%d", cell, cell,
                      cell, cell, cell - 1);
  return !librdf_model_transaction_start(fixture->model) &&
         !fixture_remove(fixture, old_at, NULL) && !fixture_remove(fixture, old_count, NULL) &&
         !fixture_add_all(fixture, added) && !librdf_model_transaction_commit(fixture->model);
}

static void write_until_killed(Fixture *fixture, const char *path, const char *options, int ready) {
  fixture->storage = librdf_new_storage(fixture->world, "shex", path, options);
  fixture->model = librdf_new_model(fixture->world, fixture->storage, NULL);
  int cell = count_cells(fixture);
  if (commit_cell(fixture, cell) && write(ready, "", 1) == 1)
    while (commit_cell(fixture, ++cell))
      continue;
  _exit(EXIT_FAILURE);
}

static pid_t start_a_writer(Fixture *fixture) {
  g_autofree char *path = scratch_path("db");
  g_autofree char *schema = scratch_path("store.shex");
  g_autofree char *map = scratch_path("store.smap");
  g_autofree char *options = g_strdup_printf(OPTIONS ",schema='%s',map='%s'", schema, map);
  int ready[2];
  ck_assert(!pipe(ready));
  const pid_t writer = fork();
  ck_assert_int_ge(writer, 0);
  if (!writer)
    write_until_killed(fixture, path, options, ready[1]);
  close(ready[1]);
  char byte = 0;
  ck_assert_int_eq(read(ready[0], &byte, 1), 1);
  close(ready[0]);
  return writer;
}

static int signal_and_wait(pid_t writer, int signal) {
  int status = 0;
  kill(writer, signal);
  ck_assert_int_eq(waitpid(writer, &status, WUNTRACED), writer);
  return status;
}

static void stop_at_a_random_moment(pid_t writer, GRand *random) {
  kill(writer, SIGCONT);
  g_usleep((gulong)g_rand_int_range(random, 0, LONGEST_WAIT_MICROSECONDS));
  ck_assert(WIFSTOPPED(signal_and_wait(writer, SIGSTOP)));
}

/* SQLite's journal exists only while a commit is half written. That is a small share of the time,
 * and another on each machine, so the writer goes on until it is caught there. */
static void stop_in_mid_commit(pid_t writer, GRand *random) {
  g_autofree char *journal = scratch_path("db-journal");
  do
    stop_at_a_random_moment(writer, random);
  while (!g_file_test(journal, G_FILE_TEST_EXISTS));
}

static void check_store(Fixture *fixture, shex_schema *schema) {
  ck_assert(fixture_open(fixture, "sqlite", NULL));
  const int last = count_cells(fixture) - 1;
  g_autofree char *text = g_strdup_printf(":head :at :c%d ; :count %d", last, last);
  g_autoptr(librdf_stream) head = fixture_parse(fixture, text);
  for (; !librdf_stream_end(head); librdf_stream_next(head))
    ck_assert(librdf_model_contains_statement(fixture->model, librdf_stream_get_object(head)));
  g_autoptr(shex_validator) validator = shex_validator_new_for_model(schema, fixture->model, NULL);
  g_autoptr(librdf_node) node = fixture_iri(fixture, "x:head");
  ck_assert_int_eq(shex_validator_check(validator, node, ":Head", SHEX_MATCH_DESCENDANTS, NULL),
                   SHEX_STATUS_CONFORMANT);
}

START_TEST(a_kill_leaves_all_or_nothing) {
  g_autoptr(Fixture) fixture = fixture_new();
  g_autoptr(shex_schema) schema = shex_schema_new_from_string(SCHEMA, -1, NULL, NULL);
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  for (int i = 0; i < KILLS; i++) {
    if (i % STORE_LIFE == 0) {
      fixture_open_shex(fixture, SCHEMA, MAP, OPTIONS ",new='yes'");
      ck_assert(!fixture_add_all(fixture, FIRST));
    }
    fixture_close(fixture);
    const pid_t writer = start_a_writer(fixture);
    if (i % 2)
      stop_in_mid_commit(writer, random);
    else
      stop_at_a_random_moment(writer, random);
    ck_assert(WIFSIGNALED(signal_and_wait(writer, SIGKILL)));
    check_store(fixture, schema);
  }
}

int main(void) {
  TCase *cases = tcase_create("kill");
  tcase_add_test(cases, a_kill_leaves_all_or_nothing);
  return run_cases("storage-kill", cases);
}
