#include "redland/storage/inner-librdf.h"

#include "redland/cleanup.h"
#include "redland/storage/round-trip.h"
#include "redland/storage/write-order.h"

#include <string.h>

static librdf_storage *storage_of(const Inner *inner) {
  return ((const LibrdfInner *)inner)->storage;
}

/* In a world of its own, the first error that librdf has logged says why. */
static bool fail_to(Inner *inner, const char *action, GError **error) {
  g_autofree char *complaint = g_steal_pointer(&((LibrdfInner *)inner)->complaint);
  return fail(error, SHEX_CODE_IO, "cannot %s the %s storage '%s'%s%s", action,
              inner->settings->inner_name, inner->name, complaint ? ": " : "",
              complaint ? complaint : "");
}

static bool open_storage(Inner *inner, GError **error) {
  return librdf_storage_open(storage_of(inner), ((LibrdfInner *)inner)->model) == 0 ||
         fail_to(inner, "open", error);
}

static bool close_storage(Inner *inner, GError **error) {
  return librdf_storage_close(storage_of(inner)) == 0 || fail_to(inner, "close", error);
}

static bool save(Inner *inner, GError **error) {
  return librdf_storage_sync(storage_of(inner)) == 0 || fail_to(inner, "save", error);
}

static bool has_contexts(const Inner *inner) {
  librdf_storage *storage = storage_of(inner);
  g_autoptr(librdf_uri) feature = librdf_new_uri(
      librdf_storage_get_world(storage), (const unsigned char *)LIBRDF_MODEL_FEATURE_CONTEXTS);
  g_autoptr(librdf_node) value = librdf_storage_get_feature(storage, feature);
  return value && g_strcmp0((const char *)librdf_node_get_literal_value(value), "0") != 0;
}

static void free_inner(Inner *inner) {
  LibrdfInner *self = (LibrdfInner *)inner;
  inner->warnings = NULL;
  codec_free(self->codec);
  g_clear_pointer(&self->storage, librdf_free_storage);
  g_clear_pointer(&self->own_world, librdf_free_world);
  g_hash_table_unref(self->copies);
  g_free(self->complaint);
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

static LibrdfInner *inner_new(const StoreSettings *settings, const char *name) {
  static const InnerClass class = {open_storage, close_storage, free_inner, has_contexts, save,
                                   fill,         can_hold,      begin,      commit,       rollback};
  LibrdfInner *self = g_new(LibrdfInner, 1);
  *self = (LibrdfInner){{&class, settings, g_strdup(name ? name : ""), NULL},
                        .copies = g_hash_table_new_full(quad_hash, quad_equal, g_free, NULL)};
  return self;
}

/* Saving a file that could not be read whole would lose the rest of it, so a complaint fails too.
 */
static Inner *adopt_storage(LibrdfInner *self, librdf_storage *storage, GError **error) {
  self->storage = storage;
  if (storage && !self->complaint)
    return &self->inner;
  fail(error, SHEX_CODE_IO, "cannot make the inner storage '%s'%s%s",
       self->inner.settings->inner_name, self->complaint ? ": " : "",
       self->complaint ? self->complaint : "");
  free_inner(&self->inner);
  return NULL;
}

Inner *librdf_inner_clone(const Inner *inner, GError **error) {
  return adopt_storage(inner_new(inner->settings, inner->name),
                       librdf_new_storage_from_storage(storage_of(inner)), error);
}

static int note_message(void *data, librdf_log_message *message) {
  LibrdfInner *self = data;
  const librdf_log_level level = librdf_log_message_level(message);
  if (level >= LIBRDF_LOG_ERROR && !self->complaint)
    self->complaint = g_strdup(librdf_log_message_message(message));
  if (level == LIBRDF_LOG_WARN && self->inner.warnings)
    fail(warnings_add(self->inner.warnings), SHEX_CODE_IO, "%s",
         librdf_log_message_message(message));
  return 1;
}

static librdf_world *make_world(LibrdfInner *self) {
  self->own_world = librdf_new_world();
  librdf_world_set_logger(self->own_world, self, note_message);
  librdf_world_open(self->own_world);
  g_clear_pointer(&self->complaint, g_free); /* of modules that have nothing to do with this */
  return self->own_world;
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
  LibrdfInner *self = inner_new(settings, name);
  return adopt_storage(self,
                       librdf_new_storage(world ? world : make_world(self), settings->inner_name,
                                          lasting_name, options),
                       error);
}
