#include "base/redland.h"
#include "storage/methods.h"
#include "storage/virtual.h"

static int count_statements(librdf_storage *storage) {
  const Store *store = store_of(storage);
  if (store_reads_inner(store))
    return librdf_storage_size(inner_storage(store->inner));
  return (int)MIN(quads_count(store->quads), G_MAXINT);
}

static Feed *find_virtual(Store *store, Row pattern) {
  g_autoptr(GError) error = NULL;
  QuadList matches = {0};
  if (virtual_find(store, pattern, &matches, &error))
    return feed_from_list(store->codec, matches);
  vector_clear(&matches);
  log_status(store->world, error);
  return NULL;
}

static Feed *find_in_inner(Store *store, Row pattern, librdf_hash *options) {
  g_autoptr(GError) error = NULL;
  Feed *feed = inner_find(store->inner, store->codec, pattern, options, &error);
  log_status(store->world, error);
  return feed;
}

/* Any argument but the store may be NULL. */
static Feed *find(Store *store, Row pattern, librdf_hash *options) {
  if (is_virtual(pattern.statement))
    return find_virtual(store, pattern);
  if (store_reads_inner(store))
    return find_in_inner(store, pattern, options);
  Quad quad;
  if (!codec_find(store->codec, pattern, &quad))
    return feed_from_list(store->codec, (QuadList){0});
  return feed_from_cursor(store->codec, quads_find(store->quads, quad), pattern.statement);
}

static librdf_stream *find_with_options(librdf_storage *storage, librdf_statement *statement,
                                        librdf_node *context, librdf_hash *options) {
  Store *store = store_of(storage);
  return streams_open(&store->streams, find(store, (Row){statement, context}, options));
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

static int contains_statement(librdf_storage *storage, librdf_statement *statement) {
  Store *store = store_of(storage);
  if (query_hook_take_probe(store->hook))
    return 0;
  if (is_virtual(statement)) {
    g_autoptr(librdf_stream) matches = find_statements(storage, statement);
    return matches && !librdf_stream_end(matches);
  }
  if (store_reads_inner(store))
    return librdf_storage_contains_statement(inner_storage(store->inner), statement);
  Quad quad;
  return codec_find(store->codec, (Row){statement, NULL}, &quad) &&
         quads_match_any(store->quads, quad);
}

static librdf_iterator *get_contexts(librdf_storage *storage) {
  Store *store = store_of(storage);
  g_autoptr(GPtrArray) nodes = g_ptr_array_new_with_free_func((GDestroyNotify)librdf_free_node);
  if (store_reads_inner(store)) {
    g_autoptr(librdf_iterator) contexts = librdf_storage_get_contexts(inner_storage(store->inner));
    if (!contexts)
      return NULL;
    for (; !librdf_iterator_end(contexts); librdf_iterator_next(contexts))
      g_ptr_array_add(nodes, librdf_new_node_from_node(librdf_iterator_get_object(contexts)));
  } else {
    TermIds contexts = {0};
    quads_list_terms(store->quads, CONTEXT, &contexts);
    for (size_t i = 0; i < contexts.count; i++)
      g_ptr_array_add(nodes, codec_node(store->codec, contexts.items[i]));
    vector_clear(&contexts);
  }
  return iterator_from_nodes(store->world, g_steal_pointer(&nodes));
}

static int supports_query(librdf_storage *storage G_GNUC_UNUSED,
                          librdf_query *query G_GNUC_UNUSED) {
  return 1;
}

/* librdf does not pass on the model that was asked, but any model on this storage is as good. */
static librdf_query_results *execute_query(librdf_storage *storage, librdf_query *query) {
  const Store *store = store_of(storage);
  g_autoptr(librdf_model) model = librdf_new_model(store->world, storage, NULL);
  return model ? query_hook_execute(store->hook, query, model) : NULL;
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
