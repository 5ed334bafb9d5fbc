#include "redland/librdf-source.h"
#include "redland/model.h"

#include "redland/cleanup.h"

#include <string.h>

/* librdf's storages tell of a failure in the log alone. */
typedef struct LibrdfSource LibrdfSource;
struct LibrdfSource {
  Source source;
  Source *inner;
  LibrdfSource *whole; /* the source of all graphs, which alone has the rest */
  char *name;
  char *complaint; /* the first error logged */
  librdf_world *world;
  librdf_storage *storage;
  librdf_model *model;
};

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
  LibrdfSource *self = ((LibrdfSource *)source)->whole;
  g_autofree char *complaint = g_steal_pointer(&self->complaint);
  if (!complaint)
    return ok;
  g_clear_error(error);
  return fail_in(error, SHEX_CODE_IO, self->name, "%s", complaint);
}

static bool store_fetch(Source *source, const Request *requests, FetchedArcs *answers, size_t count,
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

static bool store_list_graphs(Source *source, TermIds *names, GError **error) {
  Source *inner = inner_of(source);
  return heed_log(source, inner->class->list_graphs(inner, names, error), error);
}

static bool store_has_triples(Source *source, bool *has_triples, GError **error) {
  Source *inner = inner_of(source);
  return heed_log(source, inner->class->has_triples(inner, has_triples, error), error);
}

static bool store_read_quads(Source *source, DataQuads *quads, GError **error) {
  Source *inner = inner_of(source);
  return heed_log(source, inner->class->read_quads(inner, quads, error), error);
}

static Source *store_open_graphs(Source *source, const Term *const *names, size_t count,
                                 GError **error) {
  Source *inner = inner_of(source);
  Source *inner_part = inner->class->open_graphs(inner, names, count, error);
  if (!inner_part)
    return NULL;
  LibrdfSource *part = g_new(LibrdfSource, 1);
  *part = (LibrdfSource){.source = {.class = source->class, .batch_size = 1},
                         .inner = inner_part,
                         .whole = ((LibrdfSource *)source)->whole};
  return &part->source;
}

static void store_free(Source *source) {
  LibrdfSource *self = (LibrdfSource *)source;
  if (self->inner)
    self->inner->class->free(self->inner);
  g_clear_pointer(&self->model, librdf_free_model);
  g_clear_pointer(&self->storage, librdf_free_storage);
  g_clear_pointer(&self->world, librdf_free_world);
  g_free(self->complaint);
  g_free(self->name);
  g_free(self);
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
    return fail(error, SHEX_CODE_UNSUPPORTED,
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
    fail_in(error, SHEX_CODE_IO, self->name, "there is no such %s store, or it cannot be read",
            storage);
  return heed_log(&self->source, self->model != NULL, error);
}

Source *librdf_source_new(const char *storage, const char *name, GHashTable *options,
                          GError **error) {
  static const SourceClass class = {.fetch = store_fetch,
                                    .select = store_select,
                                    .prefers_one_pass = store_prefers_one_pass,
                                    .read_all = store_read_all,
                                    .list_graphs = store_list_graphs,
                                    .open_graphs = store_open_graphs,
                                    .has_triples = store_has_triples,
                                    .read_quads = store_read_quads,
                                    .free = store_free};
  LibrdfSource *self = g_new(LibrdfSource, 1);
  *self = (LibrdfSource){.source = {.class = &class, .batch_size = 1},
                         .whole = self,
                         .name = g_strdup(name),
                         .world = librdf_new_world()};
  if (!open_model(self, storage, options, error)) {
    store_free(&self->source);
    return NULL;
  }
  /* Such a storage has no index from a subject to its triples. */
  const bool scans = strcmp(storage, "hashes") == 0;
  self->inner = model_source_new(self->model, NULL, scans ? SHEX_ACCESS_AUTO : SHEX_ACCESS_BY_NODE);
  return &self->source;
}
