/* SQLite or PostgreSQL as the inner storage. One connection does all the reading and writing, so a
 * unit is validated and written in one transaction. */
#include "store/database-unit.h"
#include "store/inner.h"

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

Database *inner_database(const Inner *inner, GError **error) {
  if (!database_of(inner))
    fail_in(error, SHEX_CODE_IO, inner->name, "no model has the store open");
  return database_of(inner);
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
  if (settings->mode < DATABASE_CREATE_IF_ABSENT && error_is(failure, SHEX_CODE_NO_STORE))
    error_add_hint(failure, "new='yes' makes a store");
  g_propagate_error(error, g_steal_pointer(&failure));
  return NULL;
}

static bool open_database(Inner *inner, GError **error) {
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

static bool close_database(Inner *inner, GError **error G_GNUC_UNUSED) {
  g_clear_pointer(&((DatabaseInner *)inner)->database, database_free);
  return true;
}

static void free_inner(Inner *inner) {
  close_database(inner, NULL);
  g_free(inner->name);
  g_free(inner);
}

static bool has_contexts(const Inner *inner G_GNUC_UNUSED) {
  return true;
}

static bool save(Inner *inner G_GNUC_UNUSED, GError **error G_GNUC_UNUSED) {
  return true;
}

static bool fill(Inner *inner, Contents *contents, GError **error) {
  contents_read_from(contents, database_of(inner));
  return inner_database(inner, error) != NULL;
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

/* Without the indexes a unit is slow but right, so a failure is a warning. */
static void make_indexes(DatabaseInner *self) {
  g_autoptr(GError) error = NULL;
  self->has_indexes = database_make_indexes(self->database, &error);
  if (!self->has_indexes && !self->warned_of_indexes)
    fail(warnings_add(self->inner.warnings), SHEX_CODE_IO,
         "writes will be slow until the indexes can be made: %s", error->message);
  self->warned_of_indexes |= !self->has_indexes;
}

/* PostgreSQL indexes a first load several times quicker afterwards. SQLite needs the indexes for
 * the load itself. */
static bool can_wait_for_indexes(const DatabaseInner *self) {
  uint64_t rows;
  return !self->is_sqlite && database_estimate_count(self->database, &rows, NULL) && rows == 0;
}

static bool is_read_only(const Inner *inner) {
  return inner->settings->database.mode == DATABASE_READ_ONLY;
}

static bool begin(Inner *inner, Access access, bool *changed, GError **error) {
  DatabaseInner *self = (DatabaseInner *)inner;
  if (!inner_database(inner, error))
    return false;
  if (is_read_only(inner))
    access = ACCESS_READ;
  if (!database_begin(self->database, access, changed, error))
    return false;
  if (access == ACCESS_READ || self->has_indexes || inner->settings->is_dry_run)
    return true;
  self->indexes_after_commit = can_wait_for_indexes(self);
  if (self->indexes_after_commit)
    return true;
  /* The indexes get a transaction of their own, so that they stay even if the unit is refused. */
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

static bool may_write(const Inner *inner, GError **error) {
  return !is_read_only(inner) ||
         fail_in(error, SHEX_CODE_IO, inner->name, "the store was opened with write='no'");
}

/* Each part looks up what the earlier ones wrote, so the indexes cannot wait. They go again if the
 * unit is refused. */
bool database_inner_prepare_spill(Inner *inner, GError **error) {
  DatabaseInner *self = (DatabaseInner *)inner;
  if (!may_write(inner, error))
    return false;
  if (!self->has_indexes) {
    make_indexes(self);
    self->has_indexes = false;
  }
  return true;
}

static bool commit(Inner *inner, Contents *contents, GError **error) {
  DatabaseInner *self = (DatabaseInner *)inner;
  if (contents && contents->changes.count &&
      !(may_write(inner, error) && database_write_unit(self->database, contents, error))) {
    rollback(inner);
    return false;
  }
  if (!database_commit(self->database, error))
    return false;
  if (contents && !self->has_indexes && self->indexes_after_commit)
    make_indexes(self);
  return true;
}

Inner *database_inner_new(const StoreSettings *settings, const char *name, GError **error) {
  static const InnerClass class = {open_database, close_database, free_inner, has_contexts,
                                   save,          fill,           can_hold,   begin,
                                   commit,        rollback};
  if (!name) {
    fail(error, SHEX_CODE_IO, "the storage '%s' needs the name of a store", settings->inner_name);
    return NULL;
  }
  DatabaseInner *self = g_new(DatabaseInner, 1);
  *self = (DatabaseInner){{&class, settings, g_strdup(name), NULL},
                          .is_sqlite = g_str_equal(settings->inner_name, "sqlite")};
  /* As in librdf, a server is reached at once, and a file when a model opens it. */
  if (self->is_sqlite || open_database(&self->inner, error))
    return &self->inner;
  free_inner(&self->inner);
  return NULL;
}
