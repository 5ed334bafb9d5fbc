/* Loads each Turtle file into a shex storage as one transaction, and says which were refused.
 *
 *     cc valid-store.c $(pkg-config --cflags --libs redland-shex) -o valid-store
 *     ./valid-store "schema='staff.shex',map='staff.smap'" hires.ttl staff.ttl
 */
#include <redland-shex/shex.h>

static void print_refusal(librdf_storage *storage) {
  const shex_report *report = shex_storage_get_last_report(storage);
  for (size_t i = 0; i < shex_report_get_count(report); i++) {
    g_autofree char *node = shex_term_to_string(shex_report_get_node(report, i));
    printf("  %s\n", node);
  }
}

static bool load(librdf_world *world, librdf_model *model, const char *path) {
  librdf_uri *uri = librdf_new_uri_from_filename(world, path);
  librdf_model_transaction_start(model);
  const bool parsed = librdf_model_load(model, uri, "turtle", NULL, NULL) == 0;
  librdf_free_uri(uri);
  if (!parsed) {
    librdf_model_transaction_rollback(model);
    return false;
  }
  /* The commit checks the targets. If it fails, it has rolled back, and librdf's log says why. */
  const bool accepted = librdf_model_transaction_commit(model) == 0;
  printf("%s: %s, %d triples in the store\n", path, accepted ? "accepted" : "refused",
         librdf_model_size(model));
  if (!accepted)
    print_refusal(librdf_model_get_storage(model));
  return accepted;
}

int main(int argc, char **argv) {
  if (argc < 3) {
    fprintf(stderr, "usage: %s OPTIONS FILE...\n", argv[0]);
    return 2;
  }
  librdf_world *world = librdf_new_world();
  shex_storage_register(world);
  librdf_storage *storage = librdf_new_storage(world, "shex", "staff.db", argv[1]);
  librdf_model *model = storage ? librdf_new_model(world, storage, NULL) : NULL;

  bool all_accepted = model != NULL;
  for (int i = 2; model && i < argc; i++)
    all_accepted &= load(world, model, argv[i]);

  librdf_free_model(model);
  librdf_free_storage(storage);
  librdf_free_world(world);
  return all_accepted ? 0 : 1;
}
