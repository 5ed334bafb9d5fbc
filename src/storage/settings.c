#include "storage/settings.h"

#include "base/error.h"

#include <redland-shex/validator.h>

/* Takes a string from librdf. */
static char *adopt(char *text) {
  char *copy = g_strdup(text);
  if (text)
    librdf_free_memory(text);
  return copy;
}

static char *take_option(librdf_hash *options, const char *key) {
  return options ? adopt(librdf_hash_get_del(options, key)) : NULL;
}

static bool read_options(Settings *settings, librdf_hash *options, GError **error) {
  g_autofree char *schema = take_option(options, "schema");
  g_autofree char *map = take_option(options, "map");
  g_autofree char *mode = take_option(options, "mode");
  g_autofree char *budget = take_option(options, "step-budget");
  if (!schema)
    return fail(error, SHEX_ERROR_SCHEMA, "the storage needs the option schema='FILE'");
  settings->enforces = !mode || g_str_equal(mode, "enforce");
  if (!settings->enforces && !g_str_equal(mode, "report"))
    return fail(error, SHEX_ERROR_SYNTAX, "mode is 'enforce' or 'report', not '%s'", mode);
  guint64 steps = SHEX_DEFAULT_STEP_BUDGET;
  if (budget && !g_ascii_string_to_unsigned(budget, 10, 0, G_MAXUINT64, &steps, NULL))
    return fail(error, SHEX_ERROR_SYNTAX, "step-budget is a number, not '%s'", budget);
  settings->step_budget = steps;
  settings->has_contexts = librdf_hash_get_as_boolean(options, "contexts") != 0;
  /* This one stays among the options, since librdf makes no proper string of an empty hash. */
  settings->inner_kind = adopt(librdf_hash_get(options, "storage"));
  if (settings->inner_kind)
    settings->inner_options = adopt(librdf_hash_to_string(options, NULL));
  settings->schema = shex_schema_new_from_file(schema, NULL, error);
  if (settings->schema && map)
    settings->map = shex_map_new_from_file(map, error);
  return settings->schema && (settings->map || !map);
}

Settings *settings_new(librdf_hash *options, GError **error) {
  Settings *settings = g_rc_box_new0(Settings);
  if (!read_options(settings, options, error))
    g_clear_pointer(&settings, settings_unref);
  return settings;
}

Settings *settings_ref(Settings *settings) {
  return g_rc_box_acquire(settings);
}

static void settings_clear(void *data) {
  Settings *settings = data;
  shex_schema_unref(settings->schema);
  shex_map_free(settings->map);
  g_free(settings->inner_kind);
  g_free(settings->inner_options);
}

void settings_unref(Settings *settings) {
  g_rc_box_release_full(settings, settings_clear);
}
