#include "store/read.h"

#include "redland/cleanup.h"
#include "redland/storage/database-reader.h"
#include "redland/storage/methods.h"
#include "store/virtual.h"

bool is_virtual(const librdf_statement *statement) {
  const librdf_node *predicate = statement ? statement->predicate : NULL;
  return predicate && predicate->type == RAPTOR_TERM_TYPE_URI &&
         g_str_equal((const char *)raptor_uri_as_string(predicate->value.uri), CONFORMS_TO_IRI);
}

/* The librdf storage that can answer a read by itself, or NULL. */
static librdf_storage *storage_to_read(const StorageInstance *self) {
  return store_reads_inner(self->store) ? instance_inner_storage(self) : NULL;
}

static int count_statements(librdf_storage *storage) {
  const StorageInstance *self = instance_of(storage);
  if (storage_to_read(self))
    return librdf_storage_size(storage_to_read(self));
  GError *error = NULL;
  uint64_t count = 0;
  store_count(self->store, &count, &error);
  return log_outcome(self, error) ? -1 : (int)MIN(count, G_MAXINT);
}

/* Later reads add to the quads, so the matches are copied. */
static RowReader *find_in_workspace(StorageInstance *self, StatementRow pattern, GError **error) {
  if (!store_lend(self->store, error))
    return NULL;
  QuadList matches = {0};
  const bool found = (is_virtual(pattern.statement) ? virtual_find : store_find)(
      self->store, codec_encode(instance_codec(self), pattern), &matches, error);
  store_end_loan(self->store);
  if (found)
    return row_reader_from_list(instance_codec(self), matches);
  vector_clear(&matches);
  return NULL;
}

static RowReader *find_in_memory(StorageInstance *self, StatementRow pattern) {
  Codec *codec = instance_codec(self);
  Quad quad;
  if (!codec_find(codec, pattern, &quad))
    return row_reader_from_list(NULL, (QuadList){0});
  return row_reader_from_cursor(codec, quads_find(self->store->workspace->contents.quads, quad),
                                pattern.statement);
}

/* `options` and each member of `pattern` may be NULL. */
static RowReader *find(StorageInstance *self, StatementRow pattern, librdf_hash *options,
                       GError **error) {
  const Store *store = self->store;
  if (is_virtual(pattern.statement))
    return find_in_workspace(self, pattern, error);
  if (storage_to_read(self))
    return row_reader_from_storage(storage_to_read(self), pattern, options);
  if (!store->settings->kind->is_database)
    return find_in_memory(self, pattern);
  if (!store_reads_inner(store))
    return find_in_workspace(self, pattern, error);
  Database *database = inner_database(store->inner, error);
  return database ? row_reader_from_database(self->world, database, pattern, error) : NULL;
}

static librdf_stream *find_with_options(librdf_storage *storage, librdf_statement *statement,
                                        librdf_node *context, librdf_hash *options) {
  StorageInstance *self = instance_of(storage);
  GError *error = NULL;
  librdf_stream *stream =
      streams_open(&self->streams, find(self, (StatementRow){statement, context}, options, &error));
  log_outcome(self, error);
  return stream;
}

static librdf_stream *find_in_context(librdf_storage *storage, librdf_statement *statement,
                                      librdf_node *context) {
  return find_with_options(storage, statement, context, NULL);
}

static librdf_stream *find_statements(librdf_storage *storage, librdf_statement *statement) {
  return find_with_options(storage, statement, NULL, NULL);
}

static librdf_stream *serialise_context(librdf_storage *storage, librdf_node *context) {
  return find_with_options(storage, NULL, context, NULL);
}

static librdf_stream *serialise(librdf_storage *storage) {
  return find_with_options(storage, NULL, NULL, NULL);
}

static bool has_match(librdf_storage *storage, librdf_statement *statement) {
  g_autoptr(librdf_stream) matches = find_statements(storage, statement);
  return matches && !librdf_stream_end(matches);
}

static int contains_statement(librdf_storage *storage, librdf_statement *statement) {
  StorageInstance *self = instance_of(storage);
  const Store *store = self->store;
  const bool is_database = store->settings->kind->is_database;
  if (is_virtual(statement) || (is_database && !store_reads_inner(store)))
    return has_match(storage, statement);
  if (storage_to_read(self))
    return librdf_storage_contains_statement(storage_to_read(self), statement) !=
           0; /* some give -1 for true */
  if (is_database) {
    GError *error = NULL;
    Database *database = inner_database(store->inner, &error);
    const bool found = database && database_has_statement(database, statement, &error);
    log_outcome(self, error);
    return found;
  }
  Quad quad;
  return codec_find(instance_codec(self), (StatementRow){statement, NULL}, &quad) &&
         quads_match_any(store->workspace->contents.quads, quad);
}

static bool copy_contexts(librdf_storage *storage, GPtrArray *nodes) {
  g_autoptr(librdf_iterator) contexts = librdf_storage_get_contexts(storage);
  for (; contexts && !librdf_iterator_end(contexts); librdf_iterator_next(contexts))
    g_ptr_array_add(nodes, librdf_new_node_from_node(librdf_iterator_get_object(contexts)));
  return contexts != NULL;
}

static bool list_contexts(StorageInstance *self, GPtrArray *nodes, GError **error) {
  if (storage_to_read(self))
    return copy_contexts(storage_to_read(self), nodes);
  if (!store_lend(self->store, error))
    return false;
  TermIds contexts = {0};
  const bool listed = contents_list_named(&self->store->workspace->contents, &contexts, error);
  for (size_t i = 0; listed && i < contexts.count; i++)
    g_ptr_array_add(nodes, codec_node(instance_codec(self), contexts.items[i]));
  vector_clear(&contexts);
  store_end_loan(self->store);
  return listed;
}

static librdf_iterator *get_contexts(librdf_storage *storage) {
  StorageInstance *self = instance_of(storage);
  GError *error = NULL;
  g_autoptr(GPtrArray) nodes = g_ptr_array_new_with_free_func((GDestroyNotify)librdf_free_node);
  if (list_contexts(self, nodes, &error))
    return iterator_from_nodes(self->world, g_steal_pointer(&nodes));
  log_outcome(self, error);
  return NULL;
}

static int supports_query(librdf_storage *storage G_GNUC_UNUSED,
                          librdf_query *query G_GNUC_UNUSED) {
  return 1;
}

/* librdf does not pass on the model that was asked, but any model on this storage is as good. */
static librdf_query_results *execute_query(librdf_storage *storage, librdf_query *query) {
  const StorageInstance *self = instance_of(storage);
  g_autoptr(librdf_model) model = librdf_new_model(self->world, storage, NULL);
  librdf_query_results *results = model ? query_hook_execute(self->hook, query, model) : NULL;
  g_clear_pointer(&model, librdf_free_model);
  log_outcome(self, NULL);
  return results;
}

void define_read_methods(librdf_storage_factory *factory) {
  factory->size = count_statements;
  factory->contains_statement = contains_statement;
  factory->serialise = serialise;
  factory->context_serialise = serialise_context;
  factory->find_statements = find_statements;
  factory->find_statements_in_context = find_in_context;
  factory->find_statements_with_options = find_with_options;
  factory->get_contexts = get_contexts;
  factory->supports_query = supports_query;
  factory->query_execute = execute_query;
}
