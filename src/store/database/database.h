/* The tables of Redland's SQLite and PostgreSQL storages, used without their librdf modules.
 *
 * Those modules end a stream without a word where they should go on or fail: PostgreSQL's at an
 * empty literal, SQLite's at a damaged page. Either would pass for a smaller neighbourhood. They
 * also respell booleans, ask for one node at a time, and lose failed writes. */
#ifndef SHEX_STORE_DATABASE_DATABASE_H
#define SHEX_STORE_DATABASE_DATABASE_H

#include "core/base/error.h"
#include "core/term/terms.h"

typedef enum { AT_SUBJECT, AT_PREDICATE, AT_OBJECT, AT_CONTEXT, POSITIONS } Position;

/* A node as the tables have it. Its strings are borrowed. */
typedef struct {
  TermKind kind;
  const char *text;                /* NULL where there is no node */
  const char *language, *datatype; /* of a literal; each may be NULL */
  uint64_t key;                    /* SQLite's number for a blank node, or 0 if it is not known */
} StoredNode;

typedef VECTOR(StoredNode) StoredNodes;

typedef struct {
  StoredNode nodes[POSITIONS];
} StoredRow;

/* The nodes that may stand at one position. No nodes means any. They are of one kind, but
 * for contexts. */
typedef struct {
  const StoredNode *items;
  size_t count;
} NodeChoice;

enum { READ_TRIPLE = 7, READ_QUAD = 15 };

/* Which rows to read. */
typedef struct {
  NodeChoice allowed[POSITIONS];
  bool without_context; /* allows the rows that have no context, beside the allowed contexts */
  bool needs_context;   /* allows only the rows that have one */
  bool exact_literals;  /* otherwise a literal also matches all others with its text */
  bool many_predicates; /* reading a node's rows is quicker than a look-up for each predicate */
  unsigned positions;   /* a bit for each position that is read */
  bool distinct;
  bool as_written; /* roughly in the order of writing; not with `distinct` */
  size_t limit;    /* 0 for none */
} RowQuery;

/* The row is valid during the call. Returning false, with the error set, ends the query. */
typedef bool (*RowFunc)(const StoredRow *row, void *data, GError **error);

/* Rows to write, which name their nodes by position in `nodes`. The first of those is no node. */
typedef struct {
  uint32_t nodes[POSITIONS];
} BatchRow;

typedef struct {
  StoredNodes nodes;
  VECTOR(BatchRow) rows;
} RowBatch;

typedef enum {
  DATABASE_READ_ONLY,
  DATABASE_EXISTING,
  DATABASE_CREATE_IF_ABSENT,
  DATABASE_CREATE_EMPTY
} OpenMode;

enum { DEFAULT_LOCK_TIMEOUT_MS = 30000 };

typedef struct {
  OpenMode mode;
  unsigned lock_timeout_ms; /* how long to wait for another program's lock */
  GHashTable *options;      /* from names to values, as Redland's storage takes them */
} DatabaseSettings;

typedef struct Database Database;

Database *sqlite_open(const char *path, const DatabaseSettings *settings, GError **error);
Database *postgresql_open(const char *model, const DatabaseSettings *settings, GError **error);

/* Rolls back any transaction.
 *
 * After a fork, the child makes a connection of its own at its first use. A transaction or a cursor
 * that was open stays the parent's, and fails in the child. */
void database_free(Database *database);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Database, database_free)

/* The store's name, for messages. */
const char *database_name(const Database *database);

bool database_read(Database *database, const RowQuery *query, RowFunc func, void *data,
                   GError **error);

/* The number of rows: exact, or a guess that costs next to nothing. */
bool database_count(Database *database, uint64_t *count, GError **error);
bool database_estimate_count(Database *database, uint64_t *count, GError **error);

/* Reads the rows of a query some at a time, as they were when it was opened. Close it before the
 * connection writes, or ends a transaction that may write. */
typedef struct Cursor Cursor;

Cursor *database_open_cursor(Database *database, const RowQuery *query, GError **error);

enum { CURSOR_PAGE_ROWS = 512 };

/* Reads the next CURSOR_PAGE_ROWS rows. Fewer than that means the end. */
bool cursor_read_page(Cursor *cursor, RowFunc func, void *data, GError **error);
void cursor_close(Cursor *cursor);

typedef enum { ACCESS_READ, ACCESS_WRITE } Access;

/* Starts a transaction, in which nobody else's writes appear. ACCESS_WRITE waits for the lock that
 * every writer takes. `changed` tells whether another program may have written since the start of
 * this connection's last transaction. */
bool database_begin(Database *database, Access access, bool *changed, GError **error);

/* Each ends the transaction. The commit rolls back instead if anything in it has failed. */
bool database_commit(Database *database, GError **error);
void database_rollback(Database *database);

/* For the store's invariants. */
bool database_in_transaction(const Database *database);
bool database_has_cursors(const Database *database);

/* Says that about so many more rows will be written in the open transaction. For a large load, some
 * indexes are left to be made afterwards: by database_finish_writes, or else by the commit. */
bool database_expect_writes(Database *database, size_t rows, GError **error);
bool database_finish_writes(Database *database, GError **error);

/* Deletes every row. */
bool database_clear(Database *database, GError **error);

/* The most rows that one insertion, or one deletion, should be given. */
size_t database_batch_rows(const Database *database, bool inserts);

/* An insertion does not look for its rows. A deletion is of each copy of exactly its rows. */
bool database_insert(Database *database, const RowBatch *batch, GError **error);
bool database_delete(Database *database, const RowBatch *batch, GError **error);

/* Makes the indexes that are missing: in the open transaction, or else in one of its own. */
bool database_make_indexes(Database *database, GError **error);

#endif
