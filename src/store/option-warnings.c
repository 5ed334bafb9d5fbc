#include "store/option-warnings.h"

#include "core/base/nearest.h"

#include <string.h>

/* librdf's programs give these to any storage. */
static const char *const COMMON_OPTIONS[] = {"new", "contexts", "write", NULL};

static bool heeds(const StorageKind *kind, const char *name) {
  return kind->options && g_strv_contains(kind->options, name);
}

static char *describe_storage(const StoreSettings *settings) {
  return settings->inner_name ? g_strdup_printf("the storage '%s'", settings->inner_name)
                              : g_strdup("the built-in memory, which holds the triples unless "
                                         "storage='NAME' is given");
}

/* If we do not know a storage's options, only a near miss of a known name gets a warning. */
static void warn_of_unknown(Warnings *warnings, const StoreSettings *settings, const char *name) {
  Nearest nearest = {.wanted = name};
  const char *const *lists[] = {OWN_OPTIONS, COMMON_OPTIONS, settings->kind->options};
  for (size_t i = 0; i < G_N_ELEMENTS(lists); i++)
    for (const char *const *known = lists[i]; known && *known; known++)
      nearest_offer(&nearest, *known);
  g_autofree char *storage = describe_storage(settings);
  if (nearest.best)
    fail(warnings_add(warnings), SHEX_CODE_UNSUPPORTED,
         "the option '%s' is unknown and has no effect; did you mean '%s'?", name, nearest.best);
  else if (settings->kind->options)
    fail(warnings_add(warnings), SHEX_CODE_UNSUPPORTED, "the option '%s' has no effect on %s", name,
         storage);
}

static bool is_boolean_option(const char *name) {
  static const char *const NAMES[] = {"new", "contexts", "write", "create", "unsafe", NULL};
  return g_strv_contains(NAMES, name) || g_str_has_prefix(name, "index-");
}

/* Whether a common option asks for what the storage does not do. */
static bool is_ignored(const StoreSettings *settings, const char *name, const char *value) {
  const StorageKind *kind = settings->kind;
  if (!kind->options || heeds(kind, name))
    return false;
  if (g_str_equal(name, "contexts"))
    return means_yes(value) !=
           kind->has_transactions; /* the SQL storages, which always have them */
  if (g_str_equal(name, "new"))
    return means_yes(value) && g_strcmp0(kind->name, "file") == 0;
  return g_str_equal(name, "write") && means_no(value);
}

static void warn_of_option(Warnings *warnings, const StoreSettings *settings, const char *name) {
  static const char *const OF_SCHEMA[] = {"import-map", "externs", "schema-base", NULL};
  static const char *const LEVELS[] = {"off", "normal", "full", NULL};
  const char *value = settings_option(settings, name);
  g_autofree char *storage = describe_storage(settings);
  if (!g_strv_contains(OWN_OPTIONS, name) && !g_strv_contains(COMMON_OPTIONS, name) &&
      !heeds(settings->kind, name))
    warn_of_unknown(warnings, settings, name);
  else if (is_boolean_option(name) && !means_yes(value) && !means_no(value))
    fail(warnings_add(warnings), SHEX_CODE_UNSUPPORTED,
         "%s='%s' has no effect: it is 'yes' or 'no'", name, value);
  else if (g_str_equal(name, "synchronous") && !g_strv_contains(LEVELS, value))
    fail(warnings_add(warnings), SHEX_CODE_UNSUPPORTED,
         "synchronous='%s' has no effect: it is 'off', 'normal' or 'full'", value);
  else if (g_strv_contains(OF_SCHEMA, name) && !settings_option(settings, "schema"))
    fail(warnings_add(warnings), SHEX_CODE_UNSUPPORTED,
         "%s='%s' has no effect without schema='FILE'", name, value);
  else if (is_ignored(settings, name, value))
    fail(warnings_add(warnings), SHEX_CODE_UNSUPPORTED, "%s='%s' has no effect on %s", name, value,
         storage);
}

void warn_of_options(Warnings *warnings, const StoreSettings *settings) {
  g_autoptr(GList) names =
      g_list_sort(g_hash_table_get_keys(settings->database.options), (GCompareFunc)strcmp);
  for (const GList *name = names; name; name = name->next)
    warn_of_option(warnings, settings, name->data);
  const bool is_read_only =
      heeds(settings->kind, "write") && settings->database.mode == DATABASE_READ_ONLY;
  if (settings->kind->weakness && !settings->accepts_unsafe && !is_read_only)
    fail(warnings_add(warnings), SHEX_CODE_UNSUPPORTED,
         "the storage '%s' cannot be made safe: it %s. Use 'sqlite' or 'postgresql', or "
         "accept that with unsafe='yes'",
         settings->inner_name, settings->kind->weakness);
}

void warn_of_idle_options(Warnings *warnings, const StoreSettings *settings, const Rules *rules) {
  static const char *const NEED_A_MAP[] = {"mode", "level"};
  for (size_t i = 0; !rules->map && i < G_N_ELEMENTS(NEED_A_MAP); i++)
    if (settings_option(settings, NEED_A_MAP[i]))
      fail(warnings_add(warnings), SHEX_CODE_UNSUPPORTED,
           "%s='%s' has no effect: nothing is checked without map='FILE'", NEED_A_MAP[i],
           settings_option(settings, NEED_A_MAP[i]));
}
