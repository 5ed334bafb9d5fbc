#include "storage/methods.h"
#include "storage/virtual.h"

typedef void (*WriteFunc)(Store *store, Quad quad);

/* One call that writes. Outside a transaction it is a unit of its own. */
static int write_quads(Store *store, WriteFunc func, const Quad *quads, size_t count, Unit unit) {
  g_autoptr(GError) error = NULL;
  const bool alone = !store->in_transaction;
  if (alone && !store_begin(store, NULL, &error))
    return log_status(store->world, error);
  const bool ready = store_prepare_write(store, &error);
  for (size_t i = 0; ready && i < count; i++)
    func(store, quads[i]);
  if (alone && ready)
    store_commit(store, unit, &error);
  else if (alone)
    store_rollback(store);
  return log_status(store->world, error);
}

static int refuse_virtual(const Store *store) {
  librdf_log(store->world, 0, LIBRDF_LOG_ERROR, LIBRDF_FROM_STORAGE, NULL,
             "shex: <" CONFORMS_TO "> follows from the data, and cannot be written");
  return 1;
}

static int write_statement(librdf_storage *storage, WriteFunc func, Row row) {
  Store *store = store_of(storage);
  if (is_virtual(row.statement))
    return refuse_virtual(store);
  if (!librdf_statement_is_complete(row.statement))
    return 1;
  const Quad quad = codec_encode(store->codec, row);
  return write_quads(store, func, &quad, 1, UNIT_STATEMENT);
}

static int add_in_context(librdf_storage *storage, librdf_node *context,
                          librdf_statement *statement) {
  return write_statement(storage, store_add, (Row){statement, context});
}

static int add_statement(librdf_storage *storage, librdf_statement *statement) {
  return add_in_context(storage, NULL, statement);
}

static int remove_in_context(librdf_storage *storage, librdf_node *context,
                             librdf_statement *statement) {
  return write_statement(storage, store_remove, (Row){statement, context});
}

static int remove_statement(librdf_storage *storage, librdf_statement *statement) {
  return remove_in_context(storage, NULL, statement);
}

/* The stream is read to its end first: it may come from this store, or fail half way. */
static int add_stream_in_context(librdf_storage *storage, librdf_node *context,
                                 librdf_stream *stream) {
  Store *store = store_of(storage);
  const bool own_contexts = !context && store->inner && inner_keeps_stream_contexts(store->inner);
  QuadList quads = {0};
  int status = stream ? 0 : 1;
  for (; !status && !librdf_stream_end(stream); librdf_stream_next(stream)) {
    const Row row = {librdf_stream_get_object(stream),
                     own_contexts ? librdf_stream_get_context2(stream) : context};
    if (!row.statement)
      status = 1;
    else if (is_virtual(row.statement))
      status = refuse_virtual(store);
    else if (librdf_statement_is_complete(row.statement)) /* librdf skips the others too */
      vector_push(&quads, codec_encode(store->codec, row));
  }
  if (!status)
    status = write_quads(store, store_add, quads.items, quads.count, UNIT_CALL);
  vector_clear(&quads);
  return status;
}

static int add_stream(librdf_storage *storage, librdf_stream *stream) {
  return add_stream_in_context(storage, NULL, stream);
}

static int remove_context(librdf_storage *storage, librdf_node *context) {
  Store *store = store_of(storage);
  if (!context)
    return 1;
  const Quad pattern = codec_encode(store->codec, (Row){NULL, context});
  return write_quads(store, store_remove_matches, &pattern, 1, UNIT_CALL);
}

static int start_with_handle(librdf_storage *storage, void *handle) {
  Store *store = store_of(storage);
  g_autoptr(GError) error = NULL;
  if (store->in_transaction)
    return 1;
  store_begin(store, handle, &error);
  return log_status(store->world, error);
}

static int start(librdf_storage *storage) {
  return start_with_handle(storage, NULL);
}

static int commit(librdf_storage *storage) {
  Store *store = store_of(storage);
  g_autoptr(GError) error = NULL;
  if (!store->in_transaction)
    return 1;
  store_commit(store, UNIT_TRANSACTION, &error);
  return log_status(store->world, error);
}

static int rollback(librdf_storage *storage) {
  Store *store = store_of(storage);
  if (!store->in_transaction)
    return 1;
  store_rollback(store);
  return 0;
}

static void *get_handle(librdf_storage *storage) {
  const Store *store = store_of(storage);
  return store->inner ? librdf_storage_transaction_get_handle(inner_storage(store->inner)) : NULL;
}

static int synchronise(librdf_storage *storage) {
  const Store *store = store_of(storage);
  return store->inner ? librdf_storage_sync(inner_storage(store->inner)) : 0;
}

void define_write_methods(librdf_storage_factory *factory) {
  factory->add_statement = add_statement;
  factory->add_statements = add_stream;
  factory->remove_statement = remove_statement;
  factory->context_add_statement = add_in_context;
  factory->context_add_statements = add_stream_in_context;
  factory->context_remove_statement = remove_in_context;
  factory->context_remove_statements = remove_context;
  factory->transaction_start = start;
  factory->transaction_start_with_handle = start_with_handle;
  factory->transaction_commit = commit;
  factory->transaction_rollback = rollback;
  factory->transaction_get_handle = get_handle;
  factory->sync = synchronise;
}
