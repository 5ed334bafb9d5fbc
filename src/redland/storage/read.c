#include "redland/cleanup.h"
#include "redland/storage/methods.h"
#include "store/virtual.h"

/* A database has the statements from before the open unit. */
static int count_with_unit(Store *store, GError **error) {
  const Workspace *workspace = store_lend(store, error);
  if (!workspace)
    return -1;
  const Contents *contents = &workspace->contents;
  const int before = store->inner->class->size(store->inner, error);
  const int64_t count =
      before + (int64_t)quads_count(contents->added) - (int64_t)quads_count(contents->removed);
  store_end_loan(store);
  return before < 0 ? before : (int)MIN(count, G_MAXINT);
}

static int count_statements(librdf_storage *storage) {
  Store *store = store_of(storage);
  g_autoptr(GError) error = NULL;
  int count = (int)MIN(quads_count(store->workspace->contents.quads), G_MAXINT);
  if (store_reads_inner(store))
    count = store->inner->class->size(store->inner, &error);
  else if (store->settings->kind->is_database)
    count = count_with_unit(store, &error);
  log_status(store->world, error);
  return count;
}

/* Later reads add to the quads, so the matches are copied. */
static bool find_with_unit(Contents *contents, StatementRow pattern, QuadList *matches,
                           GError **error) {
  const Quad wanted = codec_encode(contents->codec, pattern);
  if (!contents_read(contents, &wanted, 1, error))
    return false;
  quad_cursor_drain(quads_find(contents->quads, wanted), matches);
  return true;
}

static RowReader *find_in_workspace(Store *store, StatementRow pattern, GError **error) {
  Workspace *workspace = store_lend(store, error);
  if (!workspace)
    return NULL;
  QuadList matches = {0};
  const bool found = is_virtual(pattern.statement)
                         ? virtual_find(store, pattern, &matches, error)
                         : find_with_unit(&workspace->contents, pattern, &matches, error);
  store_end_loan(store);
  if (found)
    return row_reader_from_list(workspace->contents.codec, matches);
  vector_clear(&matches);
  return NULL;
}

static RowReader *find_in_memory(const Contents *contents, StatementRow pattern) {
  Quad quad;
  if (!codec_find(contents->codec, pattern, &quad))
    return row_reader_from_list(NULL, (QuadList){0});
  return row_reader_from_cursor(contents->codec, quads_find(contents->quads, quad),
                                pattern.statement);
}

/* `options` and each member of `pattern` may be NULL. */
static RowReader *find(Store *store, StatementRow pattern, librdf_hash *options) {
  g_autoptr(GError) error = NULL;
  RowReader *reader;
  if (!is_virtual(pattern.statement) && store_reads_inner(store))
    reader = store->inner->class->find(store->inner, pattern, options, &error);
  else if (is_virtual(pattern.statement) || store->settings->kind->is_database)
    reader = find_in_workspace(store, pattern, &error);
  else
    reader = find_in_memory(&store->workspace->contents, pattern);
  log_status(store->world, error);
  return reader;
}

static librdf_stream *find_with_options(librdf_storage *storage, librdf_statement *statement,
                                        librdf_node *context, librdf_hash *options) {
  Store *store = store_of(storage);
  return streams_open(&store->streams, find(store, (StatementRow){statement, context}, options));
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
  if (!is_virtual(statement) && store_reads_inner(store)) {
    g_autoptr(GError) error = NULL;
    const bool found = store->inner->class->contains(store->inner, statement, &error);
    log_status(store->world, error);
    return found;
  }
  if (is_virtual(statement) || store->settings->kind->is_database) {
    g_autoptr(librdf_stream) matches = find_statements(storage, statement);
    return matches && !librdf_stream_end(matches);
  }
  const Contents *contents = &store->workspace->contents;
  Quad quad;
  return codec_find(contents->codec, (StatementRow){statement, NULL}, &quad) &&
         quads_match_any(contents->quads, quad);
}

/* Brings into memory some statement of each context of a database that still has one. */
static bool read_every_context(Store *store, GError **error) {
  Workspace *workspace = store_lend(store, error);
  if (!workspace)
    return false;
  Contents *contents = &workspace->contents;
  g_autoptr(GPtrArray) nodes = g_ptr_array_new_with_free_func((GDestroyNotify)librdf_free_node);
  bool read = store->inner->class->list_contexts(store->inner, nodes, error);
  for (guint i = 0; read && i < nodes->len; i++) {
    const TermId context =
        codec_encode(contents->codec, (StatementRow){NULL, nodes->pdata[i]}).parts[CONTEXT];
    bool is_few;
    read = quads_count_in(contents->quads, context) ||
           contents_read_if_few(contents, context, quads_count_in(contents->removed, context),
                                &is_few, error);
  }
  store_end_loan(store);
  return read;
}

static bool list_contexts(Store *store, GPtrArray *nodes, GError **error) {
  if (store_reads_inner(store))
    return store->inner->class->list_contexts(store->inner, nodes, error);
  if (store->settings->kind->is_database && !read_every_context(store, error))
    return false;
  const Contents *contents = &store->workspace->contents;
  TermIds contexts = {0};
  quads_list_terms(contents->quads, CONTEXT, &contexts);
  for (size_t i = 0; i < contexts.count; i++)
    g_ptr_array_add(nodes, codec_node(contents->codec, contexts.items[i]));
  vector_clear(&contexts);
  return true;
}

static librdf_iterator *get_contexts(librdf_storage *storage) {
  Store *store = store_of(storage);
  g_autoptr(GError) error = NULL;
  g_autoptr(GPtrArray) nodes = g_ptr_array_new_with_free_func((GDestroyNotify)librdf_free_node);
  if (list_contexts(store, nodes, &error))
    return iterator_from_nodes(store->world, g_steal_pointer(&nodes));
  log_status(store->world, error);
  return NULL;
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
