/* What each kind of database supplies to database.c, and what they share. */
#ifndef SHEX_STORE_DATABASE_DATABASE_CLASS_H
#define SHEX_STORE_DATABASE_DATABASE_CLASS_H

#include "store/database/database.h"

#include <unistd.h>

/* The columns that describe one node, of which those that do not apply are NULL. */
enum {
  COLUMN_IRI,
  COLUMN_BLANK,
  COLUMN_BLANK_KEY,
  COLUMN_TEXT,
  COLUMN_LANGUAGE,
  COLUMN_DATATYPE,
  NODE_COLUMNS
};

enum { MOST_COLUMNS = NODE_COLUMNS * POSITIONS };

/* Takes the rows of a result. A column is NULL or a string. Returning false, with the error set,
 * ends the query. Each kind's own struct has this as its first member. */
typedef struct ColumnsSink ColumnsSink;
struct ColumnsSink {
  bool (*take)(ColumnsSink *sink, const char *const *columns, GError **error);
};

/* The table of statements is called t in every query. */
typedef struct {
  const char *columns[POSITIONS];
  const char *joins[POSITIONS];
  const char *has_context, *has_no_context;
  const char *order_as_written;   /* NULL if the indexes give that order anyway */
  const char *count_tables_named; /* a query, which ('NAME')) completes */
  bool has_roles;
  size_t rows_per_insertion;

  void (*append_string)(GString *sql, const char *text);

  /* Appends the condition that a position has one of the nodes that the query allows. */
  void (*append_match)(GString *sql, const RowQuery *query, Position position);

  /* Runs one or more statements. `sink` may be NULL. */
  bool (*run)(Database *database, const char *sql, ColumnsSink *sink, GError **error);

  Cursor *(*open_cursor)(Database *database, const char *sql, GError **error);
  bool (*read_page)(Cursor *cursor, ColumnsSink *sink, GError **error);
  void (*close_cursor)(Cursor *cursor);

  /* Replaces the connection, which the parent of this process made and may still be using. */
  bool (*reconnect)(Database *database, GError **error);

  /* The rest are as in database.h. A transaction that fails is rolled back by the caller. */
  bool (*estimate_count)(Database *database, uint64_t *count, GError **error);
  bool (*begin)(Database *database, Access access, bool *changed, GError **error);
  bool (*commit)(Database *database, GError **error);
  bool (*expect_writes)(Database *database, size_t rows, GError **error);
  bool (*finish_writes)(Database *database, GError **error);
  bool (*clear)(Database *database, GError **error);
  bool (*insert)(Database *database, const RowBatch *batch, GError **error);
  bool (*remove)(Database *database, const RowBatch *batch, GError **error);
  bool (*make_indexes)(Database *database, GError **error);
  void (*close)(Database *database);
} DatabaseClass;

/* The first member of each database's own struct. */
struct Database {
  const DatabaseClass *class;
  char *name;
  char *table;      /* of statements */
  char *side_table; /* of properties */
  pid_t owner;      /* the process that made the connection */
  bool in_transaction;
  bool has_written; /* in this transaction */
  bool failed;      /* a statement of this transaction has failed, which may have ended it */
  unsigned open_cursors;
};

/* The first member of each database's own cursor. */
struct Cursor {
  Database *database;
  unsigned positions;
  pid_t owner;
};

/* Runs statements, and notes a failure. The second is for those that write, in a transaction. */
bool database_run(Database *database, const char *sql, ColumnsSink *sink, GError **error);
bool database_write(Database *database, const char *sql, GError **error);

/* Runs statements of which the last gives a number in its first column. NULL or no row is 0. */
bool database_ask_number(Database *database, const char *sql, uint64_t *number, GError **error);

/* A function of a client library, and where to put it. */
typedef struct {
  const char *name;
  void *pointer;
} Symbol;

/* Loads a client library for good. Doing so on demand spares every other use its cost at start-up,
 * and the build a dependency. */
bool load_client(const char *library, const Symbol *symbols, size_t count, GError **error);

#endif
