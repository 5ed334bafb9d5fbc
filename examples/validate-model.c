/* Validates a librdf model: one pair, and then the whole typing.
 *
 *   cc validate-model.c -o validate-model $(pkg-config --cflags --libs redland-shex)
 *   ./validate-model figures.shex figures.ttl http://example.org/f1 :Circle
 */
#include <redland-shex/shex.h>
#include <stdio.h>

static bool print_verdict(shex_validator *validator, librdf_node *node, const char *label,
                          GError **error) {
  const shex_status status =
      shex_validator_check(validator, node, label, SHEX_MATCH_DESCENDANTS, error);
  if (status == SHEX_STATUS_ERROR)
    return false;
  puts(shex_status_to_string(status));
  if (status == SHEX_STATUS_CONFORMANT)
    return true;
  g_autoptr(shex_violation) why =
      shex_validator_explain(validator, node, label, SHEX_MATCH_DESCENDANTS, error);
  g_autofree char *reason = why ? shex_violation_to_string(why) : NULL;
  return reason && puts(reason) != EOF;
}

static bool print_typing(shex_validator *validator, GError **error) {
  g_autoptr(shex_report) typing = shex_validator_get_typing(validator, error);
  for (size_t i = 0; typing && i < shex_report_get_count(typing); i++)
    if (shex_report_get_status(typing, i) == SHEX_STATUS_CONFORMANT)
      printf("%s is a %s\n", shex_term_get_text(shex_report_get_node(typing, i), NULL),
             shex_term_get_text(shex_report_get_label(typing, i), NULL));
  return typing != NULL;
}

static bool validate(librdf_model *model, const char *schema_path, librdf_node *node,
                     const char *label) {
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_schema) schema = shex_schema_new_from_file(schema_path, NULL, &error);
  g_autoptr(shex_validator) validator =
      schema ? shex_validator_new_for_model(schema, model, NULL) : NULL;
  const bool done =
      validator && print_verdict(validator, node, label, &error) && print_typing(validator, &error);
  if (error)
    fprintf(stderr, "%s\n", error->message);
  return done;
}

int main(int argc, char **argv) {
  if (argc != 5) {
    fprintf(stderr, "usage: %s SCHEMA TURTLE-FILE NODE-IRI LABEL\n", argv[0]);
    return 2;
  }
  librdf_world *world = librdf_new_world();
  librdf_world_open(world);
  librdf_storage *storage = librdf_new_storage(world, "trees", NULL, NULL);
  librdf_model *model = librdf_new_model(world, storage, NULL);
  librdf_uri *data = librdf_new_uri_from_filename(world, argv[2]);
  librdf_node *node = librdf_new_node_from_uri_string(world, (const unsigned char *)argv[3]);

  const bool done = librdf_model_load(model, data, "turtle", NULL, NULL) == 0 &&
                    validate(model, argv[1], node, argv[4]);

  librdf_free_node(node);
  librdf_free_uri(data);
  librdf_free_model(model);
  librdf_free_storage(storage);
  librdf_free_world(world);
  return done ? 0 : 2;
}
