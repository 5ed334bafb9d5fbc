/* SPARQL text, parsed, prepared for rasqal and answered on a small graph, and parsed as an update.
 * Its data is never the query's own, since a query can name files and hosts. */
#include "fuzz.h"
#include "redland/cleanup.h"
#include "sparql/shex-functions.h"
#include "sparql/update/update.h"

/* More patterns than these could multiply into more rows than a run has time for. */
enum { MOST_ELEMENTS = 8 };

static void answer(const Query *query) {
  g_autoptr(shex_schema) schema = shex_schema_new_from_string(
      "PREFIX : <http://example.org/> start = @:S :A { } :S EXTENDS @:A { :p . }", -1, NULL, NULL);
  g_autoptr(shex_sparql) sparql = shex_sparql_new(schema);
  g_autoptr(shex_graph) graph = shex_graph_new();
  shex_graph_read_string(graph,
                         "PREFIX : <http://example.org/> :a :p :b, 1 . :g { :b :p :a, 'x'@en }", -1,
                         "trig", NULL, NULL);
  g_autoptr(QueryData) data = query_data_new(graph);

  g_auto(Table) rows = {0};
  g_autoptr(GError) error = NULL;
  const AnswerOptions options = {.range = query->select.range};
  fuzz_outcome(answer_with_shex((ShexAnswerer){sparql, NULL}, query, data, options, &rows, &error),
               &error);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  g_autofree char *text = g_strndup((const char *)data, size);
  update_free(update_parse(text, FUZZ_BASE, NULL, NULL));
  const bool is_needed = shex_sparql_is_needed(text, NULL);
  g_autoptr(GError) error = NULL;
  g_autoptr(Query) query = query_parse(text, FUZZ_BASE, NULL, &error);
  if (!fuzz_outcome(query, &error))
    return 0;
  if (query->elements.count <= MOST_ELEMENTS)
    answer(query);
  if (!is_needed)
    return 0;
  g_autoptr(rasqal_world) world = rasqal_new_world();
  g_autoptr(rasqal_query) carrier = rasqal_new_query(world, "sparql", NULL);
  fuzz_outcome(shex_sparql_prepare(carrier, text, NULL, &error), &error);
  return 0;
}
