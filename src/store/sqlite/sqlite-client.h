/* A connection to an SQLite file, through a library that is loaded on demand. */
#ifndef SHEX_STORE_SQLITE_SQLITE_CLIENT_H
#define SHEX_STORE_SQLITE_SQLITE_CLIENT_H

#include "store/database/database-class.h"

typedef struct SqliteClient SqliteClient;
typedef struct sqlite3_stmt SqliteStatement;

/* Does not look into the file. Only the modes that create make one that is not there. */
SqliteClient *sqlite_client_new(const char *path, OpenMode mode, unsigned lock_timeout_ms,
                                GError **error);
void sqlite_client_free(SqliteClient *client);

/* Where the file was when it was opened, whatever the working directory is now. */
const char *sqlite_client_path(const SqliteClient *client);

/* Whether that path now leads to another file, or to none. */
bool sqlite_client_has_moved(const SqliteClient *client);

/* Whether a transaction is open. */
bool sqlite_client_in_transaction(const SqliteClient *client);

/* Whether the last statement failed since a reader cannot roll back a killed writer's journal. */
bool sqlite_client_needs_recovery(const SqliteClient *client);

/* Runs one or more statements. `sink` may be NULL. */
bool sqlite_client_run(SqliteClient *client, const char *sql, ColumnsSink *sink, GError **error);

/* One statement whose rows are read in steps. A step gives `sink` up to `most` of them. */
SqliteStatement *sqlite_client_prepare(SqliteClient *client, const char *sql, GError **error);
bool sqlite_client_step(SqliteClient *client, SqliteStatement *statement, size_t most,
                        ColumnsSink *sink, GError **error);
void sqlite_client_finalize(const SqliteClient *client, SqliteStatement *statement);

/* A parameter: the text if there is one, else the key unless it is 0, else NULL. */
typedef struct {
  const char *text;
  int64_t key;
} SqliteValue;

/* Runs a statement that recurs, and so is prepared only once. It is known by the address of `sql`,
 * which must be a constant or interned. Unless `key` is NULL, it gets the first column of the first
 * row, or 0 if there is none. */
bool sqlite_client_call(SqliteClient *client, const char *sql, const SqliteValue *values, int count,
                        int64_t *key, GError **error);

/* The key of the row that was inserted last. */
int64_t sqlite_client_last_key(const SqliteClient *client);

#endif
