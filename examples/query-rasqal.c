/* Runs a SELECT query with ShEx functions on a data file, through plain rasqal.
 *
 *     cc query-rasqal.c $(pkg-config --cflags --libs redland-shex) -o query-rasqal
 *     ./query-rasqal SCHEMA DATA QUERY
 */
#include <redland-shex/shex.h>

static void add_data(rasqal_world *world, rasqal_query *query, const char *path) {
  unsigned char *iri = raptor_uri_filename_to_uri_string(path);
  raptor_uri *uri = raptor_new_uri(rasqal_world_get_raptor(world), iri);
  rasqal_query_add_data_graph(query, rasqal_new_data_graph_from_uri(world, uri, NULL,
                                                                    RASQAL_DATA_GRAPH_BACKGROUND,
                                                                    NULL, NULL, NULL));
  raptor_free_uri(uri);
  raptor_free_memory(iri);
}

static void print_rows(rasqal_query_results *results) {
  for (; !rasqal_query_results_finished(results); rasqal_query_results_next(results))
    for (int i = 0, count = rasqal_query_results_get_bindings_count(results); i < count; i++) {
      rasqal_literal *value = rasqal_query_results_get_binding_value(results, i);
      printf("%s%c", value ? (const char *)rasqal_literal_as_string(value) : "",
             i + 1 < count ? '\t' : '\n');
    }
}

int main(int argc, char **argv) {
  if (argc != 4) {
    fprintf(stderr, "usage: %s SCHEMA DATA QUERY\n", argv[0]);
    return 2;
  }
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_schema) schema = shex_schema_new_from_file(argv[1], NULL, &error);
  g_autoptr(shex_sparql) sparql = shex_sparql_new(schema);

  rasqal_world *world = rasqal_new_world();
  rasqal_query *query = rasqal_new_query(world, "sparql", NULL);

  /* These two take the place of rasqal_query_prepare and rasqal_query_execute. */
  rasqal_query_results *results = NULL;
  if (schema && shex_sparql_prepare(query, argv[3], NULL, &error)) {
    add_data(world, query, argv[2]); /* rasqal loses data that is added before it prepares */
    results = shex_sparql_execute(sparql, query, &error);
  }

  if (results)
    print_rows(results);
  else
    fprintf(stderr, "%s\n", error->message);
  rasqal_free_query_results(results);
  rasqal_free_query(query);
  rasqal_free_world(world);
  return error ? 1 : 0;
}
