/* SQLite or PostgreSQL as the inner storage. One connection does all the reading and writing, so a
 * unit is validated and written in one transaction. */
#include "redland/storage/database-reader.h"
#include "store/database-unit.h"
#include "store/inner.h"
#include "store/option-warnings.h"
#include "store/stored-rows.h"

#include <string.h>

typedef struct {
  Inner inner;
  bool is_sqlite;
  bool was_opened;
  Database *database; /* NULL while it is closed */
  bool has_indexes, warned_of_indexes;
  bool indexes_after_commit;
} DatabaseInner;

static Database *database_of(const Inner *inner) {
  return ((const DatabaseInner *)inner)->database;
}

static bool is_open(const Inner *inner, GError **error) {
  return database_of(inner) ||
         fail_in(error, SHEX_CODE_IO, inner->name, "no model has the store open");
}

/* librdf's module needs a password, and then pays no heed to PGHOST and PGPORT. Options that were
 * written for it must lead to the same server. */
static GHashTable *postgresql_options(GHashTable *given) {
  GHashTable *options = g_hash_table_new(g_str_hash, g_str_equal);
  if (g_hash_table_contains(given, "password")) {
    g_hash_table_insert(options, (gpointer) "host", (gpointer) "localhost");
    g_hash_table_insert(options, (gpointer) "port", (gpointer) "5432");
  }
  GHashTableIter each;
  g_hash_table_iter_init(&each, given);
  for (gpointer name = NULL, value = NULL; g_hash_table_iter_next(&each, &name, &value);)
    g_hash_table_insert(options, name, value);
  return options;
}

static Database *open_sqlite(const char *name, const DatabaseSettings *settings, GError **error) {
  g_autoptr(GError) failure = NULL;
  Database *database = sqlite_open(name, settings, &failure);
  if (database)
    return database;
  if (settings->mode < DATABASE_CREATE_IF_ABSENT &&
      (error_is(failure, SHEX_CODE_NO_STORE) || !g_file_test(name, G_FILE_TEST_EXISTS)))
    error_add_hint(failure, "new='yes' makes a store");
  g_propagate_error(error, g_steal_pointer(&failure));
  return NULL;
}

static bool open_database(Inner *inner, librdf_model *model G_GNUC_UNUSED, GError **error) {
  DatabaseInner *self = (DatabaseInner *)inner;
  if (self->database)
    return true;
  DatabaseSettings settings = inner->settings->database;
  if (self->was_opened)
    settings.mode = MIN(settings.mode, DATABASE_CREATE_IF_ABSENT);
  g_autoptr(GHashTable) options = settings.options = postgresql_options(settings.options);
  self->database = self->is_sqlite ? open_sqlite(inner->name, &settings, error)
                                   : postgresql_open(inner->name, &settings, error);
  self->was_opened |= self->database != NULL;
  self->has_indexes = false;
  return self->database != NULL;
}

static bool close_database(Inner *inner) {
  g_clear_pointer(&((DatabaseInner *)inner)->database, database_free);
  return true;
}

static Inner *refuse_clone(const Inner *inner, GError **error) {
  fail(error, SHEX_CODE_UNSUPPORTED, "the storage '%s' cannot be cloned",
       inner->settings->inner_name);
  return NULL;
}

static void free_inner(Inner *inner) {
  close_database(inner);
  g_free(inner->name);
  g_free(inner);
}

static int count_statements(Inner *inner, GError **error) {
  uint64_t count;
  return is_open(inner, error) && database_count(database_of(inner), &count, error)
             ? (int)MIN(count, G_MAXINT)
             : -1;
}

/* The tables end a text at a NUL, so a search for such a literal would find another. */
static bool has_nul(const librdf_node *node) {
  return node && node->type == RAPTOR_TERM_TYPE_LITERAL && node->value.literal.string &&
         strlen((const char *)node->value.literal.string) != node->value.literal.string_len;
}

static RowReader *find(Inner *inner, StatementRow pattern, librdf_hash *options G_GNUC_UNUSED,
                       GError **error) {
  if (pattern.statement && has_nul(pattern.statement->object))
    return row_reader_from_list(NULL, (QuadList){0});
  const StoredRow stored = stored_from_row(pattern);
  return is_open(inner, error) ? row_reader_from_database(inner->world, database_of(inner),
                                                          query_for_pattern(&stored), error)
                               : NULL;
}

static bool note_found(const StoredRow *row G_GNUC_UNUSED, void *found,
                       GError **error G_GNUC_UNUSED) {
  *(bool *)found = true;
  return true;
}

static bool contains(Inner *inner, librdf_statement *statement, GError **error) {
  const StoredRow stored = stored_from_row((StatementRow){statement, NULL});
  RowQuery query = query_for_pattern(&stored);
  query.positions = 1U << AT_PREDICATE;
  query.limit = 1;
  bool found = false;
  return !has_nul(statement->object) && is_open(inner, error) &&
         database_read(database_of(inner), &query, note_found, &found, error) && found;
}

typedef struct {
  raptor_world *world;
  GPtrArray *nodes;
} ContextList;

static bool add_context(const StoredRow *stored, void *data, GError **error G_GNUC_UNUSED) {
  const ContextList *list = data;
  g_auto(StatementRow) row = row_from_stored(list->world, stored);
  if (row.context)
    g_ptr_array_add(list->nodes, g_steal_pointer(&row.context));
  return true;
}

static bool list_contexts(Inner *inner, GPtrArray *nodes, GError **error) {
  const RowQuery query = {.positions = 1U << AT_CONTEXT, .distinct = true};
  ContextList list = {librdf_world_get_raptor(inner->world), nodes};
  return is_open(inner, error) &&
         database_read(database_of(inner), &query, add_context, &list, error);
}

static bool fill(Inner *inner, Contents *contents, GError **error) {
  contents_read_from(contents, database_of(inner));
  return is_open(inner, error);
}

static bool can_hold(Inner *inner, Contents *contents, Quad quad, GError **error) {
  for (QuadPart part = 0; part < QUAD_PARTS && quad.parts[part]; part++) {
    const Term *term = terms_get(contents->terms, quad.parts[part]);
    if (strlen(term->text) != term->length)
      return inner_cannot_hold(inner, contents, quad, "a NUL character", error);
    if (part == CONTEXT && term->kind != TERM_IRI && ((DatabaseInner *)inner)->is_sqlite)
      return inner_cannot_hold(inner, contents, quad, "a context that is not an IRI", error);
  }
  return true;
}

/* Without them a unit is slow but right, so a failure is a warning. */
static void make_indexes(DatabaseInner *self) {
  g_autoptr(GError) error = NULL;
  self->has_indexes = database_make_indexes(self->database, &error);
  if (!self->has_indexes && !self->warned_of_indexes)
    log_warning(self->inner.world, "writes will be slow until the indexes can be made: %s",
                error->message);
  self->warned_of_indexes |= !self->has_indexes;
}

/* Indexing a first load afterwards is several times quicker. SQLite needs them for the load itself.
 */
static bool can_wait_for_indexes(const DatabaseInner *self) {
  uint64_t rows;
  return !self->is_sqlite && database_estimate_count(self->database, &rows, NULL) && rows == 0;
}

static bool is_read_only(const Inner *inner) {
  return inner->settings->database.mode == DATABASE_READ_ONLY;
}

static bool begin(Inner *inner, Access access, void *handle G_GNUC_UNUSED, bool *changed,
                  GError **error) {
  DatabaseInner *self = (DatabaseInner *)inner;
  if (!is_open(inner, error))
    return false;
  if (is_read_only(inner))
    access = ACCESS_READ;
  if (!database_begin(self->database, access, changed, error))
    return false;
  if (access == ACCESS_READ || self->has_indexes)
    return true;
  self->indexes_after_commit = can_wait_for_indexes(self);
  if (self->indexes_after_commit)
    return true;
  /* Only a writer that could take the lock makes them. They stay even if its unit is refused. */
  database_rollback(self->database);
  make_indexes(self);
  bool changed_since = false;
  const bool begun = database_begin(self->database, access, &changed_since, error);
  *changed |= changed_since;
  return begun;
}

static void rollback(Inner *inner) {
  database_rollback(database_of(inner));
}

static bool may_write(const Inner *inner, const Contents *contents, GError **error) {
  return !is_read_only(inner) || !contents->changes.count ||
         fail_in(error, SHEX_CODE_IO, inner->name, "the store was opened with write='no'");
}

static bool commit(Inner *inner, Contents *contents, GError **error) {
  DatabaseInner *self = (DatabaseInner *)inner;
  if (contents && !(may_write(inner, contents, error) &&
                    database_write_unit(self->database, contents, error))) {
    rollback(inner);
    return false;
  }
  if (!database_commit(self->database, error))
    return false;
  if (contents && !self->has_indexes && self->indexes_after_commit)
    make_indexes(self);
  return true;
}

Inner *database_inner_new(librdf_world *world, const StoreSettings *settings, const char *name,
                          GError **error) {
  static const InnerClass class = {
      open_database, close_database, refuse_clone, free_inner, count_statements, find,    contains,
      list_contexts, fill,           can_hold,     begin,      commit,           rollback};
  if (!name) {
    fail(error, SHEX_CODE_IO, "the storage '%s' needs the name of a store", settings->inner_name);
    return NULL;
  }
  DatabaseInner *self = g_new(DatabaseInner, 1);
  *self = (DatabaseInner){{&class, world, settings, g_strdup(name), NULL},
                          .is_sqlite = g_str_equal(settings->inner_name, "sqlite")};
  /* As in librdf, a server is reached at once, and a file when a model opens it. */
  if (self->is_sqlite || open_database(&self->inner, NULL, error))
    return &self->inner;
  free_inner(&self->inner);
  return NULL;
}
