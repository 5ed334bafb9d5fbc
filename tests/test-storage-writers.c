/* Four processes race to book the same seats in one store, and are killed at random moments. No
 * seat may be booked twice, and no booking that was acknowledged may be lost. They write by
 * streams, by updates and under unit='sync'. Half way, a migration makes every booking need a
 * ticket. */
#include "support/handles.h"
#include "support/stores.h"
#include "support/support.h"

#include <fcntl.h>
#include <redland-shex/shex.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { WRITERS = 4, KILLS = 16, ENOUGH = 10, LONGEST_WAIT_MICROSECONDS = 30000, MOST_KILLS = 2000 };

static const char OLD_SCHEMA[] = ":Seat { ^:seat { :paid [true] ; :ticket . ? } }";
static const char NEW_SCHEMA[] = ":Seat { ^:seat { :paid [true] ; :ticket . } }";
static const char REPAIR[] = "INSERT { ?b :ticket 1 } WHERE { ?b :seat [] }";
static const char MAP[] = "{_ :seat FOCUS}@:Seat";

typedef enum { BY_STREAM, BY_UPDATE, BY_SYNC, WAYS } Way;

/* What a writer says after a commit has returned. */
typedef struct {
  int writer, seat;
  bool has_ticket, booked;
} Outcome;

typedef struct {
  Fixture *fixture;
  const char *storage, *name, *options;
  char *outcomes; /* the path of a file of them */
} Race;

typedef struct {
  Way way;
  Fixture *fixture;
  shex_store *handle; /* only for updates */
} Writer;

static char *booking_of(Outcome outcome) {
  return g_strdup_printf(":b%d_%d :seat :s%d", outcome.writer, outcome.seat, outcome.seat);
}

static bool contains(const Fixture *fixture, const char *triple) {
  g_autoptr(librdf_statement) statement = fixture_statement(fixture, triple);
  return librdf_model_contains_statement(fixture->model, statement) != 0;
}

static int count_bookings(const Fixture *fixture) {
  g_autoptr(librdf_statement) pattern =
      librdf_new_statement_from_nodes(fixture->world, NULL, fixture_iri(fixture, "x:seat"), NULL);
  g_autoptr(librdf_stream) stream = librdf_model_find_statements(fixture->model, pattern);
  int count = 0;
  for (; !librdf_stream_end(stream); librdf_stream_next(stream))
    count++;
  return count;
}

static bool add_one_by_one(const Fixture *fixture, const char *turtle) {
  g_autoptr(librdf_stream) stream = fixture_parse(fixture, turtle);
  for (; !librdf_stream_end(stream); librdf_stream_next(stream))
    if (librdf_model_add_statement(fixture->model, librdf_stream_get_object(stream)))
      _exit(EXIT_FAILURE);
  return librdf_model_sync(fixture->model) == 0;
}

static bool book(const Writer *writer, Outcome outcome) {
  g_autofree char *booking = booking_of(outcome);
  g_autofree char *whole =
      g_strconcat(booking, " ; :paid true", outcome.has_ticket ? " ; :ticket 1" : "", NULL);
  /* The store now knows that the seat is free, and must notice if that ceases to be so. */
  g_autofree char *question = g_strdup_printf(":s%d shex:conformsTo :Seat", outcome.seat);
  contains(writer->fixture, question);
  g_usleep(200);
  if (writer->way == BY_STREAM)
    return fixture_add_all(writer->fixture, whole) == 0;
  if (writer->way == BY_SYNC)
    return add_one_by_one(writer->fixture, whole);
  g_autofree char *update = g_strdup_printf(
      "INSERT { %s } WHERE { OPTIONAL { ?other :seat :s%d } }", whole, outcome.seat);
  return shex_store_update(writer->handle, update, NULL, NULL);
}

static bool was_refused(const Writer *writer) {
  return shex_report_get_count(writer->handle
                                   ? shex_store_get_last_report(writer->handle)
                                   : shex_storage_get_last_report(writer->fixture->storage)) > 0;
}

static void write_until_killed(const Race *race, int number) {
  Fixture *fixture = race->fixture;
  Writer writer = {number % WAYS, fixture, NULL};
  const int outcomes = open(race->outcomes, O_WRONLY | O_APPEND);
  g_autofree char *options =
      g_strconcat(race->options, writer.way == BY_SYNC ? ",unit='sync'" : "", NULL);
  fixture->storage = librdf_new_storage(fixture->world, "shex", race->name, options);
  fixture->model = librdf_new_model(fixture->world, fixture->storage, NULL);
  if (writer.way == BY_UPDATE)
    writer.handle = shex_store_open(race->name, options, NULL, NULL, NULL);
  while (fixture->model && (writer.way != BY_UPDATE || writer.handle)) {
    Outcome outcome;
    memset(&outcome, 0, sizeof outcome); /* its padding is written too */
    outcome.writer = number;
    outcome.seat = count_bookings(fixture);
    for (int attempt = 0; attempt < 3; attempt++, outcome.seat++) {
      outcome.has_ticket = attempt != 1;
      outcome.booked = book(&writer, outcome);
      if (outcome.booked == was_refused(&writer) ||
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

/* Whether each way of writing has had enough bookings and refusals, from the outcome `first` on. */
static bool has_enough_of_both(const Race *race, size_t first) {
  size_t count;
  size_t tallies[WAYS][2] = {{0}};
  g_autofree Outcome *outcomes = read_outcomes(race, &count);
  for (size_t i = first; i < count; i++)
    tallies[outcomes[i].writer % WAYS][outcomes[i].booked]++;
  for (Way way = 0; way < WAYS; way++)
    if (MIN(tallies[way][false], tallies[way][true]) < ENOUGH)
      return false;
  return true;
}

static bool migrate(const Race *race, const char *shexc, const char *update) {
  g_autoptr(shex_schema) schema = schema_of(shexc);
  g_autoptr(shex_store) store = shex_store_open(race->name, race->options, schema, NULL, NULL);
  return store &&
         shex_store_migrate(store, schema, map_of(MAP), update, NULL, SHEX_MIGRATE_DEFAULT, NULL);
}

typedef struct {
  GRand *random;
  pid_t processes[WRITERS];
  int started;
} Field;

/* Returns false if a writer has ended by itself, or if they get nowhere. */
static bool run_lap(const Race *race, Field *field) {
  size_t first;
  g_free(read_outcomes(race, &first));
  for (int kills = 0; kills < KILLS || !has_enough_of_both(race, first); kills++) {
    g_usleep((gulong)g_rand_int_range(field->random, 0, LONGEST_WAIT_MICROSECONDS));
    const int victim = g_rand_int_range(field->random, 0, WRITERS);
    const bool lasted = kill_writer(field->processes[victim]);
    field->processes[victim] = start_writer(race, field->started++);
    if (!lasted || kills == MOST_KILLS)
      return false;
  }
  return true;
}

static void run_race(const Race *race) {
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  Field field = {.random = random};
  for (; field.started < WRITERS; field.started++)
    field.processes[field.started] = start_writer(race, field.started);
  bool all_lasted = run_lap(race, &field);
  const bool migrated = all_lasted && migrate(race, NEW_SCHEMA, REPAIR);
  all_lasted = all_lasted && run_lap(race, &field);
  for (int i = 0; i < WRITERS; i++)
    all_lasted &= kill_writer(field.processes[i]);
  ck_assert_msg(all_lasted, "a write failed for another reason than the schema");
  ck_assert(migrated);
}

static void check_store(const Race *race) {
  ck_assert(fixture_open(race->fixture, "shex", race->options));
  size_t count;
  g_autofree Outcome *outcomes = read_outcomes(race, &count);
  for (size_t i = 0; i < count; i++) {
    g_autofree char *booking = booking_of(outcomes[i]);
    ck_assert_msg(!outcomes[i].booked || contains(race->fixture, booking), "lost %s", booking);
  }
  g_autoptr(shex_schema) schema = schema_of(NEW_SCHEMA);
  g_autoptr(shex_map) map = map_of(MAP);
  g_autoptr(shex_graph) graph =
      shex_graph_new_for_storage(race->storage, race->name, race->options, NULL);
  g_autoptr(shex_validator) validator = shex_validator_new(schema, graph);
  g_autoptr(shex_report) report = shex_validator_validate(validator, map, NULL);
  for (size_t i = 0; i < shex_report_get_count(report); i++)
    ck_assert(shex_report_is_expected(report, i));
  ck_assert_uint_eq(shex_report_get_count(report) * 3, librdf_model_size(race->fixture->model));
}

enum { ROLLBACK_JOURNAL, WRITE_AHEAD_LOG, POSTGRESQL };

START_TEST(racing_writers_leave_the_store_valid) {
  g_autoptr(Fixture) fixture = fixture_new();
  g_autofree char *outcomes = scratch_file("outcomes", "");
  g_autofree char *options = database_options("contexts='yes'");
  g_autofree char *name = scratch_path("db");
  const Race race = {fixture, _i == POSTGRESQL ? "postgresql" : "sqlite", name, options, outcomes};
  ck_assert(migrate(&race, OLD_SCHEMA, NULL));
  if (_i == WRITE_AHEAD_LOG)
    run_in_sqlite("PRAGMA journal_mode = WAL");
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
