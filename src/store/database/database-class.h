/* What each kind of database supplies to database.c, and what they share. */
#ifndef SHEX_STORE_DATABASE_DATABASE_CLASS_H
#define SHEX_STORE_DATABASE_DATABASE_CLASS_H

#include "store/database/database.h"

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
  const char *has_no_context;

  /* Appends the condition that a position has one of the nodes that the query allows. */
  void (*append_match)(GString *sql, const RowQuery *query, Position position);

  /* Runs one or more statements. `sink` may be NULL. */
  bool (*run)(Database *database, const char *sql, ColumnsSink *sink, GError **error);

  Cursor *(*open_cursor)(Database *database, const char *sql, GError **error);
  bool (*read_page)(Cursor *cursor, ColumnsSink *sink, GError **error);
  void (*close_cursor)(Cursor *cursor);

  /* The rest are as in database.h. A transaction that fails is rolled back by the caller. */
  bool (*estimate_count)(Database *database, uint64_t *count, GError **error);
  bool (*begin)(Database *database, Access access, bool *changed, GError **error);
  bool (*commit)(Database *database, GError **error);
  void (*expect_writes)(Database *database, size_t rows); /* or NULL */
  bool (*insert)(Database *database, const RowBatch *batch, GError **error);
  bool (*remove)(Database *database, const RowBatch *batch, GError **error);
  bool (*make_indexes)(Database *database, GError **error);
  void (*close)(Database *database);
} DatabaseClass;

/* The first member of each database's own struct. */
struct Database {
  const DatabaseClass *class;
  char *name;
  char *table; /* of statements */
  bool in_transaction;
  bool failed; /* a statement of this transaction has failed, which may have ended it */
  unsigned open_cursors;
};

/* The first member of each database's own cursor. */
struct Cursor {
  Database *database;
  unsigned positions;
};

/* Runs statements of which the last gives a number in its first column. NULL or no row is 0. */
bool database_ask_number(Database *database, const char *sql, uint64_t *number, GError **error);

void append_sql_string(GString *sql, const char *text);

/* A function of a client library, and where to put it. */
typedef struct {
  const char *name;
  void *pointer;
} Symbol;

/* Loads a client library for good. Doing so on demand spares every other use its cost at start-up,
 * and the build a dependency. */
bool load_client(const char *library, const Symbol *symbols, size_t count, GError **error);

#endif
