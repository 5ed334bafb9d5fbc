/* Times a librdf storage on the people workload, for bench/plugins.py. It prints JSON.
 *
 *     storage-bench read   FOLDER PEOPLE STORAGE OPTIONS
 *     storage-bench commit FOLDER PEOPLE shex    OPTIONS
 */
#include "redland/cleanup.h"

#include <malloc.h>
#include <redland-shex/shex.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define EX "http://example.org/"

enum { COMMITS = 2000, BATCH = 50, PERSON_TRIPLES = 10 };
#define SECONDS_OF_LOOK_UPS 0.5

typedef struct {
  librdf_world *world;
  librdf_model *model;
  int people;
} Bench;

static void require(bool condition, const char *what) {
  if (condition)
    return;
  fprintf(stderr, "storage-bench: %s\n", what);
  exit(EXIT_FAILURE);
}

/* Processor time, which other work on the machine disturbs less than the clock. */
static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static double resident_bytes(void) {
  malloc_trim(0);
  g_autofree char *sizes = NULL;
  require(g_file_get_contents("/proc/self/statm", &sizes, NULL, NULL), "no /proc/self/statm");
  return strtod(strchr(sizes, ' '), NULL) * (double)sysconf(_SC_PAGESIZE);
}

static int keep_errors(void *user_data G_GNUC_UNUSED, librdf_log_message *message) {
  return message->level <= LIBRDF_LOG_WARN;
}

static librdf_node *name(const Bench *bench, const char *stem, int number) {
  g_autofree char *iri =
      number < 0 ? g_strconcat(EX, stem, NULL) : g_strdup_printf(EX "%s%d", stem, number);
  return librdf_new_node_from_uri_string(bench->world, (const unsigned char *)iri);
}

static void load(const Bench *bench, const char *folder) {
  g_autofree char *path = g_build_filename(folder, "data.ttl", NULL);
  g_autoptr(librdf_uri) uri = librdf_new_uri_from_filename(bench->world, path);
  require(!librdf_model_load(bench->model, uri, "turtle", NULL, NULL), "the load failed");
  require(librdf_model_size(bench->model) == bench->people * PERSON_TRIPLES, "triples are missing");
}

static GPtrArray *new_statements(void) {
  return g_ptr_array_new_with_free_func((GDestroyNotify)librdf_free_statement);
}

static int count_matches(const Bench *bench, librdf_statement *pattern) {
  g_autoptr(librdf_stream) stream = librdf_model_find_statements(bench->model, pattern);
  int found = 0;
  for (; !librdf_stream_end(stream); librdf_stream_next(stream))
    found += librdf_stream_get_object(stream) != NULL;
  return found;
}

/* Seconds for one search with the chosen parts of a random "person :address address". Reading the
 * time costs as much as a fast search, so those are timed in batches. */
static double time_look_up(const Bench *bench, bool subject, bool predicate, bool object,
                           int matches) {
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  double spent = 0;
  int count = 0;
  for (int size = 1; spent < SECONDS_OF_LOOK_UPS; count += size, size = MIN(size * 2, BATCH)) {
    g_autoptr(GPtrArray) patterns = new_statements();
    for (int i = 0; i < size; i++) {
      const int person = g_rand_int_range(random, 0, bench->people);
      g_ptr_array_add(patterns, librdf_new_statement_from_nodes(
                                    bench->world, subject ? name(bench, "p", person) : NULL,
                                    predicate ? name(bench, "address", -1) : NULL,
                                    object ? name(bench, "a", person) : NULL));
    }
    const double start = now();
    for (int i = 0; i < size; i++)
      require(count_matches(bench, patterns->pdata[i]) == matches, "a look-up went wrong");
    spent += now() - start;
  }
  return spent / count;
}

static void measure_reads(const Bench *bench, const char *folder) {
  const double bytes_before = resident_bytes();
  const double start = now();
  load(bench, folder);
  const double seconds = now() - start;
  printf("{\"load\": %g, \"bytes\": %g", seconds, resident_bytes() - bytes_before);
  printf(", \"s\": %g", time_look_up(bench, true, false, false, 7));
  printf(", \"sp\": %g", time_look_up(bench, true, true, false, 1));
  printf(", \"po\": %g}\n", time_look_up(bench, false, true, true, 1));
}

/* A valid person who knows `friend`, in ten statements. */
static GPtrArray *new_person(const Bench *bench, int number, const char *friend) {
  g_autofree char *text = g_strdup_printf(
      "@prefix : <" EX "> . :p%d a :Person ; :name 'Person %d' ; :age 30 ; :status :active ; "
      ":email 'user%d@example.org' ; :knows <%s> ; :address :a%d . "
      ":a%d :city 'City 1' ; :zip '12345' ; :floor 1 .",
      number, number, number, friend, number, number);
  g_autoptr(librdf_parser) parser = librdf_new_parser(bench->world, "turtle", NULL, NULL);
  g_autoptr(librdf_uri) base = librdf_new_uri(bench->world, (const unsigned char *)EX);
  g_autoptr(librdf_stream) stream =
      librdf_parser_parse_string_as_stream(parser, (const unsigned char *)text, base);
  GPtrArray *statements = new_statements();
  for (; !librdf_stream_end(stream); librdf_stream_next(stream))
    g_ptr_array_add(statements,
                    librdf_new_statement_from_statement(librdf_stream_get_object(stream)));
  return statements;
}

/* Returns the seconds that it took, and requires that it breaks `broken` targets. */
static double time_commit(const Bench *bench, int number, const char *friend, size_t broken) {
  g_autoptr(GPtrArray) statements = new_person(bench, number, friend);
  const double start = now();
  int status = librdf_model_transaction_start(bench->model);
  for (guint i = 0; i < statements->len; i++)
    status |= librdf_model_add_statement(bench->model, statements->pdata[i]);
  status |= librdf_model_transaction_commit(bench->model);
  const double seconds = now() - start;
  const shex_report *report = shex_storage_get_last_report(librdf_model_get_storage(bench->model));
  require(!status && shex_report_get_count(report) == broken, "a commit had the wrong outcome");
  return seconds;
}

/* Validates the whole model afresh, and keeps the IRIs of the people who conform. */
static double time_validation(const Bench *bench, const char *folder, GPtrArray *valid) {
  g_autofree char *schema_path = g_build_filename(folder, "schema.shex", NULL);
  g_autofree char *map_path = g_build_filename(folder, "map.smap", NULL);
  g_autoptr(shex_schema) schema = shex_schema_new_from_file(schema_path, NULL, NULL);
  g_autoptr(shex_map) map = shex_map_new_from_file(map_path, NULL);
  const double start = now();
  g_autoptr(shex_validator) validator = shex_validator_new_for_model(schema, bench->model, NULL);
  g_autoptr(shex_report) report = shex_validator_validate(validator, map, NULL);
  const double seconds = now() - start;
  for (size_t i = 0; i < shex_report_get_count(report); i++)
    if (shex_report_is_expected(report, i))
      g_ptr_array_add(valid, g_strdup(shex_term_get_text(shex_report_get_node(report, i), NULL)));
  return seconds;
}

static void print_violations(const Bench *bench) {
  g_autoptr(shex_report) report =
      shex_storage_get_violations(librdf_model_get_storage(bench->model), NULL);
  printf("{\"violations\": [");
  for (size_t i = 0; i < shex_report_get_count(report); i++)
    printf("%s\"<%s>\"", i ? ", " : "", shex_term_get_text(shex_report_get_node(report, i), NULL));
  printf("]");
}

static void measure_commits(const Bench *bench, const char *folder) {
  librdf_model_transaction_start(bench->model);
  load(bench, folder);
  require(!librdf_model_transaction_commit(bench->model), "the load was refused");
  print_violations(bench);
  g_autoptr(GPtrArray) valid = g_ptr_array_new_with_free_func(g_free);
  const double everything = time_validation(bench, folder, valid);
  malloc_trim(0); /* or the first commit pays for tidying what that freed */
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  double spent = 0;
  for (int i = 0; i < COMMITS; i++)
    spent += time_commit(bench, bench->people + i,
                         valid->pdata[g_rand_int_range(random, 0, (gint32)valid->len)], 0);
  time_commit(bench, bench->people + COMMITS, EX "nobody", 1);
  printf(", \"everything\": %g, \"commit\": %g}\n", everything, spent / COMMITS);
}

int main(int argc, char **argv) {
  require(argc == 6, "usage: storage-bench read|commit FOLDER PEOPLE STORAGE OPTIONS");
  Bench bench = {librdf_new_world(), NULL, (int)strtol(argv[3], NULL, 10)};
  librdf_world_set_logger(bench.world, NULL, keep_errors);
  shex_storage_register(bench.world);
  librdf_storage *storage = librdf_new_storage(bench.world, argv[4], "bench", argv[5]);
  bench.model = storage ? librdf_new_model(bench.world, storage, NULL) : NULL;
  require(bench.model, "cannot open the storage");
  if (g_str_equal(argv[1], "commit"))
    measure_commits(&bench, argv[2]);
  else
    measure_reads(&bench, argv[2]);
  /* Freeing a million statements one by one takes some storages longer than all else here. */
  fflush(stdout);
  _Exit(EXIT_SUCCESS);
}
