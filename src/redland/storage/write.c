#include "redland/storage/methods.h"
#include "store/virtual.h"

static int write_quads(Store *store, WriteCall call) {
  g_autoptr(GError) error = NULL;
  bool removed_nothing = false;
  store_call(store, call, &removed_nothing, &error);
  return log_status(store->world, error) || removed_nothing;
}

static int refuse_virtual(const Store *store) {
  librdf_log(store->world, 0, LIBRDF_LOG_ERROR, LIBRDF_FROM_STORAGE, NULL,
             "shex: <" CONFORMS_TO "> follows from the data, and cannot be written");
  return 1;
}

/* librdf checks the kinds of the nodes only where a statement is added without a context. */
static bool is_triple(const librdf_statement *statement) {
  return statement->subject && statement->subject->type != RAPTOR_TERM_TYPE_LITERAL &&
         statement->predicate && statement->predicate->type == RAPTOR_TERM_TYPE_URI &&
         statement->object;
}

static int write_row(Store *store, WriteKind kind, StatementRow row, Unit unit) {
  const Quad quad = codec_encode(store_start_call(store)->codec, row);
  const int status = write_quads(store, (WriteCall){kind, &quad, 1, unit});
  store_end_call(store);
  return status;
}

static int write_statement(librdf_storage *storage, WriteKind kind, StatementRow row) {
  Store *store = store_of(storage);
  if (is_virtual(row.statement))
    return refuse_virtual(store);
  return is_triple(row.statement) ? write_row(store, kind, row, UNIT_STATEMENT) : 1;
}

static int add_in_context(librdf_storage *storage, librdf_node *context,
                          librdf_statement *statement) {
  return write_statement(storage, WRITE_ADD, (StatementRow){statement, context});
}

static int add_statement(librdf_storage *storage, librdf_statement *statement) {
  return add_in_context(storage, NULL, statement);
}

static int remove_in_context(librdf_storage *storage, librdf_node *context,
                             librdf_statement *statement) {
  return write_statement(storage, WRITE_REMOVE, (StatementRow){statement, context});
}

static int remove_statement(librdf_storage *storage, librdf_statement *statement) {
  return remove_in_context(storage, NULL, statement);
}

/* The stream is read to its end first: it may come from this store, or fail half way. */
static int add_stream_in_context(librdf_storage *storage, librdf_node *context,
                                 librdf_stream *stream) {
  Store *store = store_of(storage);
  const bool own_contexts = !context && store->settings->kind->keeps_stream_contexts;
  Codec *codec = store_start_call(store)->codec;
  QuadList quads = {0};
  int status = stream ? 0 : 1;
  for (; !status && !librdf_stream_end(stream); librdf_stream_next(stream)) {
    const StatementRow row = {librdf_stream_get_object(stream),
                              own_contexts ? librdf_stream_get_context2(stream) : context};
    if (!row.statement)
      status = 1;
    else if (is_virtual(row.statement))
      status = refuse_virtual(store);
    else if (is_triple(row.statement)) /* librdf skips the others too */
      vector_push(&quads, codec_encode(codec, row));
  }
  if (!status)
    status = write_quads(store, (WriteCall){WRITE_ADD, quads.items, quads.count, UNIT_CALL});
  vector_clear(&quads);
  store_end_call(store);
  return status;
}

static int add_stream(librdf_storage *storage, librdf_stream *stream) {
  return add_stream_in_context(storage, NULL, stream);
}

static int remove_context(librdf_storage *storage, librdf_node *context) {
  return context ? write_row(store_of(storage), WRITE_REMOVE_MATCHES, (StatementRow){NULL, context},
                             UNIT_CALL)
                 : 1;
}

static int start_with_handle(librdf_storage *storage, void *handle) {
  Store *store = store_of(storage);
  g_autoptr(GError) error = NULL;
  if (store->in_unit)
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
  if (!store->in_unit)
    return 1;
  store_start_call(store);
  store_commit(store, UNIT_TRANSACTION, &error);
  store_end_call(store);
  return log_status(store->world, error);
}

static int rollback(librdf_storage *storage) {
  Store *store = store_of(storage);
  if (!store->in_unit)
    return 1;
  store_rollback(store);
  return 0;
}

static void *get_handle(librdf_storage *storage) {
  librdf_storage *inner = inner_librdf_storage(store_of(storage));
  return inner ? librdf_storage_transaction_get_handle(inner) : NULL;
}

static int synchronise(librdf_storage *storage) {
  librdf_storage *inner = inner_librdf_storage(store_of(storage));
  return inner ? librdf_storage_sync(inner) : 0;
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
