/* Four processes race to book the same seats in one store, and are killed at random moments. No
 * seat may be booked twice, and no booking that was acknowledged may be lost. */
#include "support/stores.h"
#include "support/support.h"

#include <fcntl.h>
#include <redland-shex/shex.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { WRITERS = 4, KILLS = 24, ENOUGH = 50, LONGEST_WAIT_MICROSECONDS = 30000, MOST_KILLS = 2000 };

static const char SCHEMA[] = "PREFIX : <x:> :Seat { ^:seat { :paid [true] } }";
static const char MAP[] = "{_ :seat FOCUS}@:Seat";

/* What a writer says after a commit has returned. */
typedef struct {
  int writer, seat;
  bool booked;
} Outcome;

typedef struct {
  Fixture *fixture;
  const char *storage, *name, *options;
  char *outcomes; /* the path of a file of them */
} Race;

static char *booking_of(Outcome outcome) {
  return g_strdup_printf(":b%d_%d :seat :s%d", outcome.writer, outcome.seat, outcome.seat);
}

static bool contains(const Fixture *fixture, const char *triple) {
  g_autoptr(librdf_statement) statement = fixture_statement(fixture, triple);
  return librdf_model_contains_statement(fixture->model, statement) != 0;
}

static bool book(const Fixture *fixture, Outcome outcome) {
  g_autofree char *booking = booking_of(outcome);
  g_autofree char *whole = g_strconcat(booking, " ; :paid true", NULL);
  /* The store now knows that the seat is free, and must notice if that ceases to be so. */
  g_autofree char *question = g_strdup_printf(":s%d shex:conformsTo :Seat", outcome.seat);
  contains(fixture, question);
  g_usleep(200);
  return fixture_add_all(fixture, whole) == 0;
}

static void write_until_killed(const Race *race, int writer) {
  Fixture *fixture = race->fixture;
  const int outcomes = open(race->outcomes, O_WRONLY | O_APPEND);
  fixture->storage = librdf_new_storage(fixture->world, "shex", race->name, race->options);
  fixture->model = librdf_new_model(fixture->world, fixture->storage, NULL);
  while (fixture->model) {
    Outcome outcome;
    memset(&outcome, 0, sizeof outcome); /* its padding is written too */
    outcome.writer = writer;
    outcome.seat = librdf_model_size(fixture->model) / 2;
    for (int attempt = 0; attempt < 3; attempt++, outcome.seat++) {
      outcome.booked = book(fixture, outcome);
      const bool was_refused =
          shex_report_get_count(shex_storage_get_last_report(fixture->storage)) > 0;
      if (outcome.booked == was_refused ||
          write(outcomes, &outcome, sizeof outcome) != sizeof outcome)
        _exit(EXIT_FAILURE);
    }
  }
  _exit(EXIT_FAILURE);
}

static pid_t start_writer(const Race *race, int writer) {
  const pid_t process = fork();
  ck_assert_int_ge(process, 0);
  if (!process)
    write_until_killed(race, writer);
  return process;
}

/* Returns whether it was still writing. */
static bool kill_writer(pid_t process) {
  int status = 0;
  return !kill(process, SIGKILL) && waitpid(process, &status, 0) == process && WIFSIGNALED(status);
}

static Outcome *read_outcomes(const Race *race, size_t *count) {
  char *bytes = NULL;
  ck_assert(g_file_get_contents(race->outcomes, &bytes, count, NULL));
  *count /= sizeof(Outcome);
  return (Outcome *)bytes;
}

static bool has_enough_of_both(const Race *race) {
  size_t count;
  size_t booked = 0;
  g_autofree Outcome *outcomes = read_outcomes(race, &count);
  for (size_t i = 0; i < count; i++)
    booked += outcomes[i].booked;
  return booked >= ENOUGH && count - booked >= ENOUGH;
}

static void run_race(const Race *race) {
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  pid_t processes[WRITERS];
  int started = 0;
  for (; started < WRITERS; started++)
    processes[started] = start_writer(race, started);
  bool all_lasted = true;
  while (all_lasted && started < MOST_KILLS && (started < KILLS || !has_enough_of_both(race))) {
    g_usleep((gulong)g_rand_int_range(random, 0, LONGEST_WAIT_MICROSECONDS));
    const int victim = g_rand_int_range(random, 0, WRITERS);
    all_lasted = kill_writer(processes[victim]);
    processes[victim] = start_writer(race, started++);
  }
  for (int i = 0; i < WRITERS; i++)
    all_lasted &= kill_writer(processes[i]);
  ck_assert_msg(all_lasted, "a write failed for another reason than the schema");
  ck_assert(has_enough_of_both(race));
}

static void check_store(const Race *race) {
  ck_assert(fixture_open(race->fixture, "shex", race->options));
  size_t count;
  g_autofree Outcome *outcomes = read_outcomes(race, &count);
  for (size_t i = 0; i < count; i++) {
    g_autofree char *booking = booking_of(outcomes[i]);
    ck_assert_msg(!outcomes[i].booked || contains(race->fixture, booking), "lost %s", booking);
  }
  g_autoptr(shex_schema) schema = shex_schema_new_from_string(SCHEMA, -1, NULL, NULL);
  g_autoptr(shex_map) map = shex_map_new_from_string(MAP, -1, NULL);
  g_autoptr(shex_graph) graph =
      shex_graph_new_for_storage(race->storage, race->name, race->options, NULL);
  g_autoptr(shex_validator) validator = shex_validator_new(schema, graph);
  g_autoptr(shex_report) report = shex_validator_validate(validator, map, NULL);
  for (size_t i = 0; i < shex_report_get_count(report); i++)
    ck_assert(shex_report_is_expected(report, i));
  ck_assert_uint_eq(shex_report_get_count(report) * 2, librdf_model_size(race->fixture->model));
}

enum { ROLLBACK_JOURNAL, WRITE_AHEAD_LOG, POSTGRESQL };

START_TEST(racing_writers_leave_the_store_valid) {
  g_autoptr(Fixture) fixture = fixture_new();
  g_autofree char *schema = scratch_file("s.shex", SCHEMA);
  g_autofree char *map = scratch_file("s.smap", MAP);
  g_autofree char *outcomes = scratch_file("outcomes", "");
  const char *storage = _i == POSTGRESQL ? "postgresql" : "sqlite";
  g_autofree char *options =
      g_strdup_printf("schema='%s',map='%s',storage='%s',%s", schema, map, storage,
                      _i == POSTGRESQL ? postgresql_test_options() : "synchronous='off'");
  g_autofree char *anew = g_strconcat(options, ",new='yes'", NULL);
  ck_assert_msg(fixture_open(fixture, "shex", anew), "%s", fixture->log->str);
  fixture_close(fixture);
  if (_i == WRITE_AHEAD_LOG)
    run_in_sqlite("PRAGMA journal_mode = WAL");
  g_autofree char *name = scratch_path("db");
  const Race race = {fixture, storage, name, options, outcomes};
  run_race(&race);
  check_store(&race);
}

int main(void) {
  TCase *cases = tcase_create("writers");
  const bool has_server = postgresql_test_options() != NULL;
  tcase_add_loop_test(cases, racing_writers_leave_the_store_valid,
                      has_server ? POSTGRESQL : ROLLBACK_JOURNAL, POSTGRESQL + has_server);
  return run_cases("storage-writers", cases);
}
