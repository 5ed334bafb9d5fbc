/* Any of Redland's storages as the inner one, through librdf. It is read whole, and is written
 * once a unit has been accepted. */
#include "redland/cleanup.h"
#include "redland/storage/round-trip.h"
#include "redland/storage/write-order.h"
#include "store/inner.h"

#include <string.h>

typedef struct {
  Inner inner;
  bool in_transaction;
  GHashTable *copies; /* from a Quad that it holds more than once to the number of extra copies */
} LibrdfInner;

static Inner *adopt_storage(librdf_storage *storage, const StoreSettings *settings,
                            const char *name, GError **error);

static bool fail_to(const Inner *inner, const char *action, GError **error) {
  return fail(error, SHEX_CODE_IO, "cannot %s the %s storage '%s'", action,
              inner->settings->inner_name, inner->name);
}

static bool open_storage(Inner *inner, librdf_model *model, GError **error) {
  return librdf_storage_open(inner->storage, model) == 0 || fail_to(inner, "open", error);
}

static bool close_storage(Inner *inner) {
  return librdf_storage_close(inner->storage) == 0;
}

static Inner *clone_storage(const Inner *inner, GError **error) {
  return adopt_storage(librdf_new_storage_from_storage(inner->storage), inner->settings,
                       inner->name, error);
}

static void free_inner(Inner *inner) {
  librdf_free_storage(inner->storage);
  g_hash_table_unref(((LibrdfInner *)inner)->copies);
  g_free(inner->name);
  g_free(inner);
}

static int count_statements(Inner *inner, GError **error G_GNUC_UNUSED) {
  return librdf_storage_size(inner->storage);
}

static librdf_stream *open_stream(librdf_storage *storage, StatementRow pattern,
                                  librdf_hash *options) {
  if (!pattern.statement)
    return pattern.context ? librdf_storage_context_as_stream(storage, pattern.context)
                           : librdf_storage_serialise(storage);
  if (options)
    return librdf_storage_find_statements_with_options(storage, pattern.statement, pattern.context,
                                                       options);
  return pattern.context ? librdf_storage_find_statements_in_context(storage, pattern.statement,
                                                                     pattern.context)
                         : librdf_storage_find_statements(storage, pattern.statement);
}

static RowReader *find(Inner *inner, StatementRow pattern, librdf_hash *options,
                       GError **error G_GNUC_UNUSED) {
  librdf_stream *stream = open_stream(inner->storage, pattern, options);
  return stream ? row_reader_from_stream(stream) : NULL;
}

static bool contains(Inner *inner, librdf_statement *statement, GError **error G_GNUC_UNUSED) {
  return librdf_storage_contains_statement(inner->storage, statement) > 0;
}

static bool list_contexts(Inner *inner, GPtrArray *nodes, GError **error G_GNUC_UNUSED) {
  g_autoptr(librdf_iterator) contexts = librdf_storage_get_contexts(inner->storage);
  for (; contexts && !librdf_iterator_end(contexts); librdf_iterator_next(contexts))
    g_ptr_array_add(nodes, librdf_new_node_from_node(librdf_iterator_get_object(contexts)));
  return contexts != NULL;
}

static void count_copy(LibrdfInner *self, Quad quad) {
  const guint copies = GPOINTER_TO_UINT(g_hash_table_lookup(self->copies, &quad));
  g_hash_table_insert(self->copies, g_memdup2(&quad, sizeof quad), GUINT_TO_POINTER(copies + 1));
}

static bool fill(Inner *inner, Contents *contents, GError **error) {
  LibrdfInner *self = (LibrdfInner *)inner;
  g_hash_table_remove_all(self->copies);
  /* A stream that breaks just ends, so count. The size is negative where it is unknown. */
  int64_t unread = librdf_storage_size(inner->storage);
  RowReader *reader = find(inner, (StatementRow){0}, NULL, NULL);
  if (!reader)
    return fail_to(inner, "read", error);
  for (StatementRow row = {0}; row_reader_next_whole(reader, &row); row_clear(&row), unread--) {
    const Quad quad = codec_encode(contents->codec, row);
    if (!quads_add(contents->quads, quad) && !inner->settings->kind->removes_everywhere)
      count_copy(self, quad);
  }
  reader->free(reader);
  return unread <= 0 || fail_to(inner, "read all of", error);
}

/* librdf makes any boolean "true" or "false" when it reads one. */
static bool is_respelt_boolean(const Term *term) {
  return term->kind == TERM_LITERAL && term->qualifier->id == XSD_BOOLEAN &&
         strcmp(term->text, "true") != 0 && strcmp(term->text, "false") != 0;
}

static bool can_hold(Inner *inner, Contents *contents, Quad quad, GError **error) {
  const StoreSettings *settings = inner->settings;
  const Term *object = terms_get(contents->terms, quad.parts[OBJECT]);
  if (settings->kind->keeps_nodes)
    return true;
  if (is_respelt_boolean(object))
    return inner_cannot_hold(inner, contents, quad, "a boolean other than true and false", error);
  if (strlen(object->text) != object->length)
    return inner_cannot_hold(inner, contents, quad, "a NUL character", error);
  if (!g_str_equal(settings->inner_name, "file"))
    return true;
  const char *format = settings_option(settings, "format");
  g_auto(StatementRow) row = codec_decode(contents->codec, quad, NULL);
  return survives_round_trip(row.statement, format ? format : "rdfxml") ||
         inner_cannot_hold(inner, contents, quad, "what its syntax cannot express", error);
}

static bool begin(Inner *inner, Access access, void *handle, bool *changed, GError **error) {
  LibrdfInner *self = (LibrdfInner *)inner;
  *changed = false;
  if (access == ACCESS_READ)
    return true;
  self->in_transaction =
      (handle ? librdf_storage_transaction_start_with_handle(inner->storage, handle)
              : librdf_storage_transaction_start(inner->storage)) == 0;
  /* librdf gives the same answer where there are no transactions. */
  return self->in_transaction || !inner->settings->kind->has_transactions ||
         fail_to(inner, "start a transaction in", error);
}

static void rollback(Inner *inner) {
  LibrdfInner *self = (LibrdfInner *)inner;
  if (self->in_transaction)
    librdf_storage_transaction_rollback(inner->storage);
  self->in_transaction = false;
}

static bool write_change(const Inner *inner, Codec *codec, Change change) {
  g_auto(StatementRow) row = codec_decode(codec, change.quad, NULL);
  if (change.added)
    return !librdf_storage_context_add_statement(inner->storage, row.context, row.statement);
  if (row.context)
    return !librdf_storage_context_remove_statement(inner->storage, row.context, row.statement);
  return !librdf_storage_remove_statement(inner->storage, row.statement);
}

static bool commit(Inner *inner, Contents *contents, GError **error) {
  LibrdfInner *self = (LibrdfInner *)inner;
  if (!contents)
    return true;
  Changes writes = order_writes(contents->quads, &contents->changes, self->copies);
  size_t done = 0;
  while (done < writes.count && write_change(inner, contents->codec, writes.items[done]))
    done++;
  const bool committed =
      done == writes.count &&
      (!self->in_transaction || !librdf_storage_transaction_commit(inner->storage));
  if (committed)
    self->in_transaction = false;
  else if (self->in_transaction)
    rollback(inner);
  else
    while (done--)
      write_change(inner, contents->codec,
                   (Change){writes.items[done].quad, !writes.items[done].added});
  vector_clear(&writes);
  return committed || fail_to(inner, "write to", error);
}

static Inner *adopt_storage(librdf_storage *storage, const StoreSettings *settings,
                            const char *name, GError **error) {
  static const InnerClass class = {
      open_storage,  close_storage, clone_storage, free_inner, count_statements, find,    contains,
      list_contexts, fill,          can_hold,      begin,      commit,           rollback};
  if (!storage) {
    fail(error, SHEX_CODE_IO, "cannot make the inner storage '%s'", settings->inner_name);
    return NULL;
  }
  LibrdfInner *self = g_new(LibrdfInner, 1);
  *self = (LibrdfInner){
      {&class, librdf_storage_get_world(storage), settings, g_strdup(name ? name : ""), storage},
      .copies = g_hash_table_new_full(quad_hash, quad_equal, g_free, NULL)};
  return &self->inner;
}

Inner *librdf_inner_new(librdf_world *world, const StoreSettings *settings, const char *name,
                        GError **error) {
  /* `file` saves by its name, wherever the program has moved to by then. */
  g_autofree char *lasting_name = name && g_str_equal(settings->inner_name, "file")
                                      ? g_canonicalize_filename(name, NULL)
                                      : g_strdup(name);
  return adopt_storage(
      librdf_new_storage(world, settings->inner_name, lasting_name, settings->inner_options),
      settings, name, error);
}
