#include "redland/cleanup.h"
#include "redland/storage/methods.h"
#include "store/virtual.h"

static bool refuse_virtual(GError **error) {
  return fail(error, SHEX_CODE_UNSUPPORTED,
              "<" CONFORMS_TO_IRI "> follows from the data, and cannot be written");
}

/* librdf checks the kinds of the nodes only where a statement is added without a context. */
static bool is_triple(const librdf_statement *statement) {
  return statement->subject && statement->subject->type != RAPTOR_TERM_TYPE_LITERAL &&
         statement->predicate && statement->predicate->type == RAPTOR_TERM_TYPE_URI &&
         statement->object;
}

static int write_row(StorageInstance *self, WriteKind kind, StatementRow row, Unit unit) {
  GError *error = NULL;
  bool removed_nothing = false;
  store_start_call(self->store);
  const Quad quad = codec_encode(instance_codec(self), row);
  const bool written =
      store_call(self->store, (WriteCall){kind, &quad, 1, unit}, &removed_nothing, &error);
  store_end_call(self->store, written, &error);
  return log_outcome(self, error) || removed_nothing;
}

static int write_statement(librdf_storage *storage, WriteKind kind, StatementRow row) {
  StorageInstance *self = instance_of(storage);
  g_clear_pointer(&self->emptied, librdf_free_node);
  if (!is_virtual(row.statement))
    return is_triple(row.statement) ? write_row(self, kind, row, UNIT_STATEMENT) : 1;
  GError *error = NULL;
  refuse_virtual(&error);
  return log_outcome(self, error);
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

/* A stream that breaks fails this without an error, since librdf has logged one. */
static bool encode_stream(StorageInstance *self, librdf_node *context, librdf_stream *stream,
                          QuadList *quads, GError **error) {
  const bool own_contexts = !context && self->store->settings->kind->keeps_stream_contexts;
  for (; !librdf_stream_end(stream); librdf_stream_next(stream)) {
    const StatementRow row = {librdf_stream_get_object(stream),
                              own_contexts ? librdf_stream_get_context2(stream) : context};
    if (!row.statement)
      return false;
    if (is_virtual(row.statement))
      return refuse_virtual(error);
    if (is_triple(row.statement)) /* librdf skips the others too */
      vector_push(quads, codec_encode(instance_codec(self), row));
  }
  return true;
}

/* Under unit='stream', a call for a whole graph first commits what has gathered. The exception is a
 * stream into the context that has just been emptied, since the two replace its graph. */
static bool start_graph_call(StorageInstance *self, librdf_node *added_to, GError **error) {
  g_autoptr(librdf_node) emptied = g_steal_pointer(&self->emptied);
  return self->store->settings->gathering != GATHER_UNTIL_STREAM ||
         (added_to && emptied && librdf_node_equals(added_to, emptied)) ||
         store_sync(self->store, error);
}

/* The stream is read to its end first: it may come from this store, or fail half way. */
static bool add_all(StorageInstance *self, librdf_node *context, librdf_stream *stream,
                    GError **error) {
  Store *store = self->store;
  g_auto(QuadList) quads = {0};
  if (!start_graph_call(self, context, error))
    return false;
  const bool added =
      stream && encode_stream(self, context, stream, &quads, error) &&
      store_call(store, (WriteCall){WRITE_ADD, quads.items, quads.count, UNIT_CALL}, NULL, error);
  if (store->settings->gathering != GATHER_UNTIL_STREAM || !store->unit.is_gathering)
    return added;
  const bool committed = added && store_sync(store, error);
  if (store->unit.is_gathering)
    store_rollback(store);
  return committed;
}

static int add_stream_in_context(librdf_storage *storage, librdf_node *context,
                                 librdf_stream *stream) {
  StorageInstance *self = instance_of(storage);
  GError *error = NULL;
  store_start_call(self->store);
  const bool added = store_end_call(self->store, add_all(self, context, stream, &error), &error);
  return log_outcome(self, error) || !added;
}

static int add_stream(librdf_storage *storage, librdf_stream *stream) {
  return add_stream_in_context(storage, NULL, stream);
}

static int remove_context(librdf_storage *storage, librdf_node *context) {
  StorageInstance *self = instance_of(storage);
  GError *error = NULL;
  if (!context)
    return 1;
  if (!start_graph_call(self, NULL, &error))
    return log_outcome(self, error);
  self->emptied = librdf_new_node_from_node(context);
  return write_row(self, WRITE_REMOVE_MATCHES, (StatementRow){NULL, context}, UNIT_CALL);
}

static int start_with_handle(librdf_storage *storage, void *handle) {
  const StorageInstance *self = instance_of(storage);
  if (store_in_transaction(self->store))
    return 1;
  GError *error = NULL;
  if (!store_sync(self->store, &error))
    return log_outcome(self, error);
  if (instance_inner_storage(self))
    ((LibrdfInner *)self->store->inner)->handle = handle;
  store_begin(self->store, &error);
  return log_outcome(self, error);
}

static int start(librdf_storage *storage) {
  return start_with_handle(storage, NULL);
}

static int commit(librdf_storage *storage) {
  Store *store = instance_of(storage)->store;
  GError *error = NULL;
  if (!store_in_transaction(store))
    return 1;
  store_start_call(store);
  store_end_call(store, store_commit(store, UNIT_TRANSACTION, &error), &error);
  return log_outcome(instance_of(storage), error);
}

static int rollback(librdf_storage *storage) {
  Store *store = instance_of(storage)->store;
  if (!store_in_transaction(store))
    return 1;
  store_rollback(store);
  return 0;
}

static void *get_handle(librdf_storage *storage) {
  librdf_storage *inner = instance_inner_storage(instance_of(storage));
  return inner ? librdf_storage_transaction_get_handle(inner) : NULL;
}

static int synchronise(librdf_storage *storage) {
  const StorageInstance *self = instance_of(storage);
  GError *error = NULL;
  store_save(self->store, &error);
  return log_outcome(self, error);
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
