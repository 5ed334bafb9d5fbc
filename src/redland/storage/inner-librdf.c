#include "redland/storage/inner-librdf.h"

#include "redland/cleanup.h"
#include "redland/storage/round-trip.h"
#include "redland/storage/write-order.h"

#include <string.h>

static librdf_storage *storage_of(const Inner *inner) {
  return ((const LibrdfInner *)inner)->storage;
}

static Inner *adopt_storage(librdf_storage *storage, const StoreSettings *settings,
                            const char *name, GError **error);

static bool fail_to(const Inner *inner, const char *action, GError **error) {
  return fail(error, SHEX_CODE_IO, "cannot %s the %s storage '%s'", action,
              inner->settings->inner_name, inner->name);
}

static bool open_storage(Inner *inner, GError **error) {
  return librdf_storage_open(storage_of(inner), ((LibrdfInner *)inner)->model) == 0 ||
         fail_to(inner, "open", error);
}

static bool close_storage(Inner *inner) {
  return librdf_storage_close(storage_of(inner)) == 0;
}

Inner *librdf_inner_clone(const Inner *inner, GError **error) {
  return adopt_storage(librdf_new_storage_from_storage(storage_of(inner)), inner->settings,
                       inner->name, error);
}

static void free_inner(Inner *inner) {
  codec_free(((LibrdfInner *)inner)->codec);
  librdf_free_storage(storage_of(inner));
  g_hash_table_unref(((LibrdfInner *)inner)->copies);
  g_free(inner->name);
  g_free(inner);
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

RowReader *row_reader_from_storage(librdf_storage *storage, StatementRow pattern,
                                   librdf_hash *options) {
  librdf_stream *stream = open_stream(storage, pattern, options);
  return stream ? row_reader_from_stream(stream) : NULL;
}

static void count_copy(LibrdfInner *self, Quad quad) {
  const guint copies = GPOINTER_TO_UINT(g_hash_table_lookup(self->copies, &quad));
  g_hash_table_insert(self->copies, g_memdup2(&quad, sizeof quad), GUINT_TO_POINTER(copies + 1));
}

static bool fill(Inner *inner, Contents *contents, GError **error) {
  LibrdfInner *self = (LibrdfInner *)inner;
  g_hash_table_remove_all(self->copies);
  codec_free(self->codec);
  self->codec = codec_new(librdf_storage_get_world(self->storage), contents->terms);
  /* A stream that breaks just ends, so the rows are counted. An unknown size is negative. */
  int64_t unread = librdf_storage_size(storage_of(inner));
  RowReader *reader = row_reader_from_storage(self->storage, (StatementRow){0}, NULL);
  if (!reader)
    return fail_to(inner, "read", error);
  for (StatementRow row = {0}; row_reader_next_whole(reader, &row); row_clear(&row), unread--) {
    const Quad quad = codec_encode(self->codec, row);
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
  g_auto(StatementRow) row = codec_decode(((LibrdfInner *)inner)->codec, quad, NULL);
  return survives_round_trip(row.statement, format ? format : "rdfxml") ||
         inner_cannot_hold(inner, contents, quad, "what its syntax cannot express", error);
}

static bool begin(Inner *inner, Access access, bool *changed, GError **error) {
  LibrdfInner *self = (LibrdfInner *)inner;
  *changed = false;
  if (access == ACCESS_READ)
    return true;
  void *handle = g_steal_pointer(&self->handle);
  self->in_transaction =
      (handle ? librdf_storage_transaction_start_with_handle(storage_of(inner), handle)
              : librdf_storage_transaction_start(storage_of(inner))) == 0;
  /* librdf also reports a failure if the storage has no transactions. */
  return self->in_transaction || !inner->settings->kind->has_transactions ||
         fail_to(inner, "start a transaction in", error);
}

static void rollback(Inner *inner) {
  LibrdfInner *self = (LibrdfInner *)inner;
  if (self->in_transaction)
    librdf_storage_transaction_rollback(storage_of(inner));
  self->in_transaction = false;
}

static bool write_change(const Inner *inner, Codec *codec, Change change) {
  g_auto(StatementRow) row = codec_decode(codec, change.quad, NULL);
  if (change.added)
    return !librdf_storage_context_add_statement(storage_of(inner), row.context, row.statement);
  if (row.context)
    return !librdf_storage_context_remove_statement(storage_of(inner), row.context, row.statement);
  return !librdf_storage_remove_statement(storage_of(inner), row.statement);
}

static bool commit(Inner *inner, Contents *contents, GError **error) {
  LibrdfInner *self = (LibrdfInner *)inner;
  if (!contents)
    return true;
  Changes writes = order_writes(contents->quads, &contents->changes, self->copies);
  size_t done = 0;
  while (done < writes.count && write_change(inner, self->codec, writes.items[done]))
    done++;
  const bool committed =
      done == writes.count &&
      (!self->in_transaction || !librdf_storage_transaction_commit(storage_of(inner)));
  if (committed)
    self->in_transaction = false;
  else if (self->in_transaction)
    rollback(inner);
  else
    while (done--)
      write_change(inner, self->codec,
                   (Change){writes.items[done].quad, !writes.items[done].added});
  vector_clear(&writes);
  return committed || fail_to(inner, "write to", error);
}

static Inner *adopt_storage(librdf_storage *storage, const StoreSettings *settings,
                            const char *name, GError **error) {
  static const InnerClass class = {open_storage, close_storage, free_inner, fill,
                                   can_hold,     begin,         commit,     rollback};
  if (!storage) {
    fail(error, SHEX_CODE_IO, "cannot make the inner storage '%s'", settings->inner_name);
    return NULL;
  }
  LibrdfInner *self = g_new(LibrdfInner, 1);
  *self = (LibrdfInner){{&class, settings, g_strdup(name ? name : ""), NULL},
                        storage,
                        .copies = g_hash_table_new_full(quad_hash, quad_equal, g_free, NULL)};
  return &self->inner;
}

/* The options that are not the shex storage's own, as librdf_new_storage takes them. */
static char *options_for_inner(const StoreSettings *settings) {
  GString *text = g_string_new(NULL);
  GHashTableIter each;
  g_hash_table_iter_init(&each, settings->database.options);
  for (gpointer name = NULL, value = NULL; g_hash_table_iter_next(&each, &name, &value);) {
    if (g_strv_contains(OWN_OPTIONS, name))
      continue;
    g_autoptr(GString) escaped = g_string_new(value);
    g_string_replace(escaped, "\\", "\\\\", 0);
    g_string_replace(escaped, "'", "\\'", 0);
    g_string_append_printf(text, "%s%s='%s'", text->len ? "," : "", (const char *)name,
                           escaped->str);
  }
  return g_string_free(text, FALSE);
}

Inner *librdf_inner_new(librdf_world *world, const StoreSettings *settings, const char *name,
                        GError **error) {
  /* `file` saves by its name, wherever the program has moved to by then. */
  g_autofree char *lasting_name = name && g_str_equal(settings->inner_name, "file")
                                      ? g_canonicalize_filename(name, NULL)
                                      : g_strdup(name);
  g_autofree char *options = options_for_inner(settings);
  return adopt_storage(librdf_new_storage(world, settings->inner_name, lasting_name, options),
                       settings, name, error);
}
