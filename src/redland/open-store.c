/* Opens a Redland store by name: as a graph to read, or as a store that stays valid. */
#include "redland/librdf-source.h"
#include "redland/storage/inner-librdf.h"
#include "store/database/database-source.h"
#include "store/database/properties.h"
#include "store/file-source.h"
#include "store/option-warnings.h"
#include "store/storage-options.h"
#include "store/store.h"

#include <redland-shex/remote.h>
#include <string.h>

static bool is_one_of(const char *word, const char *a, const char *b) {
  return g_strcmp0(word, a) == 0 || g_strcmp0(word, b) == 0;
}

/* These would open without complaint, and be empty. */
static bool can_exist(const char *storage, const char *name, GHashTable *options, GError **error) {
  if (is_one_of(storage, "memory", "trees") || strcmp(storage, "shex") == 0 ||
      (strcmp(storage, "hashes") == 0 &&
       is_one_of(g_hash_table_lookup(options, "hash-type"), "memory", NULL)))
    return fail_in(error, SHEX_CODE_UNSUPPORTED, name,
                   "with these options, the %s storage is in memory and starts empty", storage);
  return true;
}

static Source *open_file(const char *storage, const char *name, GHashTable *options,
                         GError **error) {
  const char *format = g_hash_table_lookup(options, "format");
  if (strcmp(storage, "file") == 0) {
    g_autofree char *path =
        g_strconcat(strcmp(name, "-") == 0 || g_uri_peek_scheme(name) ? "./" : "", name, NULL);
    return file_source_new(path, format ? format : "rdfxml", error);
  }
  g_autofree char *path = g_filename_from_uri(name, NULL, NULL);
  return file_source_new(path ? path : name, g_strcmp0(format, "guess") == 0 ? NULL : format,
                         error);
}

/* The triples of the shex storage are those of the one that it wraps. */
static const char *innermost(const char *storage, GHashTable *options) {
  const char *inner = strcmp(storage, "shex") == 0 ? g_hash_table_lookup(options, "storage") : NULL;
  return inner ? inner : storage;
}

/* Sets `is_migrated`. Fails for a store of a later format. */
static Database *open_to_read(const char *storage, const char *name, GHashTable *options,
                              bool *is_migrated, GError **error) {
  const DatabaseSettings settings = {DATABASE_READ_ONLY, DEFAULT_LOCK_TIMEOUT_MS, options};
  g_autoptr(Database) database = strcmp(storage, "sqlite") == 0
                                     ? sqlite_open(name, &settings, error)
                                     : postgresql_open(name, &settings, error);
  g_autofree char *stamp = NULL;
  if (!database || !database_read_stamp(database, &stamp, error))
    return NULL;
  *is_migrated = stamp != NULL;
  return g_steal_pointer(&database);
}

static Source *open_source(const char *storage, const char *name, GHashTable *options,
                           GError **error) {
  storage = innermost(storage, options);
  if (is_one_of(storage, "file", "uri"))
    return open_file(storage, name, options, error);
  if (!is_one_of(storage, "sqlite", "postgresql"))
    return can_exist(storage, name, options, error)
               ? librdf_source_new(storage, name, options, error)
               : NULL;
  bool is_migrated;
  Database *database = open_to_read(storage, name, options, &is_migrated, error);
  return database ? database_source_new(database) : NULL;
}

shex_graph *shex_graph_new_for_storage(const char *storage, const char *name, const char *options,
                                       GError **error) {
  g_return_val_if_fail(storage && name, NULL);
  g_autoptr(GHashTable) table = storage_options_read(options, error);
  Source *source = table ? open_source(storage, name, table, error) : NULL;
  return source ? graph_new_for_source(source) : NULL;
}

static Rules *read_own_rules(const char *storage, const char *name, GHashTable *options,
                             GError **error) {
  bool is_migrated = false;
  g_autoptr(Database) database = NULL;
  if (is_one_of(storage, "sqlite", "postgresql") &&
      !(database = open_to_read(storage, name, options, &is_migrated, error)))
    return NULL;
  if (!is_migrated) {
    refuse_without_schema(name, error);
    return NULL;
  }
  g_autoptr(GHashTable) properties = database_read_properties(database, error);
  return properties ? rules_from_properties(properties, error) : NULL;
}

shex_schema *shex_schema_new_from_storage(const char *storage, const char *name,
                                          const char *options, shex_map **map, GError **error) {
  g_return_val_if_fail(storage && name, NULL);
  g_autoptr(GHashTable) table = storage_options_read(options, error);
  g_autoptr(Rules) rules =
      table ? read_own_rules(innermost(storage, table), name, table, error) : NULL;
  if (!rules)
    return NULL;
  if (map)
    *map = g_steal_pointer(&rules->map);
  return shex_schema_ref(rules->schema);
}

/* Takes the settings. */
static Store *new_store(StoreSettings *settings, const char *name, GError **error) {
  if (!settings->inner_name)
    return store_new(settings, NULL, error);
  Inner *inner = settings->kind->is_database ? database_inner_new(settings, name, error)
                                             : librdf_inner_new(NULL, settings, name, error);
  if (inner)
    return store_new(settings, inner, error);
  settings_unref(settings);
  return NULL;
}

shex_store *shex_store_open(const char *name, const char *options, shex_schema *schema,
                            shex_map *map, GError **error) {
  g_autoptr(shex_map) own_map = map;
  GHashTable *table = storage_options_read(options, error);
  StoreSettings *settings =
      table ? settings_new(table, schema, g_steal_pointer(&own_map), error) : NULL;
  Store *store = settings ? new_store(settings, name, error) : NULL;
  if (!store)
    return NULL;
  warn_of_options(store->warnings, settings);
  if (!store_open(store, error))
    g_clear_pointer(&store, store_free);
  return store;
}
