/* The tables of Redland's "sqlite" storage. */
#include "store/sqlite/sqlite-indexes.h"
#include "store/sqlite/sqlite-match.h"
#include "store/sqlite/sqlite-write.h"

#include <errno.h>
#include <glib/gstdio.h>

/* SQLite's usual cache, and what a large write gets so that its indexes stay in memory. */
enum { USUAL_CACHE_KILOBYTES = 2000, ROWS_PER_KILOBYTE = 8, LARGEST_CACHE_KILOBYTES = 1 << 17 };

enum { LARGE_LOAD = 50000 };

typedef struct {
  Database database;
  SqliteClient *client;
  char *path; /* as it was when the file was opened, whatever the working directory is now */
  OpenMode mode;
  unsigned lock_timeout_ms;
  const char *synchronous; /* as it was asked for, or NULL */
  bool knows_journal_mode, syncs_fully;
  bool has_version;
  uint64_t version;     /* SQLite changes it when another connection commits */
  size_t rows_expected; /* in this transaction */
  bool has_large_cache;
  bool lacks_indexes; /* they were dropped for a load */
} Sqlite;

typedef struct {
  Cursor cursor;
  SqliteStatement *statement;
} SqliteCursor;

static const char CREATE_TABLES[] =
    "CREATE TABLE uris (id INTEGER PRIMARY KEY, uri TEXT);"
    "CREATE TABLE blanks (id INTEGER PRIMARY KEY, blank TEXT);"
    "CREATE TABLE literals (id INTEGER PRIMARY KEY, text TEXT, language TEXT, datatype INTEGER);"
    "CREATE TABLE triples (subjectUri INTEGER, subjectBlank INTEGER, predicateUri INTEGER, "
    "objectUri INTEGER, objectBlank INTEGER, objectLiteral INTEGER, contextUri INTEGER);"
    "CREATE INDEX spindex ON triples (subjectUri, subjectBlank, predicateUri);"
    "CREATE INDEX uriindex ON uris (uri)";

static SqliteClient *client_of(const Database *database) {
  return ((const Sqlite *)database)->client;
}

static bool run(Database *database, const char *sql, ColumnsSink *sink, GError **error) {
  return sqlite_client_run(client_of(database), sql, sink, error);
}

static Cursor *open_cursor(Database *database, const char *sql, GError **error) {
  SqliteStatement *statement = sqlite_client_prepare(client_of(database), sql, error);
  if (!statement)
    return NULL;
  SqliteCursor *self = g_new(SqliteCursor, 1);
  self->statement = statement;
  return &self->cursor;
}

static bool read_page(Cursor *cursor, ColumnsSink *sink, GError **error) {
  return sqlite_client_step(client_of(cursor->database), ((SqliteCursor *)cursor)->statement,
                            CURSOR_PAGE_ROWS, sink, error);
}

static void close_cursor(Cursor *cursor) {
  sqlite_client_finalize(client_of(cursor->database), ((SqliteCursor *)cursor)->statement);
}

static bool estimate_count(Database *database, uint64_t *count, GError **error) {
  return database_ask_number(database, "SELECT max(rowid) FROM triples", count, error);
}

static bool create_tables(Database *database, GError **error) {
  static const char COUNT_TABLES[] = "SELECT count(*) FROM sqlite_master";
  uint64_t tables;
  if (!database_ask_number(database, COUNT_TABLES, &tables, error))
    return false;
  /* The tables are counted again under the lock, since another program may be creating the store
   * too. */
  return tables || (run(database, "BEGIN IMMEDIATE", NULL, error) &&
                    database_ask_number(database, COUNT_TABLES, &tables, error) &&
                    (tables || run(database, CREATE_TABLES, NULL, error)) &&
                    run(database, "COMMIT", NULL, error));
}

static bool find_tables(SqliteClient *client, GError **error) {
  return sqlite_client_run(client, "SELECT 1 FROM triples, uris, blanks, literals LIMIT 0", NULL,
                           error);
}

/* Any connection that may write rolls back a killed writer's journal when it first reads. That
 * restores the last commit, so it is no change to the store. */
static void recover(const Sqlite *self) {
  SqliteClient *writer = sqlite_client_new(sqlite_client_path(self->client), DATABASE_EXISTING,
                                           self->lock_timeout_ms, NULL);
  if (writer)
    find_tables(writer, NULL);
  sqlite_client_free(writer);
}

static bool prepare_connection(Sqlite *self, OpenMode mode, GError **error) {
  g_autofree char *pragma =
      g_strconcat("PRAGMA synchronous = ", self->synchronous ? self->synchronous : "NORMAL", NULL);
  return run(&self->database, pragma, NULL, error) &&
         (mode < DATABASE_CREATE_IF_ABSENT || create_tables(&self->database, error)) &&
         find_tables(self->client, error);
}

/* Replaces the connection, unless the file cannot be opened. */
static bool connect_to(Sqlite *self, const char *path, OpenMode mode, GError **error) {
  SqliteClient *client = sqlite_client_new(path, mode, self->lock_timeout_ms, error);
  if (!client)
    return false;
  sqlite_client_free(self->client);
  self->client = client;
  self->has_version = self->has_large_cache = self->syncs_fully = false;
  if (mode == DATABASE_READ_ONLY && !find_tables(client, NULL) &&
      sqlite_client_needs_recovery(client))
    recover(self);
  return prepare_connection(self, mode, error);
}

/* Closing the parent's connection would roll back a transaction that it had open at the fork, so
 * such a one is left as it is. SQLite then takes its lock for one of this process. */
static void drop_inherited(Sqlite *self) {
  if (self->client && !sqlite_client_in_transaction(self->client))
    sqlite_client_free(self->client);
  self->client = NULL;
}

/* The old connection goes first, since SQLite shares what it knows of a file's locks. */
static bool reconnect(Database *database, GError **error) {
  Sqlite *self = (Sqlite *)database;
  drop_inherited(self);
  return connect_to(self, self->path, MIN(self->mode, DATABASE_EXISTING), error);
}

/* Another program may have made the store anew. Writes to the old file would be lost. */
static bool follow_file(Sqlite *self, GError **error) {
  return self->database.open_cursors || !sqlite_client_has_moved(self->client) ||
         connect_to(self, self->path, MIN(self->mode, DATABASE_EXISTING), error);
}

static void set_cache_size(Sqlite *self, size_t kilobytes) {
  const bool is_large = kilobytes > USUAL_CACHE_KILOBYTES;
  if (!is_large && !self->has_large_cache)
    return;
  g_autofree char *pragma = g_strdup_printf(
      "PRAGMA cache_size = -%zu", CLAMP(kilobytes, USUAL_CACHE_KILOBYTES, LARGEST_CACHE_KILOBYTES));
  run(&self->database, pragma, NULL, NULL);
  self->has_large_cache = is_large;
}

/* Where a load outnumbers the old rows, sorting all at its end is quicker than adding to the
 * indexes row by row. */
static bool expect_writes(Database *database, size_t rows, GError **error) {
  Sqlite *self = (Sqlite *)database;
  self->rows_expected += rows;
  set_cache_size(self, self->rows_expected / ROWS_PER_KILOBYTE);
  uint64_t old_rows = 0;
  if (self->lacks_indexes || rows < LARGE_LOAD || database->open_cursors)
    return true;
  if (!estimate_count(database, &old_rows, error))
    return false;
  self->lacks_indexes = rows > old_rows;
  return !self->lacks_indexes || sqlite_drop_row_indexes(database, error);
}

static bool finish_writes(Database *database, GError **error) {
  Sqlite *self = (Sqlite *)database;
  if (!self->lacks_indexes)
    return true;
  self->lacks_indexes = false;
  return sqlite_make_indexes(database, error);
}

static bool clear_tables(Database *database, GError **error) {
  return run(database,
             "DELETE FROM triples; DELETE FROM uris; DELETE FROM blanks; DELETE FROM literals",
             NULL, error);
}

/* With NORMAL, a power cut may undo the last commits of a write-ahead log. The setting cannot be
 * changed in a transaction, so the one that has just shown the journal mode starts again. */
static bool make_durable(Sqlite *self, uint64_t *version, GError **error) {
  uint64_t has_log = 0;
  self->knows_journal_mode = true;
  if (self->syncs_fully)
    return true;
  if (!database_ask_number(&self->database, "SELECT journal_mode = 'wal' FROM pragma_journal_mode",
                           &has_log, error))
    return false;
  self->syncs_fully = has_log;
  return !has_log ||
         database_ask_number(
             &self->database,
             "ROLLBACK; PRAGMA synchronous = FULL; BEGIN IMMEDIATE; PRAGMA data_version", version,
             error);
}

static bool begin(Database *database, Access access, bool *changed, GError **error) {
  Sqlite *self = (Sqlite *)database;
  uint64_t version;
  if (!follow_file(self, error))
    return false;
  set_cache_size(self, 0);
  if (!database_ask_number(database,
                           access == ACCESS_WRITE ? "BEGIN IMMEDIATE; PRAGMA data_version"
                                                  : "BEGIN; PRAGMA data_version",
                           &version, error))
    return false;
  if (!self->has_version || version != self->version)
    self->knows_journal_mode = false;
  if (access == ACCESS_WRITE && !self->synchronous && !self->knows_journal_mode &&
      !make_durable(self, &version, error))
    return false;
  self->rows_expected = 0;
  self->lacks_indexes = false;
  *changed = !self->has_version || version != self->version;
  self->version = version;
  self->has_version = true;
  return true;
}

static bool commit(Database *database, GError **error) {
  if (sqlite_client_has_moved(client_of(database)))
    return fail_in(error, SHEX_CODE_IO, database->name,
                   "the file was replaced or removed during the transaction");
  const bool committed = run(database, "COMMIT", NULL, error);
  set_cache_size((Sqlite *)database, 0);
  return committed;
}

static bool insert_rows(Database *database, const RowBatch *batch, GError **error) {
  return sqlite_insert_rows(client_of(database), batch, error);
}

static bool delete_rows(Database *database, const RowBatch *batch, GError **error) {
  return sqlite_delete_rows(client_of(database), batch, error);
}

static bool make_indexes(Database *database, GError **error) {
  return (database->in_transaction || follow_file((Sqlite *)database, error)) &&
         sqlite_make_indexes(database, error);
}

static void close_database(Database *database) {
  Sqlite *self = (Sqlite *)database;
  if (database->owner != getpid())
    drop_inherited(self);
  sqlite_client_free(self->client);
  g_free(self->path);
}

static const DatabaseClass SQLITE = {
    .columns = {"su.uri, sb.blank, sb.id, NULL, NULL, NULL", "pu.uri, NULL, NULL, NULL, NULL, NULL",
                "ou.uri, ob.blank, ob.id, ol.text, ol.language, od.uri",
                "cu.uri, NULL, NULL, NULL, NULL, NULL"},
    .joins = {("LEFT JOIN uris su ON su.id = t.subjectUri "
               "LEFT JOIN blanks sb ON sb.id = t.subjectBlank"),
              "LEFT JOIN uris pu ON pu.id = t.predicateUri",
              ("LEFT JOIN uris ou ON ou.id = t.objectUri "
               "LEFT JOIN blanks ob ON ob.id = t.objectBlank "
               "LEFT JOIN literals ol ON ol.id = t.objectLiteral "
               "LEFT JOIN uris od ON od.id = ol.datatype"),
              "LEFT JOIN uris cu ON cu.id = t.contextUri"},
    .has_context = "t.contextUri IS NOT NULL",
    .has_no_context = "t.contextUri IS NULL",
    .count_tables_named = "SELECT count(*) FROM sqlite_master WHERE (name IN ",
    .rows_per_insertion = 1 << 16,
    .append_string = sqlite_append_string,
    .append_match = sqlite_append_match,
    .run = run,
    .open_cursor = open_cursor,
    .read_page = read_page,
    .close_cursor = close_cursor,
    .reconnect = reconnect,
    .estimate_count = estimate_count,
    .begin = begin,
    .commit = commit,
    .expect_writes = expect_writes,
    .finish_writes = finish_writes,
    .clear = clear_tables,
    .insert = insert_rows,
    .remove = delete_rows,
    .make_indexes = make_indexes,
    .close = close_database};

static const char *synchronous_level(GHashTable *options) {
  const char *level = g_hash_table_lookup(options, "synchronous");
  return !g_strcmp0(level, "off")      ? "OFF"
         : !g_strcmp0(level, "full")   ? "FULL"
         : !g_strcmp0(level, "normal") ? "NORMAL"
                                       : NULL;
}

static bool prepare_file(const char *path, OpenMode mode, GError **error) {
  static const char *const ENDINGS[] = {"", "-journal", "-wal", "-shm"};
  if (mode < DATABASE_CREATE_IF_ABSENT && !g_str_has_prefix(path, "file:") && g_access(path, R_OK))
    return fail_in(error, errno == ENOENT ? SHEX_CODE_NO_STORE : SHEX_CODE_IO, path, "%s",
                   g_strerror(errno));
  for (size_t index = 0; mode == DATABASE_CREATE_EMPTY && index < G_N_ELEMENTS(ENDINGS); index++) {
    g_autofree char *file = g_strconcat(path, ENDINGS[index], NULL);
    if (g_unlink(file) && errno != ENOENT)
      return fail_in(error, SHEX_CODE_IO, file, "cannot be replaced: %s", g_strerror(errno));
  }
  return true;
}

Database *sqlite_open(const char *path, const DatabaseSettings *settings, GError **error) {
  Sqlite *self = g_new(Sqlite, 1);
  *self = (Sqlite){.database = {.class = &SQLITE,
                                .name = g_strdup(path),
                                .table = g_strdup("triples"),
                                .side_table = g_strdup("shex_store"),
                                .owner = getpid()},
                   .mode = settings->mode,
                   .lock_timeout_ms = settings->lock_timeout_ms,
                   .synchronous = synchronous_level(settings->options)};
  if (prepare_file(path, self->mode, error) && connect_to(self, path, self->mode, error)) {
    self->path = g_strdup(sqlite_client_path(self->client));
    return &self->database;
  }
  database_free(&self->database);
  return NULL;
}
