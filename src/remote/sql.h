/* Reads the tables of Redland's SQLite and PostgreSQL storages, without their librdf modules.
 *
 * Those modules end a stream without a word where they should go on or fail: PostgreSQL's at an
 * empty literal, SQLite's at a damaged page. Either would pass for a smaller neighbourhood. They
 * also connect for writing, and ask for one node at a time. */
#ifndef SHEX_REMOTE_SQL_H
#define SHEX_REMOTE_SQL_H

#include "graph/source.h"

typedef struct Database Database;

typedef enum { AT_SUBJECT, AT_PREDICATE, AT_OBJECT, POSITIONS } Position;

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

enum { NODE_KINDS = TERM_LITERAL + 1, MOST_COLUMNS = 24 };

/* A column is NULL or a string. Returning false, with the error set, ends the query. */
typedef bool (*RowFunc)(const char *const *columns, void *data, GError **error);

/* How a storage lays out its tables. The table of triples is called t. */
typedef struct {
  const char *columns[POSITIONS];
  const char *joins[POSITIONS];
  const char *keys[POSITIONS][NODE_KINDS]; /* what stands before IN to find a node by its key */
  const char *look_ups[NODE_KINDS];        /* a SELECT of keys, up to the IN before the texts */

  /* Optional: computes the key of an IRI or a blank node. */
  uint64_t (*compute_key)(const Term *node);

  /* `func` may be NULL. */
  bool (*query)(Database *database, const char *sql, RowFunc func, void *data, GError **error);
  void (*close)(Database *database);
} DatabaseClass;

/* The first member of each database's own struct. */
struct Database {
  const DatabaseClass *class;
  char *name;  /* for messages */
  char *table; /* of triples */
};

Database *sqlite_open(const char *path, GError **error);

/* `options` maps names to values, as Redland's storage takes them. Nothing can be written
 * outside a transaction that is begun READ WRITE. */
Database *postgresql_open(const char *model, GHashTable *options, GError **error);

/* The key that Redland's PostgreSQL storage gives to a text, after a prefix for its kind. */
uint64_t postgresql_key(const char *prefix, const char *text);

void append_sql_string(GString *sql, const char *text);

void database_free(Database *database);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Database, database_free)

/* A source that owns `database`. */
Source *sql_source_new(Database *database);

/* A function of a client library, and where to put it. */
typedef struct {
  const char *name;
  void *pointer;
} Symbol;

/* Loads a client library for good. Doing so on demand spares every other use its cost at start-up,
 * and the build a dependency. */
bool load_client(const char *library, const Symbol *symbols, size_t count, GError **error);

#endif
