/* The life of a shex storage, its features, and its C API. */
#include "redland/cleanup.h"
#include "redland/storage/methods.h"
#include "store/add-graph.h"
#include "store/option-warnings.h"
#include "store/storage-options.h"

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

int log_status(librdf_world *world, const GError *error) {
  if (error)
    librdf_log(world, 0, LIBRDF_LOG_ERROR, LIBRDF_FROM_STORAGE, NULL, "shex: %s", error->message);
  return error ? 1 : 0;
}

/* Takes `settings` and `inner`, of which the second is NULL after a failure to make it. */
static void attach_store(librdf_storage *storage, StoreSettings *settings, Inner *inner,
                         GError **error) {
  if (settings->inner_name && !inner) {
    settings_unref(settings);
    return;
  }
  Store *store = store_new(storage, settings, inner, error);
  librdf_storage_set_instance(storage, store);
  g_dataset_set_data(storage, STORE_KEY, store);
}

static void make_store(librdf_storage *storage, const char *name, librdf_hash *options,
                       Arguments *arguments) {
  librdf_world *world = librdf_storage_get_world(storage);
  GError **error = &arguments->error;
  StoreSettings *settings =
      settings_new(options, arguments->schema, g_steal_pointer(&arguments->map), error);
  if (!settings)
    return;
  warn_of_options(world, settings);
  Inner *inner = NULL;
  if (settings->inner_name)
    inner = (settings->kind->is_database ? database_inner_new : librdf_inner_new)(world, settings,
                                                                                  name, error);
  attach_store(storage, settings, inner, error);
}

static int init_storage(librdf_storage *storage, const char *name, librdf_hash *given) {
  g_autoptr(librdf_hash) options = given;
  librdf_world *world = librdf_storage_get_world(storage);
  Arguments *arguments = g_dataset_remove_no_notify(world, ARGUMENTS_KEY);
  Arguments none = {0};
  make_store(storage, name, options, arguments ? arguments : &none);
  g_autoptr(GError) error = none.error;
  return arguments ? arguments->error != NULL : log_status(world, error);
}

/* As in librdf, a clone has the same options and none of the statements. */
static int clone_storage(librdf_storage *storage, librdf_storage *original) {
  const Store *store = store_of(original);
  g_autoptr(GError) error = NULL;
  Inner *inner = store->inner ? store->inner->class->clone(store->inner, &error) : NULL;
  attach_store(storage, settings_ref(store->settings), inner, &error);
  return log_status(store->world, error);
}

static void terminate_storage(librdf_storage *storage) {
  g_dataset_remove_data(storage, STORE_KEY);
  store_free(store_of(storage));
}

static bool has_contexts(librdf_storage *storage) {
  g_autoptr(librdf_uri) feature = librdf_new_uri(
      librdf_storage_get_world(storage), (const unsigned char *)LIBRDF_MODEL_FEATURE_CONTEXTS);
  g_autoptr(librdf_node) value = librdf_storage_get_feature(storage, feature);
  return value && g_strcmp0((const char *)librdf_node_get_literal_value(value), "0") != 0;
}

static int open_storage(librdf_storage *storage, librdf_model *model) {
  Store *store = store_of(storage);
  g_autoptr(GError) error = NULL;
  if (store_open(store, model, &error) && store->opens == 1 && store->settings->by_context &&
      !has_contexts(storage))
    log_warning(store->world, "scope='context' has no effect: the storage has no contexts");
  return log_status(store->world, error);
}

static int close_storage(librdf_storage *storage) {
  return !store_close(store_of(storage));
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
  Store *store = store_of(storage);
  g_autoptr(GError) error = NULL;
  librdf_node *value = NULL;
  if (is_feature(feature, SHEX_FEATURE_LAST_REPORT)) {
    value = report_to_node(store->world, store->workspace->last_report, &error);
  } else if (is_feature(feature, SHEX_FEATURE_VIOLATIONS)) {
    g_autoptr(shex_report) report = store_violations(store, &error);
    value = report ? report_to_node(store->world, report, &error) : NULL;
  } else if (inner_librdf_storage(store)) {
    value = librdf_storage_get_feature(inner_librdf_storage(store), feature);
  } else if (is_feature(feature, LIBRDF_MODEL_FEATURE_CONTEXTS)) {
    value =
        new_string_node(store->world, store->inner || store->settings->has_contexts ? "1" : "0");
  }
  log_status(store->world, error);
  return value;
}

static int set_feature(librdf_storage *storage, librdf_uri *feature, librdf_node *value) {
  Store *store = store_of(storage);
  if (!is_feature(feature, SHEX_FEATURE_REFRESH))
    return inner_librdf_storage(store)
               ? librdf_storage_set_feature(inner_librdf_storage(store), feature, value)
               : -1;
  g_autoptr(GError) error = NULL;
  store_refresh(store, &error);
  return log_status(store->world, error);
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
  store->lent_a_report = true;
  return store->workspace->last_report;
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
  return store_add_graph(store, graph, has_contexts(storage), error);
}

void shex_storage_set_progress(librdf_storage *storage, shex_progress_func func, void *user_data) {
  Store *store = find_store(storage);
  g_return_if_fail(store);
  store_set_progress(store, func, user_data);
}
