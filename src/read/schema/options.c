#include "read/schema/options.h"

shex_schema_options *shex_schema_options_new(void) {
  return g_new0(shex_schema_options, 1);
}

void shex_schema_options_free(shex_schema_options *options) {
  if (!options)
    return;
  for (size_t i = 0; i < options->import_maps.count; i++) {
    g_free(options->import_maps.items[i].prefix);
    g_free(options->import_maps.items[i].directory);
  }
  vector_clear(&options->import_maps);
  shex_schema_options_set_import_handler(options, NULL, NULL, NULL);
  g_free(options->base);
  g_free(options->externs);
  g_free(options->sem_acts);
  g_free(options);
}

static void replace(char **setting, const char *value) {
  g_free(*setting);
  *setting = g_strdup(value);
}

void shex_schema_options_set_base(shex_schema_options *options, const char *base) {
  g_return_if_fail(options);
  replace(&options->base, base);
}

void shex_schema_options_add_import_map(shex_schema_options *options, const char *prefix,
                                        const char *directory) {
  g_return_if_fail(options && prefix && directory);
  vector_push(&options->import_maps, (ImportMap){g_strdup(prefix), g_strdup(directory)});
}

void shex_schema_options_set_import_handler(shex_schema_options *options, shex_import_func func,
                                            void *user_data, GDestroyNotify destroy) {
  g_return_if_fail(options);
  if (options->destroy_import_data)
    options->destroy_import_data(options->import_data);
  options->import = func;
  options->import_data = user_data;
  options->destroy_import_data = destroy;
}

void shex_schema_options_set_allow_net(shex_schema_options *options, bool allow) {
  g_return_if_fail(options);
  options->allow_net = allow;
}

void shex_schema_options_set_allow_undefined(shex_schema_options *options, bool allow) {
  g_return_if_fail(options);
  options->allow_undefined = allow;
}

void shex_schema_options_set_externs(shex_schema_options *options, const char *path) {
  g_return_if_fail(options);
  replace(&options->externs, path);
}

void shex_schema_options_set_sem_acts(shex_schema_options *options, const char *path) {
  g_return_if_fail(options);
  replace(&options->sem_acts, path);
}
