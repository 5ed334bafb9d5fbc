/* The tables of Redland's "postgresql" storage. */
#include "store/postgresql/postgresql-client.h"
#include "store/postgresql/postgresql-write.h"

#include <inttypes.h>

enum { BYTES_PER_ROW = 90, ROWS_WORTH_ANALYSING = 10000 };

/* The server counts no writes for a table, but it does count the transactions that have ended
 * after writing anything. While that number moves only by our own commits, nobody else has written.
 * A standby does not show it, and gives 0. */
#define COUNT_ENDED_TRANSACTIONS                                                                   \
  "SELECT txid_snapshot_xmax(now) - (SELECT count(*) FROM txid_snapshot_xip(now)) "                \
  "FROM txid_current_snapshot() AS now WHERE NOT pg_is_in_recovery()"

typedef struct {
  Database database;
  PostgresqlClient *client;
  uint64_t key; /* of the store's name */
  uint64_t
      version; /* the number of ended transactions, if only ours have ended since it was read */
  size_t rows_written;
  unsigned cursors_made;
} Postgresql;

typedef struct {
  Cursor cursor;
  unsigned number;
} PostgresqlCursor;

static bool run(Database *database, const char *sql, ColumnsSink *sink, GError **error) {
  return postgresql_client_run(((Postgresql *)database)->client, sql, sink, error);
}

G_GNUC_PRINTF(4, 5)
static bool run_format(Database *database, ColumnsSink *sink, GError **error, const char *format,
                       ...) {
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *sql = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  return run(database, sql, sink, error);
}

static void append_match(GString *sql, const RowQuery *query, Position position) {
  static const char *const COLUMNS[POSITIONS] = {"Subject", "Predicate", "Object", "Context"};
  const NodeChoice nodes = query->allowed[position];
  const bool by_text = nodes.items[0].kind == TERM_LITERAL && !query->exact_literals;
  g_string_append_printf(sql, "t.%s%s %s", COLUMNS[position],
                         position == AT_PREDICATE && query->many_predicates ? " + 0" : "",
                         by_text ? "= ANY (ARRAY (SELECT ID FROM Literals WHERE Value IN ("
                                 : "IN (");
  for (size_t index = 0; index < nodes.count; index++) {
    g_string_append(sql, index ? "," : "");
    if (by_text)
      append_sql_string(sql, nodes.items[index].text);
    else
      g_string_append_printf(sql, "%" PRIu64, postgresql_node_key(&nodes.items[index]));
  }
  g_string_append(sql, by_text ? ")))" : ")");
}

static Cursor *open_cursor(Database *database, const char *sql, GError **error) {
  const unsigned number = ((Postgresql *)database)->cursors_made++;
  if (!run_format(database, NULL, error, "DECLARE rows%u NO SCROLL CURSOR WITH HOLD FOR %s", number,
                  sql))
    return NULL;
  PostgresqlCursor *self = g_new(PostgresqlCursor, 1);
  self->number = number;
  return &self->cursor;
}

static bool read_page(Cursor *cursor, ColumnsSink *sink, GError **error) {
  return run_format(cursor->database, sink, error, "FETCH %d FROM rows%u", CURSOR_PAGE_ROWS,
                    ((PostgresqlCursor *)cursor)->number);
}

static void close_cursor(Cursor *cursor) {
  cursor->database->failed |= !run_format(cursor->database, NULL, NULL, "CLOSE rows%u",
                                          ((PostgresqlCursor *)cursor)->number);
}

static bool estimate_count(Database *database, uint64_t *count, GError **error) {
  g_autofree char *sql =
      g_strdup_printf("SELECT pg_relation_size('%s') / %d", database->table, BYTES_PER_ROW);
  return database_ask_number(database, sql, count, error);
}

/* Outside a transaction nothing is lost with a connection, so it is made again. */
static bool ask_number_reconnecting(Postgresql *self, const char *sql, uint64_t *number,
                                    GError **error) {
  g_autoptr(GError) failure = NULL;
  if (database_ask_number(&self->database, sql, number, &failure))
    return true;
  if (!postgresql_client_is_lost(self->client)) {
    g_propagate_error(error, g_steal_pointer(&failure));
    return false;
  }
  self->version = 0;
  return postgresql_client_reconnect(self->client, error) &&
         database_ask_number(&self->database, sql, number, error);
}

/* The lock keeps out every writer of the table, with or without this library, and no reader. */
static bool begin(Database *database, Access access, bool *changed, GError **error) {
  Postgresql *self = (Postgresql *)database;
  g_autofree char *sql =
      access == ACCESS_READ
          ? g_strdup("BEGIN ISOLATION LEVEL REPEATABLE READ; " COUNT_ENDED_TRANSACTIONS)
          : g_strdup_printf("BEGIN ISOLATION LEVEL READ COMMITTED READ WRITE; "
                            "LOCK TABLE %s IN SHARE ROW EXCLUSIVE MODE; " COUNT_ENDED_TRANSACTIONS,
                            database->table);
  uint64_t version;
  if (!ask_number_reconnecting(self, sql, &version, error))
    return false;
  *changed = !version || version != self->version;
  self->version = version;
  self->rows_written = 0;
  return true;
}

/* Without statistics, the server would plan the next queries for tables that are nearly empty. */
static bool commit(Database *database, GError **error) {
  Postgresql *self = (Postgresql *)database;
  const uint64_t version = self->version;
  self->version = 0;
  if (self->rows_written >= ROWS_WORTH_ANALYSING &&
      !run_format(database, NULL, error, "ANALYZE %s", database->table))
    return false;
  if (!run(database, "COMMIT", NULL, error))
    return false;
  self->version = version + (self->rows_written > 0);
  return true;
}

static bool insert_rows(Database *database, const RowBatch *batch, GError **error) {
  ((Postgresql *)database)->rows_written += batch->rows.count;
  return postgresql_insert_rows(database, batch, error);
}

static bool delete_rows(Database *database, const RowBatch *batch, GError **error) {
  ((Postgresql *)database)->rows_written += batch->rows.count;
  return postgresql_delete_rows(database, batch, error);
}

static bool make_index(Database *database, const char *name, const char *table,
                       const char *definition, GError **error) {
  g_autofree char *is_present = g_strdup_printf("SELECT count(to_regclass('%s'))", name);
  uint64_t present;
  return ask_number_reconnecting((Postgresql *)database, is_present, &present, error) &&
         (present || run_format(database, NULL, error,
                                "BEGIN READ WRITE; LOCK TABLE %s IN SHARE ROW EXCLUSIVE MODE; "
                                "CREATE INDEX IF NOT EXISTS %s ON %s %s; COMMIT",
                                table, name, table, definition));
}

static bool make_indexes(Database *database, GError **error) {
  static const struct {
    const char *name, *definition;
  } INDEXES[] = {{"subjects", "(Subject, Predicate)"},
                 {"objects", "(Object, Predicate, Subject)"},
                 {"contexts", "(Context, Subject) WHERE Context <> 0"}};
  for (size_t index = 0; index < G_N_ELEMENTS(INDEXES); index++) {
    g_autofree char *name =
        g_strdup_printf("shex_%s_%" PRIu64, INDEXES[index].name, ((Postgresql *)database)->key);
    if (!make_index(database, name, database->table, INDEXES[index].definition, error))
      return false;
  }
  /* A B-tree would refuse long texts. */
  return make_index(database, "shex_literals", "Literals", "USING hash (Value)", error);
}

static void close_database(Database *database) {
  postgresql_client_free(((Postgresql *)database)->client);
}

#define NODE_COLUMNS_OF(x)                                                                         \
  x "r.URI, " x "b.Name, NULL, " x "l.Value, " x "l.Language, " x "l.Datatype"
#define NODE_JOINS_OF(x, column)                                                                   \
  "LEFT JOIN Resources " x "r ON " x "r.ID = t." column " LEFT JOIN Bnodes " x "b ON " x           \
  "b.ID = t." column " LEFT JOIN Literals " x "l ON " x "l.ID = t." column

static const DatabaseClass POSTGRESQL = {
    .columns = {"sr.URI, sb.Name, NULL, NULL, NULL, NULL", "pr.URI, NULL, NULL, NULL, NULL, NULL",
                NODE_COLUMNS_OF("object_"), NODE_COLUMNS_OF("context_")},
    .joins =
        {"LEFT JOIN Resources sr ON sr.ID = t.Subject LEFT JOIN Bnodes sb ON sb.ID = t.Subject",
         "LEFT JOIN Resources pr ON pr.ID = t.Predicate", NODE_JOINS_OF("object_", "Object"),
         NODE_JOINS_OF("context_", "Context")},
    .has_no_context = "t.Context = 0",
    .append_match = append_match,
    .run = run,
    .open_cursor = open_cursor,
    .read_page = read_page,
    .close_cursor = close_cursor,
    .estimate_count = estimate_count,
    .begin = begin,
    .commit = commit,
    .insert = insert_rows,
    .remove = delete_rows,
    .make_indexes = make_indexes,
    .close = close_database};

#define KEY_COLUMN "ID numeric(20) NOT NULL PRIMARY KEY"

/* The advisory lock, whose number is arbitrary, keeps two programs from creating at once. */
static bool create_store(Postgresql *self, bool empties, GError **error) {
  Database *database = &self->database;
  g_autoptr(GString) name = g_string_new(NULL);
  append_sql_string(name, database->name);
  return run_format(
      database, NULL, error,
      "BEGIN READ WRITE; SELECT pg_advisory_xact_lock(1936221560);"
      "CREATE TABLE IF NOT EXISTS Models (" KEY_COLUMN ", Name text NOT NULL);"
      "CREATE TABLE IF NOT EXISTS Resources (" KEY_COLUMN ", URI text NOT NULL);"
      "CREATE TABLE IF NOT EXISTS Bnodes (" KEY_COLUMN ", Name text NOT NULL);"
      "CREATE TABLE IF NOT EXISTS Literals (" KEY_COLUMN ", Value text NOT NULL, "
      "Language text NOT NULL, Datatype text NOT NULL);"
      "CREATE TABLE IF NOT EXISTS %s (Subject numeric(20) NOT NULL, Predicate numeric(20) NOT NULL,"
      " Object numeric(20) NOT NULL, Context numeric(20) NOT NULL);"
      "INSERT INTO Models VALUES (%" PRIu64 ", %s) ON CONFLICT DO NOTHING;"
      "DELETE FROM %s WHERE %s; COMMIT",
      database->table, self->key, name->str, database->table, empties ? "true" : "false");
}

static bool find_store(Postgresql *self, OpenMode mode, GError **error) {
  g_autofree char *sql = g_strdup_printf("SELECT 1 FROM Models WHERE ID = %" PRIu64, self->key);
  uint64_t found = 0;
  if (!database_ask_number(&self->database, "SELECT count(to_regclass('Models'))", &found, error) ||
      (found && !database_ask_number(&self->database, sql, &found, error)))
    return false;
  if (mode == DATABASE_CREATE_EMPTY || (mode == DATABASE_CREATE_IF_ABSENT && !found))
    return create_store(self, mode == DATABASE_CREATE_EMPTY, error);
  return found || fail_in(error, SHEX_CODE_NO_STORE, self->database.name,
                          "the database has no store of this name");
}

Database *postgresql_open(const char *model, const DatabaseSettings *settings, GError **error) {
  const uint64_t key = postgresql_name_key(model);
  Postgresql *self = g_new(Postgresql, 1);
  *self = (Postgresql){.database = {.class = &POSTGRESQL,
                                    .name = g_strdup(model),
                                    .table = g_strdup_printf("Statements%" PRIu64, key)},
                       .client = postgresql_client_new(model, settings, error),
                       .key = key};
  if (self->client && find_store(self, settings->mode, error))
    return &self->database;
  database_free(&self->database);
  return NULL;
}
