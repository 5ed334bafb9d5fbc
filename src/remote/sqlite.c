/* The tables of Redland's "sqlite" storage, opened read-only. */
#include "remote/sql.h"

#include <errno.h>
#include <glib/gstdio.h>

/* From SQLite's C interface, which promises to stay as it is. */
typedef struct sqlite3 sqlite3;
typedef struct sqlite3_stmt sqlite3_stmt;
enum { SQLITE_OK = 0, SQLITE_ROW = 100, SQLITE_DONE = 101, SQLITE_OPEN_READONLY = 1 };
enum { SQLITE_NOMEM = 7 };

enum { WAIT_FOR_WRITERS_MS = 30000 };

typedef struct {
  Database database;
  sqlite3 *connection;
  int (*open_v2)(const char *path, sqlite3 **connection, int flags, const char *file_system);
  int (*close)(sqlite3 *connection);
  int (*busy_timeout)(sqlite3 *connection, int milliseconds);
  int (*errcode)(sqlite3 *connection);
  const char *(*errmsg)(sqlite3 *connection);
  int (*prepare_v2)(sqlite3 *connection, const char *sql, int length, sqlite3_stmt **statement,
                    const char **rest);
  int (*step)(sqlite3_stmt *statement);
  int (*column_count)(sqlite3_stmt *statement);
  const unsigned char *(*column_text)(sqlite3_stmt *statement, int column);
  int (*finalize)(sqlite3_stmt *statement);
} Sqlite;

static bool fail_to_read(const Sqlite *self, GError **error) {
  return fail(error, SHEX_ERROR_IO, "%s: cannot be read as a Redland SQLite store: %s",
              self->database.name, self->errmsg(self->connection));
}

static bool read_rows(const Sqlite *self, sqlite3_stmt *statement, RowFunc func, void *data,
                      GError **error) {
  const char *columns[MOST_COLUMNS] = {0};
  int status;
  while ((status = self->step(statement)) == SQLITE_ROW) {
    for (int column = MIN(self->column_count(statement), MOST_COLUMNS); column-- > 0;)
      columns[column] = (const char *)self->column_text(statement, column);
    if (self->errcode(self->connection) == SQLITE_NOMEM)
      break;
    if (func && !func(columns, data, error))
      return false;
  }
  return status == SQLITE_DONE || fail_to_read(self, error);
}

static bool sqlite_query(Database *database, const char *sql, RowFunc func, void *data,
                         GError **error) {
  const Sqlite *self = (const Sqlite *)database;
  sqlite3_stmt *statement;
  if (self->prepare_v2(self->connection, sql, -1, &statement, NULL) != SQLITE_OK)
    return fail_to_read(self, error);
  const bool ok = read_rows(self, statement, func, data, error);
  self->finalize(statement);
  return ok;
}

static void sqlite_close(Database *database) {
  const Sqlite *self = (const Sqlite *)database;
  if (self->connection)
    self->close(self->connection);
}

static const DatabaseClass SQLITE = {
    .columns = {"su.uri, sb.blank, sb.id, NULL, NULL, NULL", "pu.uri, NULL, NULL, NULL, NULL, NULL",
                "ou.uri, ob.blank, ob.id, ol.text, ol.language, od.uri"},
    .joins = {("LEFT JOIN uris su ON su.id = t.subjectUri "
               "LEFT JOIN blanks sb ON sb.id = t.subjectBlank"),
              "LEFT JOIN uris pu ON pu.id = t.predicateUri",
              ("LEFT JOIN uris ou ON ou.id = t.objectUri "
               "LEFT JOIN blanks ob ON ob.id = t.objectBlank "
               "LEFT JOIN literals ol ON ol.id = t.objectLiteral "
               "LEFT JOIN uris od ON od.id = ol.datatype")},
    /* Redland's one index of triples starts with subjectUri. */
    .keys = {{"t.subjectUri", "t.subjectUri IS NULL AND t.subjectBlank"},
             {"t.predicateUri"},
             {"t.objectUri", "t.objectBlank", "t.objectLiteral"}},
    .look_ups = {"SELECT id FROM uris WHERE uri", "SELECT id FROM blanks WHERE blank",
                 "SELECT id FROM literals WHERE text"},
    .query = sqlite_query,
    .close = sqlite_close};

static bool load_sqlite(Sqlite *self, GError **error) {
#define SYMBOL(name)                                                                               \
  { "sqlite3_" #name, &self->name }
  const Symbol symbols[] = {SYMBOL(open_v2), SYMBOL(close),        SYMBOL(busy_timeout),
                            SYMBOL(errcode), SYMBOL(errmsg),       SYMBOL(prepare_v2),
                            SYMBOL(step),    SYMBOL(column_count), SYMBOL(column_text),
                            SYMBOL(finalize)};
  return load_client("libsqlite3.so.0", symbols, G_N_ELEMENTS(symbols), error);
}

static bool open_file(Sqlite *self, const char *path, GError **error) {
  if (g_access(path, R_OK) != 0)
    return fail(error, SHEX_ERROR_IO, "%s: %s", path, g_strerror(errno));
  if (self->open_v2(path, &self->connection, SQLITE_OPEN_READONLY, NULL) != SQLITE_OK)
    return fail_to_read(self, error);
  self->busy_timeout(self->connection, WAIT_FOR_WRITERS_MS);
  return sqlite_query(&self->database, "SELECT 1 FROM triples, uris, blanks, literals LIMIT 0",
                      NULL, NULL, error);
}

Database *sqlite_open(const char *path, GError **error) {
  Sqlite *self = g_new(Sqlite, 1);
  *self = (Sqlite){.database = {&SQLITE, g_strdup(path), g_strdup("triples")}};
  g_autoptr(Database) database = &self->database;
  return load_sqlite(self, error) && open_file(self, path, error) ? g_steal_pointer(&database)
                                                                  : NULL;
}
