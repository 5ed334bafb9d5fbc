/* Opens a Redland store by name, for reading only. */
#include "base/redland.h"
#include "remote/database-source.h"
#include "remote/storage-options.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <redland-shex/remote.h>
#include <string.h>

/* A store that is read through librdf, whose storages tell of a failure in the log alone. */
typedef struct {
  Source source;
  Source *inner;
  char *name;
  char *complaint; /* the first error logged */
  librdf_world *world;
  librdf_storage *storage;
  librdf_model *model;
} LibrdfSource;

static int note_complaint(void *data, librdf_log_message *message) {
  LibrdfSource *self = data;
  if (!self->complaint && librdf_log_message_level(message) >= LIBRDF_LOG_ERROR)
    self->complaint = g_strdup(librdf_log_message_message(message));
  return 1;
}

static Source *inner_of(Source *source) {
  Source *inner = ((LibrdfSource *)source)->inner;
  inner->graph = source->graph;
  return inner;
}

/* A logged error spoils a read that seemed to succeed, and explains one that failed. */
static bool heed_log(Source *source, bool ok, GError **error) {
  LibrdfSource *self = (LibrdfSource *)source;
  g_autofree char *complaint = g_steal_pointer(&self->complaint);
  if (!complaint)
    return ok;
  g_clear_error(error);
  return fail(error, SHEX_ERROR_IO, "%s: %s", self->name, complaint);
}

static bool store_fetch(Source *source, const Request *requests, Answer *answers, size_t count,
                        const TermIds *mentioned, GError **error) {
  Source *inner = inner_of(source);
  return heed_log(source, inner->class->fetch(inner, requests, answers, count, mentioned, error),
                  error);
}

static bool store_select(Source *source, Pattern pattern, TermIds *nodes, GError **error) {
  Source *inner = inner_of(source);
  return heed_log(source, inner->class->select(inner, pattern, nodes, error), error);
}

static bool store_prefers_one_pass(Source *source, size_t nodes) {
  Source *inner = inner_of(source);
  return inner->class->prefers_one_pass(inner, nodes);
}

static bool store_read_all(Source *source, Triples *triples, GError **error) {
  Source *inner = inner_of(source);
  return heed_log(source, inner->class->read_all(inner, triples, error), error);
}

static void store_free(Source *source) {
  LibrdfSource *self = (LibrdfSource *)source;
  if (self->inner)
    self->inner->class->free(self->inner);
  g_clear_pointer(&self->model, librdf_free_model);
  g_clear_pointer(&self->storage, librdf_free_storage);
  librdf_free_world(self->world);
  g_free(self->complaint);
  g_free(self->name);
  g_free(self);
}

static bool is_one_of(const char *word, const char *a, const char *b) {
  return g_strcmp0(word, a) == 0 || g_strcmp0(word, b) == 0;
}

static bool has_storage(librdf_world *world, const char *storage) {
  const char *name;
  for (unsigned index = 0; librdf_storage_enumerate(world, index, &name, NULL) == 0; index++)
    if (strcmp(name, storage) == 0)
      return true;
  return false;
}

static bool open_model(LibrdfSource *self, const char *storage, GHashTable *options,
                       GError **error) {
  librdf_world_set_logger(self->world, self, note_complaint);
  librdf_world_open(self->world);
  g_clear_pointer(&self->complaint, g_free); /* of modules that have nothing to do with this */
  if (!has_storage(self->world, storage))
    return fail(error, SHEX_ERROR_UNSUPPORTED,
                "Redland has no storage called \"%s\"; 'rdfproc -h' lists those installed",
                storage);
  g_hash_table_insert(options, g_strdup("new"), g_strdup("no"));
  g_hash_table_insert(options, g_strdup("write"), g_strdup("no"));
  g_hash_table_remove(options, "bulk"); /* MySQL's locks tables and turns off their keys */
  g_autoptr(librdf_hash) hash = librdf_new_hash(self->world, NULL);
  GHashTableIter each;
  gpointer key;
  gpointer value;
  for (g_hash_table_iter_init(&each, options); g_hash_table_iter_next(&each, &key, &value);)
    librdf_hash_put_strings(hash, key, value);
  self->storage = librdf_new_storage_with_options(self->world, storage, self->name, hash);
  self->model = self->storage ? librdf_new_model(self->world, self->storage, NULL) : NULL;
  if (!self->model)
    fail(error, SHEX_ERROR_IO, "%s: there is no such %s store, or it cannot be read", self->name,
         storage);
  return heed_log(&self->source, self->model != NULL, error);
}

static Source *open_with_librdf(const char *storage, const char *name, GHashTable *options,
                                GError **error) {
  static const SourceClass class = {.fetch = store_fetch,
                                    .select = store_select,
                                    .prefers_one_pass = store_prefers_one_pass,
                                    .read_all = store_read_all,
                                    .free = store_free};
  LibrdfSource *self = g_new(LibrdfSource, 1);
  *self = (LibrdfSource){.source = {.class = &class, .batch_size = 1},
                         .name = g_strdup(name),
                         .world = librdf_new_world()};
  if (!open_model(self, storage, options, error)) {
    store_free(&self->source);
    return NULL;
  }
  /* These have no index that leads from a subject to its triples. */
  const bool scans = is_one_of(storage, "file", "uri") || strcmp(storage, "hashes") == 0;
  self->inner = model_source_new(self->model, NULL, scans ? SHEX_ACCESS_AUTO : SHEX_ACCESS_BY_NODE);
  return &self->source;
}

/* These would open without complaint, and be empty. */
static bool can_exist(const char *storage, const char *name, GHashTable *options, GError **error) {
  if (is_one_of(storage, "memory", "trees") || strcmp(storage, "shex") == 0 ||
      (strcmp(storage, "hashes") == 0 &&
       is_one_of(g_hash_table_lookup(options, "hash-type"), "memory", NULL)))
    return fail(error, SHEX_ERROR_UNSUPPORTED,
                "%s: with these options, the %s storage is in memory and starts empty", name,
                storage);
  return strcmp(storage, "file") != 0 || g_access(name, R_OK) == 0 ||
         fail(error, SHEX_ERROR_IO, "%s: %s", name, g_strerror(errno));
}

static Source *open_source(const char *storage, const char *name, GHashTable *options,
                           GError **error) {
  /* The triples of the shex storage are those of the one that it wraps. */
  if (strcmp(storage, "shex") == 0 && g_hash_table_contains(options, "storage"))
    storage = g_hash_table_lookup(options, "storage");
  if (!is_one_of(storage, "sqlite", "postgresql"))
    return can_exist(storage, name, options, error)
               ? open_with_librdf(storage, name, options, error)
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
