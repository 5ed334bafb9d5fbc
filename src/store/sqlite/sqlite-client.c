#include "store/sqlite/sqlite-client.h"

/* From SQLite's C interface, which promises to stay as it is. */
typedef struct sqlite3 sqlite3;
enum { SQLITE_OK = 0, SQLITE_ERROR = 1, SQLITE_BUSY = 5, SQLITE_NOMEM = 7, SQLITE_CORRUPT = 11 };
enum { SQLITE_NOTADB = 26, SQLITE_ROW = 100, SQLITE_DONE = 101, SQLITE_READONLY_ROLLBACK = 776 };
enum { SQLITE_OPEN_READONLY = 1, SQLITE_OPEN_READWRITE = 2, SQLITE_OPEN_CREATE = 4 };
enum { SQLITE_OPEN_NOMUTEX = 0x8000, SQLITE_FCNTL_HAS_MOVED = 20 };

enum { SHORTEST_PAUSE_MICROSECONDS = 200, LONGEST_PAUSE_MICROSECONDS = 4000 };

struct SqliteClient {
  char *name;
  sqlite3 *connection;
  GHashTable *recurring; /* from the address of a statement's text to the statement */
  unsigned lock_timeout_ms;
  gint64 waiting_since;

  int (*open_v2)(const char *path, sqlite3 **connection, int flags, const char *file_system);
  int (*close)(sqlite3 *connection);
  int (*busy_handler)(sqlite3 *connection, int (*handler)(void *data, int attempts), void *data);
  const char *(*db_filename)(sqlite3 *connection, const char *schema);
  int (*file_control)(sqlite3 *connection, const char *schema, int operation, void *argument);
  int (*get_autocommit)(sqlite3 *connection);
  int (*errcode)(sqlite3 *connection);
  int (*extended_errcode)(sqlite3 *connection);
  const char *(*errmsg)(sqlite3 *connection);
  int64_t (*last_insert_rowid)(sqlite3 *connection);
  int (*prepare_v2)(sqlite3 *connection, const char *sql, int length, SqliteStatement **statement,
                    const char **rest);
  int (*bind_text)(SqliteStatement *statement, int number, const char *text, int length,
                   void (*destroy)(void *text));
  int (*bind_int64)(SqliteStatement *statement, int number, int64_t value);
  int (*step)(SqliteStatement *statement);
  int (*column_count)(SqliteStatement *statement);
  const unsigned char *(*column_text)(SqliteStatement *statement, int column);
  int64_t (*column_int64)(SqliteStatement *statement, int column);
  int (*reset)(SqliteStatement *statement);
  int (*finalize)(SqliteStatement *statement);
};

static bool load_sqlite(SqliteClient *client, GError **error) {
#define SYMBOL(name)                                                                               \
  { "sqlite3_" #name, &client->name }
  const Symbol symbols[] = {SYMBOL(open_v2),       SYMBOL(close),
                            SYMBOL(busy_handler),  SYMBOL(db_filename),
                            SYMBOL(file_control),  SYMBOL(errcode),
                            SYMBOL(errmsg),        SYMBOL(last_insert_rowid),
                            SYMBOL(prepare_v2),    SYMBOL(bind_text),
                            SYMBOL(bind_int64),    SYMBOL(step),
                            SYMBOL(column_count),  SYMBOL(column_text),
                            SYMBOL(column_int64),  SYMBOL(reset),
                            SYMBOL(finalize),      SYMBOL(extended_errcode),
                            SYMBOL(get_autocommit)};
  return load_client("libsqlite3.so.0", symbols, G_N_ELEMENTS(symbols), error);
}

bool sqlite_client_needs_recovery(const SqliteClient *client) {
  return client->extended_errcode(client->connection) == SQLITE_READONLY_ROLLBACK;
}

static bool fail_as_told(const SqliteClient *client, GError **error) {
  const int code = client->errcode(client->connection);
  const char *message = client->errmsg(client->connection);
  if (code == SQLITE_BUSY)
    return fail_in(error, SHEX_CODE_STORE_LOCKED, client->name,
                   "another program has kept the store locked for %g s",
                   client->lock_timeout_ms / 1000.0);
  if (sqlite_client_needs_recovery(client))
    return fail_in(error, SHEX_CODE_IO, client->name,
                   "a writer was killed, and its journal must be rolled back; open the store once "
                   "with the right to write to it");
  /* SQLite has no code of its own for a missing table. */
  const bool is_absent = code == SQLITE_ERROR && g_str_has_prefix(message, "no such table");
  if (code == SQLITE_ERROR || code == SQLITE_CORRUPT || code == SQLITE_NOTADB)
    return fail_in(error, is_absent ? SHEX_CODE_NO_STORE : SHEX_CODE_IO, client->name,
                   "cannot be read as a Redland SQLite store: %s", message);
  return fail_in(error, SHEX_CODE_IO, client->name, "SQLite: %s", message);
}

/* SQLite's own handler pauses for up to 100 ms, so a busy writer would starve the others. */
static int wait_for_lock(void *data, int attempts) {
  SqliteClient *client = data;
  const gint64 now = g_get_monotonic_time();
  if (attempts == 0)
    client->waiting_since = now;
  const gint64 waited = now - client->waiting_since;
  if (waited >= (gint64)client->lock_timeout_ms * 1000)
    return false;
  g_usleep((gulong)(SHORTEST_PAUSE_MICROSECONDS + now % LONGEST_PAUSE_MICROSECONDS));
  return true;
}

static bool open_file(SqliteClient *client, OpenMode mode, GError **error) {
  const int access = mode == DATABASE_READ_ONLY  ? SQLITE_OPEN_READONLY
                     : mode == DATABASE_EXISTING ? SQLITE_OPEN_READWRITE
                                                 : SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE;
  if (client->open_v2(client->name, &client->connection, access | SQLITE_OPEN_NOMUTEX, NULL))
    return fail_as_told(client, error);
  client->busy_handler(client->connection, wait_for_lock, client);
  return true;
}

SqliteClient *sqlite_client_new(const char *path, OpenMode mode, unsigned lock_timeout_ms,
                                GError **error) {
  SqliteClient *client = g_new(SqliteClient, 1);
  *client = (SqliteClient){.name = g_strdup(path),
                           .recurring = g_hash_table_new(NULL, NULL),
                           .lock_timeout_ms = lock_timeout_ms};
  if (!load_sqlite(client, error) || !open_file(client, mode, error))
    g_clear_pointer(&client, sqlite_client_free);
  return client;
}

void sqlite_client_free(SqliteClient *client) {
  if (!client)
    return;
  GHashTableIter each;
  g_hash_table_iter_init(&each, client->recurring);
  for (gpointer statement = NULL; g_hash_table_iter_next(&each, NULL, &statement);)
    client->finalize(statement);
  g_hash_table_unref(client->recurring);
  if (client->connection)
    client->close(client->connection);
  g_free(client->name);
  g_free(client);
}

const char *sqlite_client_path(const SqliteClient *client) {
  return client->db_filename(client->connection, "main");
}

bool sqlite_client_in_transaction(const SqliteClient *client) {
  return !client->get_autocommit(client->connection);
}

bool sqlite_client_has_moved(const SqliteClient *client) {
  int has_moved = false;
  client->file_control(client->connection, "main", SQLITE_FCNTL_HAS_MOVED, &has_moved);
  return has_moved;
}

SqliteStatement *sqlite_client_prepare(SqliteClient *client, const char *sql, GError **error) {
  SqliteStatement *statement = NULL;
  if (client->prepare_v2(client->connection, sql, -1, &statement, NULL) != SQLITE_OK)
    fail_as_told(client, error);
  return statement;
}

bool sqlite_client_step(SqliteClient *client, SqliteStatement *statement, size_t most,
                        ColumnsSink *sink, GError **error) {
  const char *columns[MOST_COLUMNS] = {0};
  for (size_t row = 0; row < most; row++) {
    const int status = client->step(statement);
    if (status != SQLITE_ROW)
      return status == SQLITE_DONE || fail_as_told(client, error);
    for (int column = MIN(client->column_count(statement), MOST_COLUMNS); column-- > 0;)
      columns[column] = (const char *)client->column_text(statement, column);
    if (client->errcode(client->connection) == SQLITE_NOMEM)
      return fail_as_told(client, error);
    if (sink && !sink->take(sink, columns, error))
      return false;
  }
  return true;
}

void sqlite_client_finalize(const SqliteClient *client, SqliteStatement *statement) {
  client->finalize(statement);
}

bool sqlite_client_run(SqliteClient *client, const char *sql, ColumnsSink *sink, GError **error) {
  bool ran = true;
  while (ran && *sql) {
    SqliteStatement *statement = NULL;
    if (client->prepare_v2(client->connection, sql, -1, &statement, &sql) != SQLITE_OK)
      return fail_as_told(client, error);
    ran = !statement || sqlite_client_step(client, statement, SIZE_MAX, sink, error);
    client->finalize(statement);
  }
  return ran;
}

static bool bind_values(const SqliteClient *client, SqliteStatement *statement,
                        const SqliteValue *values, int count) {
  for (int index = 0; index < count; index++) {
    const SqliteValue value = values[index];
    if (!value.text && value.key ? client->bind_int64(statement, index + 1, value.key)
                                 : client->bind_text(statement, index + 1, value.text, -1, NULL))
      return false;
  }
  return true;
}

bool sqlite_client_call(SqliteClient *client, const char *sql, const SqliteValue *values, int count,
                        int64_t *key, GError **error) {
  SqliteStatement *statement = g_hash_table_lookup(client->recurring, sql);
  if (!statement) {
    if (!(statement = sqlite_client_prepare(client, sql, error)))
      return false;
    g_hash_table_insert(client->recurring, (gpointer)sql, statement);
  }
  const int status =
      bind_values(client, statement, values, count) ? client->step(statement) : SQLITE_ERROR;
  const bool ran = status == SQLITE_ROW || status == SQLITE_DONE || fail_as_told(client, error);
  if (key)
    *key = status == SQLITE_ROW ? client->column_int64(statement, 0) : 0;
  client->reset(statement);
  return ran;
}

int64_t sqlite_client_last_key(const SqliteClient *client) {
  return client->last_insert_rowid(client->connection);
}
