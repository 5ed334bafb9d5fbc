#include "store/database/database-class.h"

#include <dlfcn.h>
#include <string.h>

enum { USUAL_BATCH_ROWS = 8192 };

bool load_client(const char *library, const Symbol *symbols, size_t count, GError **error) {
  void *handle = dlopen(library, RTLD_LAZY | RTLD_LOCAL);
  for (size_t index = 0; handle && index < count; index++) {
    void *address = dlsym(handle, symbols[index].name);
    memcpy(symbols[index].pointer, &address, sizeof address);
    handle = address ? handle : NULL;
  }
  return handle ||
         fail(error, SHEX_CODE_UNSUPPORTED, "this storage needs %s: %s", library, dlerror());
}

void database_free(Database *database) {
  if (!database)
    return;
  database->class->close(database);
  g_free(database->name);
  g_free(database->table);
  g_free(database->side_table);
  g_free(database);
}

const char *database_name(const Database *database) {
  return database->name;
}

static bool is_read(unsigned positions, Position position) {
  return (positions >> position & 1U) != 0;
}

static void append_conditions(GString *sql, const DatabaseClass *class, const RowQuery *query) {
  g_string_append(sql, " WHERE ");
  g_string_append(sql, query->needs_context ? class->has_context : "1 = 1");
  for (Position position = 0; position < POSITIONS; position++) {
    const bool has_nodes = query->allowed[position].count > 0;
    const bool allows_none = position == AT_CONTEXT && query->without_context;
    if (!has_nodes && !allows_none)
      continue;
    g_string_append(sql, " AND (");
    if (has_nodes)
      class->append_match(sql, query, position);
    if (allows_none)
      g_string_append_printf(sql, "%s%s", has_nodes ? " OR " : "", class->has_no_context);
    g_string_append_c(sql, ')');
  }
}

static char *select_text(const Database *database, const RowQuery *query) {
  const DatabaseClass *class = database->class;
  GString *sql = g_string_new(query->distinct ? "SELECT DISTINCT" : "SELECT");
  const char *separator = " ";
  for (Position position = 0; position < POSITIONS; position++)
    if (is_read(query->positions, position)) {
      g_string_append(g_string_append(sql, separator), class->columns[position]);
      separator = ", ";
    }
  g_string_append_printf(sql, " FROM %s t", database->table);
  for (Position position = 0; position < POSITIONS; position++)
    if (is_read(query->positions, position))
      g_string_append(g_string_append_c(sql, ' '), class->joins[position]);
  append_conditions(sql, class, query);
  if (query->as_written && class->order_as_written)
    g_string_append_printf(sql, " ORDER BY %s", class->order_as_written);
  if (query->limit)
    g_string_append_printf(sql, " LIMIT %zu", query->limit);
  return g_string_free(sql, FALSE);
}

static const char *unless_empty(const char *column) {
  return column && *column ? column : NULL;
}

static StoredNode read_node(const char *const *columns) {
  const char *key = columns[COLUMN_BLANK_KEY];
  if (columns[COLUMN_IRI])
    return (StoredNode){.kind = TERM_IRI, .text = columns[COLUMN_IRI]};
  if (columns[COLUMN_BLANK])
    return (StoredNode){.kind = TERM_BLANK,
                        .text = columns[COLUMN_BLANK],
                        .key = key ? g_ascii_strtoull(key, NULL, 10) : 0};
  return (StoredNode){TERM_LITERAL, columns[COLUMN_TEXT], unless_empty(columns[COLUMN_LANGUAGE]),
                      unless_empty(columns[COLUMN_DATATYPE]), 0};
}

typedef struct {
  ColumnsSink sink;
  const Database *database;
  unsigned positions;
  RowFunc func;
  void *data;
} StoredRowSink;

static bool take_stored_row(ColumnsSink *sink, const char *const *columns, GError **error) {
  const StoredRowSink *self = (const StoredRowSink *)sink;
  StoredRow row = {0};
  for (Position position = 0; position < POSITIONS; position++) {
    if (!is_read(self->positions, position))
      continue;
    row.nodes[position] = read_node(columns);
    columns += NODE_COLUMNS;
    if (!row.nodes[position].text && position != AT_CONTEXT)
      return fail_in(error, SHEX_CODE_IO, self->database->name,
                     "the store is damaged: a triple lacks one of its nodes");
  }
  return self->func(&row, self->data, error);
}

static bool note_outcome(Database *database, bool succeeded) {
  database->failed |= !succeeded;
  return succeeded;
}

/* Neither client library lets two processes share a connection. */
static bool own_connection(Database *database, GError **error) {
  if (database->owner == getpid())
    return true;
  if (database->in_transaction)
    return fail_in(error, SHEX_CODE_IO, database->name,
                   "the transaction was begun before a fork, and belongs to the parent process");
  if (!database->class->reconnect(database, error))
    return false;
  database->owner = getpid();
  return true;
}

bool database_run(Database *database, const char *sql, ColumnsSink *sink, GError **error) {
  return note_outcome(database, own_connection(database, error) &&
                                    database->class->run(database, sql, sink, error));
}

bool database_read(Database *database, const RowQuery *query, RowFunc func, void *data,
                   GError **error) {
  g_autofree char *sql = select_text(database, query);
  StoredRowSink sink = {{take_stored_row}, database, query->positions, func, data};
  return database_run(database, sql, &sink.sink, error);
}

Cursor *database_open_cursor(Database *database, const RowQuery *query, GError **error) {
  g_autofree char *sql = select_text(database, query);
  Cursor *cursor =
      own_connection(database, error) ? database->class->open_cursor(database, sql, error) : NULL;
  if (!note_outcome(database, cursor != NULL))
    return NULL;
  *cursor = (Cursor){database, query->positions, database->owner};
  database->open_cursors++;
  return cursor;
}

bool cursor_read_page(Cursor *cursor, RowFunc func, void *data, GError **error) {
  Database *database = cursor->database;
  if (cursor->owner != getpid())
    return fail_in(error, SHEX_CODE_IO, database->name,
                   "the search was begun before a fork, and belongs to the parent process");
  StoredRowSink sink = {{take_stored_row}, database, cursor->positions, func, data};
  return note_outcome(database, database->class->read_page(cursor, &sink.sink, error));
}

void cursor_close(Cursor *cursor) {
  if (!cursor)
    return;
  cursor->database->open_cursors--;
  if (cursor->owner == getpid())
    cursor->database->class->close_cursor(cursor);
  g_free(cursor);
}

typedef struct {
  ColumnsSink sink;
  uint64_t number;
} NumberSink;

static bool take_number(ColumnsSink *sink, const char *const *columns,
                        GError **error G_GNUC_UNUSED) {
  ((NumberSink *)sink)->number = columns[0] ? g_ascii_strtoull(columns[0], NULL, 10) : 0;
  return true;
}

bool database_ask_number(Database *database, const char *sql, uint64_t *number, GError **error) {
  NumberSink sink = {{take_number}, 0};
  const bool answered = database_run(database, sql, &sink.sink, error);
  *number = sink.number;
  return answered;
}

bool database_count(Database *database, uint64_t *count, GError **error) {
  g_autofree char *sql = g_strconcat("SELECT count(*) FROM ", database->table, NULL);
  return database_ask_number(database, sql, count, error);
}

bool database_estimate_count(Database *database, uint64_t *count, GError **error) {
  return database->class->estimate_count(database, count, error);
}

bool database_begin(Database *database, Access access, bool *changed, GError **error) {
  const bool begun =
      own_connection(database, error) && database->class->begin(database, access, changed, error);
  if (!begun)
    database_rollback(database);
  database->failed = database->has_written = false;
  database->in_transaction = begun;
  return begun;
}

bool database_commit(Database *database, GError **error) {
  const bool committed =
      own_connection(database, error) &&
      (!database->failed ||
       fail_in(error, SHEX_CODE_IO, database->name, "a step of the transaction failed")) &&
      database->class->finish_writes(database, error) && database->class->commit(database, error);
  if (!committed)
    database_rollback(database);
  database->in_transaction = false;
  return committed;
}

/* ROLLBACK fails only where there is no transaction left, as after a full disk or a lost
 * connection. */
void database_rollback(Database *database) {
  if (database->owner == getpid())
    database->class->run(database, "ROLLBACK", NULL, NULL);
  database->in_transaction = false;
}

bool database_in_transaction(const Database *database) {
  return database->in_transaction;
}

bool database_has_cursors(const Database *database) {
  return database->open_cursors > 0;
}

/* After a failure SQLite may have rolled back by itself, and would commit each further write. */
static bool may_write(Database *database, GError **error) {
  return own_connection(database, error) &&
         (!database->failed || fail_in(error, SHEX_CODE_IO, database->name,
                                       "an earlier step of the transaction failed"));
}

static bool start_write(Database *database, GError **error) {
  database->has_written = true;
  return may_write(database, error);
}

bool database_expect_writes(Database *database, size_t rows, GError **error) {
  return may_write(database, error) &&
         note_outcome(database, database->class->expect_writes(database, rows, error));
}

bool database_finish_writes(Database *database, GError **error) {
  return may_write(database, error) &&
         note_outcome(database, database->class->finish_writes(database, error));
}

bool database_write(Database *database, const char *sql, GError **error) {
  return start_write(database, error) && database_run(database, sql, NULL, error);
}

bool database_clear(Database *database, GError **error) {
  return start_write(database, error) &&
         note_outcome(database, database->class->clear(database, error));
}

size_t database_batch_rows(const Database *database, bool inserts) {
  return MAX(USUAL_BATCH_ROWS, inserts ? database->class->rows_per_insertion : 0);
}

bool database_insert(Database *database, const RowBatch *batch, GError **error) {
  return start_write(database, error) &&
         note_outcome(database, database->class->insert(database, batch, error));
}

bool database_delete(Database *database, const RowBatch *batch, GError **error) {
  return start_write(database, error) &&
         note_outcome(database, database->class->remove(database, batch, error));
}

/* A failure must not spoil the open transaction, since the indexes only make it quicker. */
bool database_make_indexes(Database *database, GError **error) {
  const bool is_nested = database->in_transaction;
  if (!own_connection(database, error) ||
      (is_nested && !database_run(database, "SAVEPOINT indexes", NULL, error)))
    return false;
  const bool made = database->class->make_indexes(database, error);
  if (is_nested)
    return database_run(database, made ? "RELEASE indexes" : "ROLLBACK TO indexes", NULL,
                        made ? error : NULL) &&
           made;
  if (!made)
    database_rollback(database);
  return made;
}
