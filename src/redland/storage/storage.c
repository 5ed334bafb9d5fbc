/* The life of a shex storage, its features, and its C API. */
#include "redland/cleanup.h"
#include "redland/storage/at-exit.h"
#include "redland/storage/methods.h"
#include "store/option-warnings.h"
#include "store/read.h"
#include "store/storage-options.h"
#include "store/write-graph.h"

#include <redland-shex/storage.h>
#include <stdlib.h>

/* Marks the storages that are ours, since librdf does not tell the kind of one. */
#define STORE_KEY "shex-store"

/* While shex_storage_new runs, the world has its arguments under this key, since librdf passes only
 * strings to a new storage. */
#define ARGUMENTS_KEY "shex-storage-arguments"

typedef struct {
  shex_schema *schema;
  shex_map *map;
  GError *error;
} Arguments;

Codec *instance_codec(StorageInstance *self) {
  if (!self->codec)
    self->codec = codec_new(self->world, self->store->workspace->contents.terms);
  return self->codec;
}

librdf_storage *instance_inner_storage(const StorageInstance *self) {
  const Store *store = self->store;
  return store->inner && !store->settings->kind->is_database
             ? ((const LibrdfInner *)store->inner)->storage
             : NULL;
}

/* Takes the error. The message gets its shex_code as librdf's code. */
static void log_error(librdf_world *world, librdf_log_level level, GError *error) {
  const shex_code code = shex_diagnostic_get_code(shex_error_get_diagnostic(error));
  librdf_log(world, (int)code, level, LIBRDF_FROM_STORAGE, NULL, "shex: %s", error->message);
  g_error_free(error);
}

static void log_warnings(librdf_world *world, Warnings *warnings) {
  while (warnings->length)
    log_error(world, LIBRDF_LOG_WARN, g_queue_pop_head(warnings));
}

static int log_status(librdf_world *world, GError *error) {
  if (!error)
    return 0;
  log_error(world, LIBRDF_LOG_ERROR, error);
  return 1;
}

int log_outcome(const StorageInstance *self, GError *error) {
  if (self->store->loans) {
    if (error)
      *warnings_add(self->store->warnings) = error;
    return error != NULL;
  }
  log_warnings(self->world, self->store->warnings);
  return log_status(self->world, error);
}

static void finish_reading(StoreClient *client) {
  streams_detach(&((StorageInstance *)client)->streams);
}

static void release_terms(StoreClient *client) {
  StorageInstance *self = (StorageInstance *)client;
  streams_detach_from_terms(&self->streams);
  g_clear_pointer(&self->codec, codec_free);
}

/* Takes `settings` and `inner`, of which the second is NULL after a failure to make it. */
static void attach_store(librdf_storage *storage, StoreSettings *settings, Inner *inner,
                         GError **error) {
  if (settings->inner_name && !inner) {
    settings_unref(settings);
    return;
  }
  Store *store = store_new(settings, inner, error);
  if (!store)
    return;
  StorageInstance *self = g_new(StorageInstance, 1);
  *self = (StorageInstance){{finish_reading, release_terms},
                            librdf_storage_get_world(storage),
                            store,
                            .streams.storage = storage,
                            .hook = query_hook_new(storage, store)};
  store->client = &self->client;
  librdf_storage_set_instance(storage, self);
  g_dataset_set_data(storage, STORE_KEY, store);
}

/* Takes a string from librdf. */
static char *adopt(char *text) {
  char *copy = g_strdup(text);
  if (text)
    librdf_free_memory(text);
  return copy;
}

/* librdf lists the keys of a hash only in a string, and makes no proper one of an empty hash. */
static GHashTable *read_hash(librdf_hash *options, GError **error) {
  static const char FILLER[] = "shex";
  if (!options)
    return storage_options_read(NULL, error);
  librdf_hash_put_strings(options, FILLER, "");
  g_autofree char *text = adopt(librdf_hash_to_string(options, NULL));
  g_free(adopt(librdf_hash_get_del(options, FILLER)));
  GHashTable *table = storage_options_read(text, error);
  if (table)
    g_hash_table_remove(table, FILLER);
  return table;
}

static void make_store(librdf_storage *storage, const char *name, librdf_hash *given,
                       Arguments *arguments) {
  librdf_world *world = librdf_storage_get_world(storage);
  GError **error = &arguments->error;
  GHashTable *options = read_hash(given, error);
  StoreSettings *settings =
      options ? settings_new(options, arguments->schema, g_steal_pointer(&arguments->map), error)
              : NULL;
  if (!settings)
    return;
  Warnings warnings = G_QUEUE_INIT;
  warn_of_options(&warnings, settings);
  log_warnings(world, &warnings);
  Inner *inner = NULL;
  if (settings->kind->is_database)
    inner = database_inner_new(settings, name, error);
  else if (settings->inner_name)
    inner = librdf_inner_new(world, settings, name, error);
  attach_store(storage, settings, inner, error);
}

static int init_storage(librdf_storage *storage, const char *name, librdf_hash *given) {
  g_autoptr(librdf_hash) options = given;
  librdf_world *world = librdf_storage_get_world(storage);
  Arguments *arguments = g_dataset_remove_no_notify(world, ARGUMENTS_KEY);
  Arguments none = {0};
  make_store(storage, name, options, arguments ? arguments : &none);
  return arguments ? arguments->error != NULL : log_status(world, none.error);
}

/* As in librdf, a clone has the same options and none of the statements. */
static int clone_storage(librdf_storage *storage, librdf_storage *original) {
  const StorageInstance *self = instance_of(original);
  StoreSettings *settings = self->store->settings;
  GError *error = NULL;
  if (settings->kind->is_database)
    fail(&error, SHEX_CODE_UNSUPPORTED, "the storage '%s' cannot be cloned", settings->inner_name);
  Inner *inner =
      instance_inner_storage(self) ? librdf_inner_clone(self->store->inner, &error) : NULL;
  attach_store(storage, settings_ref(settings), inner, &error);
  return log_outcome(self, error);
}

static void terminate_storage(librdf_storage *storage) {
  StorageInstance *self = instance_of(storage);
  if (!self)
    return;
  g_dataset_remove_data(storage, STORE_KEY);
  cancel_sync_at_exit(self->store);
  g_clear_pointer(&self->emptied, librdf_free_node);
  query_hook_free(self->hook);
  codec_free(self->codec);
  store_free(self->store);
  g_free(self);
}

static int open_storage(librdf_storage *storage, librdf_model *model) {
  const StorageInstance *self = instance_of(storage);
  Store *store = self->store;
  if (instance_inner_storage(self))
    ((LibrdfInner *)store->inner)->model = model;
  GError *error = NULL;
  if (store_open(store, &error) && store->settings->gathering != GATHER_NOTHING)
    sync_at_exit(store);
  return log_outcome(self, error);
}

/* librdf_free_model has no result, so a host cannot be told what becomes of its last writes. */
static int close_storage(librdf_storage *storage) {
  const StorageInstance *self = instance_of(storage);
  const bool has_gathered = store_owns_gathered_writes(self->store);
  GError *error = NULL;
  if (!store_close(self->store, &error) && has_gathered)
    print_loss(self->store, error);
  return log_outcome(self, error);
}

static librdf_node *new_string_node(librdf_world *world, const char *text) {
  return librdf_new_node_from_literal(world, (const unsigned char *)text, NULL, 0);
}

static librdf_node *report_to_node(librdf_world *world, const shex_report *report, GError **error) {
  char *text = NULL;
  size_t length = 0;
  FILE *stream = open_memstream(&text, &length);
  if (!stream)
    g_error("out of memory");
  g_autoptr(shex_writer) writer = shex_writer_new(stream, SHEX_FORMAT_JSON, SHEX_WRITE_DEFAULT);
  const bool written =
      shex_writer_add(writer, 0, report, NULL, error) && shex_writer_finish(writer, error);
  g_clear_pointer(&writer, shex_writer_free);
  fclose(stream);
  librdf_node *node = written ? new_string_node(world, text) : NULL;
  free(text);
  return node;
}

static bool is_feature(librdf_uri *feature, const char *iri) {
  return feature && g_str_equal((const char *)librdf_uri_as_string(feature), iri);
}

static librdf_node *get_feature(librdf_storage *storage, librdf_uri *feature) {
  const StorageInstance *self = instance_of(storage);
  Store *store = self->store;
  GError *error = NULL;
  librdf_node *value = NULL;
  if (is_feature(feature, SHEX_FEATURE_LAST_REPORT)) {
    value = report_to_node(self->world, store->workspace->last_report, &error);
  } else if (is_feature(feature, SHEX_FEATURE_VIOLATIONS)) {
    g_autoptr(shex_report) report = store_violations(store, &error);
    value = report ? report_to_node(self->world, report, &error) : NULL;
  } else if (instance_inner_storage(self)) {
    value = librdf_storage_get_feature(instance_inner_storage(self), feature);
  } else if (is_feature(feature, LIBRDF_MODEL_FEATURE_CONTEXTS)) {
    value = new_string_node(self->world, store->inner || store->settings->has_contexts ? "1" : "0");
  }
  log_outcome(self, error);
  return value;
}

static int set_feature(librdf_storage *storage, librdf_uri *feature, librdf_node *value) {
  const StorageInstance *self = instance_of(storage);
  Store *store = self->store;
  if (!is_feature(feature, SHEX_FEATURE_REFRESH))
    return instance_inner_storage(self)
               ? librdf_storage_set_feature(instance_inner_storage(self), feature, value)
               : -1;
  GError *error = NULL;
  store_refresh(store, &error);
  return log_outcome(self, error);
}

static void define_methods(librdf_storage_factory *factory) {
  factory->version = LIBRDF_STORAGE_INTERFACE_VERSION;
  factory->init = init_storage;
  factory->clone = clone_storage;
  factory->terminate = terminate_storage;
  factory->open = open_storage;
  factory->close = close_storage;
  factory->get_feature = get_feature;
  factory->set_feature = set_feature;
  define_read_methods(factory);
  define_write_methods(factory);
}

bool shex_storage_register(librdf_world *world) {
  g_return_val_if_fail(world, false);
  return librdf_storage_register_factory(world, "shex", "Any storage, kept valid by ShEx",
                                         define_methods) == 0;
}

librdf_storage *shex_storage_new(librdf_world *world, const char *name, const char *options,
                                 shex_schema *schema, shex_map *map, GError **error) {
  g_return_val_if_fail(world && schema, NULL);
  Arguments arguments = {schema, map, NULL};
  g_autoptr(GHashTable) well_formed = storage_options_read(options, &arguments.error);
  librdf_storage *storage = NULL;
  if (well_formed && shex_storage_register(world)) {
    g_dataset_set_data(world, ARGUMENTS_KEY, &arguments);
    storage = librdf_new_storage(world, "shex", name, options);
    g_dataset_remove_data(world, ARGUMENTS_KEY);
  }
  shex_map_free(arguments.map);
  if (arguments.error)
    g_propagate_error(error, arguments.error);
  else if (!storage)
    fail(error, SHEX_CODE_IO, "librdf cannot make a shex storage");
  return storage;
}

static Store *find_store(librdf_storage *storage) {
  return storage ? g_dataset_get_data(storage, STORE_KEY) : NULL;
}

const shex_report *shex_storage_get_last_report(librdf_storage *storage) {
  Store *store = find_store(storage);
  g_return_val_if_fail(store, NULL);
  return shex_store_get_last_report(store);
}

shex_report *shex_storage_get_violations(librdf_storage *storage, GError **error) {
  Store *store = find_store(storage);
  g_return_val_if_fail(store, NULL);
  shex_report *report = store_violations(store, error);
  store->lent_a_report = true;
  return report;
}

bool shex_storage_refresh(librdf_storage *storage, GError **error) {
  Store *store = find_store(storage);
  g_return_val_if_fail(store, false);
  return store_refresh(store, error);
}

bool shex_storage_add_graph(librdf_storage *storage, shex_graph *graph, GError **error) {
  Store *store = find_store(storage);
  g_return_val_if_fail(store && graph, false);
  const bool added = store_write_graph(store, SHEX_STORE_ADD, graph, error);
  log_outcome(instance_of(storage), NULL);
  return added;
}

void shex_storage_set_progress(librdf_storage *storage, shex_progress_func func, void *user_data) {
  Store *store = find_store(storage);
  g_return_if_fail(store);
  shex_store_set_progress(store, func, user_data);
}
