/* Opens a Redland store by name, for reading only. */
#include "redland/librdf-source.h"
#include "store/database/database-source.h"
#include "store/file-source.h"
#include "store/storage-options.h"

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

static Source *open_source(const char *storage, const char *name, GHashTable *options,
                           GError **error) {
  /* The triples of the shex storage are those of the one that it wraps. */
  if (strcmp(storage, "shex") == 0 && g_hash_table_contains(options, "storage"))
    storage = g_hash_table_lookup(options, "storage");
  if (is_one_of(storage, "file", "uri"))
    return open_file(storage, name, options, error);
  if (!is_one_of(storage, "sqlite", "postgresql"))
    return can_exist(storage, name, options, error)
               ? librdf_source_new(storage, name, options, error)
               : NULL;
  const DatabaseSettings settings = {DATABASE_READ_ONLY, DEFAULT_LOCK_TIMEOUT_MS, options};
  Database *database = strcmp(storage, "sqlite") == 0 ? sqlite_open(name, &settings, error)
                                                      : postgresql_open(name, &settings, error);
  return database ? database_source_new(database) : NULL;
}

shex_graph *shex_graph_new_for_storage(const char *storage, const char *name, const char *options,
                                       GError **error) {
  g_return_val_if_fail(storage && name, NULL);
  g_autoptr(GHashTable) table = storage_options_read(options, error);
  Source *source = table ? open_source(storage, name, table, error) : NULL;
  return source ? graph_new_for_source(source) : NULL;
}
