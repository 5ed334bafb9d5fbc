/* Times the C API on a librdf model.
 *
 * usage: model-bench STORAGE OPTIONS SCHEMA MAP DATA NODE LABEL
 *
 * Writes the seconds that Redland takes to load the data and to pass over it, that the map takes,
 * and that the one pair takes on a new validator; then that pair's status; then the map's verdicts
 * as TSV. */
#include "redland/cleanup.h"

#include <redland-shex/shex.h>

enum { STORAGE = 1, OPTIONS, SCHEMA, MAP, DATA, NODE, LABEL, ARGUMENT_COUNT };

static void print_time_since(gint64 start) {
  printf("%f\n", (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC);
}

/* What any reader of the whole model has to pay. */
static void time_bare_pass(librdf_model *model) {
  const gint64 start = g_get_monotonic_time();
  g_autoptr(librdf_stream) stream = librdf_model_as_stream(model);
  while (!librdf_stream_end(stream) && librdf_stream_get_object(stream))
    librdf_stream_next(stream);
  print_time_since(start);
}

static bool measure(librdf_model *model, librdf_node *node, char **argv, GError **error) {
  g_autoptr(shex_schema) schema = shex_schema_new_from_file(argv[SCHEMA], NULL, error);
  g_autoptr(shex_map) map = schema ? shex_map_new_from_file(argv[MAP], error) : NULL;
  if (!map)
    return false;
  gint64 start = g_get_monotonic_time();
  g_autoptr(shex_validator) of_all = shex_validator_new_for_model(schema, model, NULL);
  g_autoptr(shex_report) report = shex_validator_validate(of_all, map, error);
  if (!report)
    return false;
  print_time_since(start);

  start = g_get_monotonic_time();
  g_autoptr(shex_validator) of_one = shex_validator_new_for_model(schema, model, NULL);
  const shex_status status =
      shex_validator_check(of_one, node, argv[LABEL], SHEX_MATCH_DESCENDANTS, NULL);
  print_time_since(start);
  puts(shex_status_to_string(status));

  g_autoptr(shex_writer) writer = shex_writer_new(stdout, SHEX_FORMAT_TSV, SHEX_WRITE_DEFAULT);
  return shex_writer_add(writer, 0, report, NULL, error) && shex_writer_finish(writer, error);
}

int main(int argc, char **argv) {
  if (argc != ARGUMENT_COUNT)
    return 2;
  g_autoptr(librdf_world) world = librdf_new_world();
  librdf_world_open(world);
  g_autoptr(librdf_storage) storage =
      librdf_new_storage(world, argv[STORAGE], "bench", argv[OPTIONS]);
  g_autoptr(librdf_model) model = librdf_new_model(world, storage, NULL);
  g_autoptr(librdf_uri) data = librdf_new_uri_from_filename(world, argv[DATA]);
  g_autoptr(librdf_node) node = librdf_new_node_from_uri_string(world, (unsigned char *)argv[NODE]);
  const gint64 start = g_get_monotonic_time();
  if (librdf_model_load(model, data, "turtle", NULL, NULL))
    return 2;
  print_time_since(start);
  time_bare_pass(model);
  g_autoptr(GError) error = NULL;
  if (measure(model, node, argv, &error))
    return 0;
  fprintf(stderr, "%s\n", error->message);
  return 2;
}
