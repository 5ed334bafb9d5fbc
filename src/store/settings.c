#include "store/settings.h"

#include <math.h>
#include <redland-shex/validator.h>
#include <string.h>

enum { DEFAULT_CACHE_SIZE = 1000000, DEFAULT_UNIT_SIZE = 1000000 };

const char *const OWN_OPTIONS[] = {"schema",      "map",         "storage", "mode",  "scope",
                                   "step-budget", "unsafe",      "unit",    "level", "import-map",
                                   "externs",     "schema-base", NULL};

const char *settings_option(const StoreSettings *settings, const char *name) {
  return g_hash_table_lookup(settings->database.options, name);
}

bool means_yes(const char *value) {
  return g_strcmp0(value, "yes") == 0 || g_strcmp0(value, "true") == 0;
}

bool means_no(const char *value) {
  return g_strcmp0(value, "no") == 0 || g_strcmp0(value, "false") == 0;
}

/* Reads an option that is one of two words, of which `first` is the default. */
static bool read_choice(const StoreSettings *settings, const char *name, const char *first,
                        const char *second, bool *is_second, GError **error) {
  const char *value = settings_option(settings, name);
  *is_second = g_strcmp0(value, second) == 0;
  return !value || *is_second || g_str_equal(value, first) ||
         fail(error, SHEX_CODE_SYNTAX, "%s is '%s' or '%s', not '%s'", name, first, second, value);
}

static bool read_gathering(StoreSettings *settings, GError **error) {
  static const char *const WORDS[] = {
      [GATHER_NOTHING] = "call", [GATHER_UNTIL_SYNC] = "sync", [GATHER_UNTIL_STREAM] = "stream"};
  const char *value = settings_option(settings, "unit");
  for (settings->gathering = 0; settings->gathering < G_N_ELEMENTS(WORDS); settings->gathering++)
    if (!value || g_str_equal(value, WORDS[settings->gathering]))
      return true;
  return fail(error, SHEX_CODE_SYNTAX, "unit is 'call', 'sync' or 'stream', not '%s'", value);
}

static bool read_number(const StoreSettings *settings, const char *name, uint64_t *number,
                        GError **error) {
  const char *value = settings_option(settings, name);
  guint64 given = *number;
  if (value && !g_ascii_string_to_unsigned(value, 10, 0, G_MAXUINT64, &given, NULL))
    return fail(error, SHEX_CODE_SYNTAX, "%s is a number, not '%s'", name, value);
  *number = given;
  return true;
}

static bool read_lock_timeout(StoreSettings *settings, GError **error) {
  const char *value = settings_option(settings, "lock-timeout");
  char *end = NULL;
  const double milliseconds = value ? g_ascii_strtod(value, &end) * 1000 : DEFAULT_LOCK_TIMEOUT_MS;
  if (value && (end == value || *end || !isfinite(milliseconds) || milliseconds < 0))
    return fail(error, SHEX_CODE_SYNTAX, "lock-timeout is a number of seconds, not '%s'", value);
  settings->database.lock_timeout_ms = (unsigned)MIN(milliseconds, G_MAXINT);
  return true;
}

static OpenMode open_mode(const StoreSettings *settings) {
  if (means_no(settings_option(settings, "write")))
    return DATABASE_READ_ONLY;
  if (means_yes(settings_option(settings, "new")))
    return DATABASE_CREATE_EMPTY;
  return means_yes(settings_option(settings, "create")) ? DATABASE_CREATE_IF_ABSENT
                                                        : DATABASE_EXISTING;
}

static bool read_values(StoreSettings *settings, GError **error) {
  const char *inner_name = settings_option(settings, "storage");
  settings->inner_name = g_strdup(inner_name);
  settings->kind = storage_kind(inner_name, settings_option(settings, "hash-type"));
  settings->has_contexts = !means_no(settings_option(settings, "contexts"));
  settings->accepts_unsafe = means_yes(settings_option(settings, "unsafe"));
  settings->database.mode = open_mode(settings);
  settings->step_budget = SHEX_DEFAULT_STEP_BUDGET;
  settings->cache_size = DEFAULT_CACHE_SIZE;
  settings->unit_size = DEFAULT_UNIT_SIZE;
  bool reports = false;
  const bool sound =
      read_choice(settings, "mode", "enforce", "report", &reports, error) &&
      read_choice(settings, "level", "moderate", "strict", &settings->is_strict, error) &&
      read_gathering(settings, error) &&
      read_number(settings, "unit-size", &settings->unit_size, error) &&
      read_number(settings, "step-budget", &settings->step_budget, error) &&
      read_number(settings, "cache-size", &settings->cache_size, error) &&
      read_lock_timeout(settings, error);
  settings->enforces = !reports;
  return sound;
}

static bool read_import_maps(const char *text, shex_schema_options *options, GError **error) {
  g_auto(GStrv) mappings = g_strsplit(text ? text : "", " ", -1);
  for (char **mapping = mappings; *mapping; mapping++) {
    char *equals = strrchr(*mapping, '=');
    if (!**mapping)
      continue;
    if (!equals || equals == *mapping || !equals[1])
      return fail(error, SHEX_CODE_SYNTAX,
                  "import-map is PREFIX=DIR or IRI=FILE, or several with spaces between, not '%s'",
                  *mapping);
    *equals = '\0';
    shex_schema_options_add_import_map(options, *mapping, equals + 1);
  }
  return true;
}

static shex_schema *read_schema(const StoreSettings *settings, const char *path, GError **error) {
  g_autoptr(shex_schema_options) options = shex_schema_options_new();
  if (settings_option(settings, "schema-base"))
    shex_schema_options_set_base(options, settings_option(settings, "schema-base"));
  if (settings_option(settings, "externs"))
    shex_schema_options_set_externs(options, settings_option(settings, "externs"));
  return read_import_maps(settings_option(settings, "import-map"), options, error)
             ? shex_schema_new_from_file(path, options, error)
             : NULL;
}

bool refuse_without_schema(const char *name, GError **error) {
  if (!name)
    return fail(error, SHEX_CODE_NO_SCHEMA, "the storage needs the option schema='FILE'");
  return fail_in(
      error, SHEX_CODE_NO_SCHEMA, name,
      "the store has no schema of its own; give it one with 'rdfshex migrate', or name one "
      "with -s or the option schema='FILE'");
}

/* Only a database that is there already can have a schema of its own. */
static bool read_rules(StoreSettings *settings, GError **error) {
  Rules *given = settings->given;
  const char *schema = settings_option(settings, "schema");
  const char *map = settings_option(settings, "map");
  if (!read_choice(settings, "scope", "union", "context", &given->by_context, error) ||
      (schema && !given->schema && !(given->schema = read_schema(settings, schema, error))))
    return false;
  if (!given->schema &&
      (!settings->kind->is_database || settings->database.mode == DATABASE_CREATE_EMPTY))
    return refuse_without_schema(NULL, error);
  if (!given->schema)
    settings->database.mode = MIN(settings->database.mode, DATABASE_EXISTING);
  return !map || given->map || (given->map = shex_map_new_from_file(map, error));
}

StoreSettings *settings_new(GHashTable *options, shex_schema *schema, shex_map *map,
                            GError **error) {
  StoreSettings *settings = g_rc_box_new0(StoreSettings);
  settings->given = rules_new(schema, map, false);
  settings->database.options = options;
  if (!read_values(settings, error) || !read_rules(settings, error))
    g_clear_pointer(&settings, settings_unref);
  return settings;
}

StoreSettings *settings_ref(StoreSettings *settings) {
  return g_rc_box_acquire(settings);
}

static void settings_clear(void *data) {
  StoreSettings *settings = data;
  rules_unref(settings->given);
  g_clear_pointer(&settings->database.options, g_hash_table_unref);
  g_free(settings->inner_name);
}

void settings_unref(StoreSettings *settings) {
  g_rc_box_release_full(settings, settings_clear);
}
