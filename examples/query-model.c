/* Runs a query with ShEx functions on a librdf model, and prints the results as CSV.
 *
 *     cc query-model.c $(pkg-config --cflags --libs redland-shex) -o query-model
 *     ./query-model SCHEMA DATA QUERY
 */
#include <redland-shex/shex.h>

static bool print_results(librdf_model *model, const char *schema_path, const char *query,
                          GError **error) {
  g_autoptr(shex_schema) schema = shex_schema_new_from_file(schema_path, NULL, error);
  if (!schema)
    return false;
  g_autoptr(shex_sparql) sparql = shex_sparql_new(schema);
  librdf_query_results *results = shex_sparql_query_model(sparql, model, query, NULL, error);
  if (!results)
    return false;
  librdf_query_results_to_file_handle2(results, stdout, "csv", NULL, NULL, NULL);
  librdf_free_query_results(results);
  return true;
}

int main(int argc, char **argv) {
  if (argc != 4) {
    fprintf(stderr, "usage: %s SCHEMA DATA QUERY\n", argv[0]);
    return 2;
  }
  librdf_world *world = librdf_new_world();
  librdf_storage *storage = librdf_new_storage(world, "trees", NULL, NULL);
  librdf_model *model = librdf_new_model(world, storage, NULL);
  librdf_uri *data = librdf_new_uri_from_filename(world, argv[2]);

  g_autoptr(GError) error = NULL;
  const bool done = librdf_model_load(model, data, "turtle", NULL, NULL) == 0 &&
                    print_results(model, argv[1], argv[3], &error);
  if (error)
    fprintf(stderr, "%s\n", error->message);

  librdf_free_uri(data);
  librdf_free_model(model);
  librdf_free_storage(storage);
  librdf_free_world(world);
  return done ? 0 : 1;
}
