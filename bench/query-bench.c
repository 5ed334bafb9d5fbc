/* Times queries on data that is already loaded, for sparql.py.
 *
 *     query-bench DATA <QUERIES
 *
 * Each line is a query. It gives a line with the seconds of the first run, those of the best run,
 * the number of rows and the first value. The first line is for the load. */
#include <inttypes.h>
#include <redland-shex/shex.h>
#include <stdlib.h>

enum { RUNS = 5, TIME_LIMIT = 10 };

typedef struct {
  uint64_t rows;
  const shex_term *first;
} Tally;

static bool count_row(const shex_term *const *row, void *data, GError **error G_GNUC_UNUSED) {
  Tally *tally = data;
  if (!tally->rows++)
    tally->first = row[0];
  return true;
}

static double seconds_since(gint64 start) {
  return (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
}

static bool time_query(const shex_sparql *sparql, shex_graph *graph, const char *text,
                       GError **error) {
  double first = 0;
  double best = 0;
  Tally tally = {0};
  for (int run = 0; run < RUNS; run++) {
    const gint64 start = g_get_monotonic_time();
    g_autoptr(shex_query) query = shex_query_new(sparql, graph, text, NULL, error);
    tally = (Tally){0};
    if (!query || !shex_query_run(query, count_row, &tally, error))
      return false;
    const double seconds = seconds_since(start);
    first = run ? first : seconds;
    best = run ? MIN(best, seconds) : seconds;
  }
  printf("%f %f %" PRIu64 " %s\n", first, best, tally.rows,
         tally.first ? shex_term_get_text(tally.first, NULL) : "-");
  return true;
}

int main(int argc, char **argv) {
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(shex_sparql) sparql = shex_sparql_new(NULL);
  shex_sparql_set_time_limit(sparql, TIME_LIMIT);
  const gint64 start = g_get_monotonic_time();
  bool goes_on = argc == 2 && shex_graph_read_file(graph, argv[1], NULL, NULL, &error);
  printf("%f %f 0 -\n", seconds_since(start), seconds_since(start));
  char *text = NULL;
  for (size_t size = 0; goes_on && getline(&text, &size, stdin) > 0;)
    goes_on = time_query(sparql, graph, text, &error);
  if (!goes_on)
    fprintf(stderr, "%s%s\n", text ? text : "",
            error ? error->message : "usage: query-bench DATA <QUERIES");
  free(text);
  return goes_on ? EXIT_SUCCESS : EXIT_FAILURE;
}
