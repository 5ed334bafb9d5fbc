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
  uint64_t key;        /* of the store's name */
  uint64_t version;    /* the number of ended transactions, if only ours have ended since; or 0 */
  unsigned generation; /* of the client, when that was read */
  bool may_write;      /* the latest transaction */
  size_t rows_written;

  /* A cursor lasts only as long as its transaction, and a stream may outlast many. So one that
   * need not see the writes of the open unit is on a second connection, which is made on demand. */
  PostgresqlClient *reader;
  unsigned cursors_of_reader, cursors_made;
} Postgresql;

typedef struct {
  Cursor cursor;
  PostgresqlClient *client;
  unsigned number;
} PostgresqlCursor;

static bool run(Database *database, const char *sql, ColumnsSink *sink, GError **error) {
  return (database->in_transaction ? postgresql_client_run : postgresql_client_run_reconnecting)(
      ((Postgresql *)database)->client, sql, sink, error);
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
      postgresql_append_string(sql, nodes.items[index].text);
    else
      g_string_append_printf(sql, "%" PRIu64, postgresql_node_key(&nodes.items[index]));
  }
  g_string_append(sql, by_text ? ")))" : ")");
}

static bool begin_reading(Postgresql *self, GError **error) {
  if (self->cursors_of_reader)
    return true;
  if (!self->reader)
    self->reader = postgresql_client_new_like(self->client, error);
  return self->reader && postgresql_client_run_reconnecting(
                             self->reader, "BEGIN ISOLATION LEVEL READ COMMITTED", NULL, error);
}

static void end_reading(const Postgresql *self) {
  if (!self->cursors_of_reader)
    postgresql_client_run(self->reader, "ROLLBACK", NULL, NULL);
}

static Cursor *open_cursor(Database *database, const char *sql, GError **error) {
  Postgresql *self = (Postgresql *)database;
  const bool uses_reader = !database->in_transaction || !self->may_write;
  if (uses_reader && !begin_reading(self, error))
    return NULL;
  const PostgresqlCursor cursor = {.client = uses_reader ? self->reader : self->client,
                                   .number = self->cursors_made++};
  g_autofree char *declare =
      g_strdup_printf("DECLARE rows%u NO SCROLL CURSOR FOR %s", cursor.number, sql);
  const bool opened = postgresql_client_run(cursor.client, declare, NULL, error);
  self->cursors_of_reader += opened && uses_reader;
  if (uses_reader)
    end_reading(self);
  return opened ? g_memdup2(&cursor, sizeof cursor) : NULL;
}

static bool read_page(Cursor *cursor, ColumnsSink *sink, GError **error) {
  const PostgresqlCursor *self = (PostgresqlCursor *)cursor;
  g_autofree char *sql = g_strdup_printf("FETCH %d FROM rows%u", CURSOR_PAGE_ROWS, self->number);
  return postgresql_client_run(self->client, sql, sink, error);
}

static void close_cursor(Cursor *cursor) {
  Postgresql *self = (Postgresql *)cursor->database;
  const PostgresqlCursor *own = (PostgresqlCursor *)cursor;
  g_autofree char *sql = g_strdup_printf("CLOSE rows%u", own->number);
  const bool closed = postgresql_client_run(own->client, sql, NULL, NULL);
  if (own->client == self->client) {
    self->database.failed |= !closed;
    return;
  }
  self->cursors_of_reader--;
  end_reading(self);
}

static bool reconnect(Database *database, GError **error) {
  Postgresql *self = (Postgresql *)database;
  PostgresqlClient *client = postgresql_client_new_like(self->client, error);
  if (!client)
    return false;
  postgresql_client_free(self->client);
  g_clear_pointer(&self->reader, postgresql_client_free);
  self->client = client;
  self->version = self->cursors_of_reader = 0;
  return true;
}

static bool estimate_count(Database *database, uint64_t *count, GError **error) {
  g_autofree char *sql =
      g_strdup_printf("SELECT pg_relation_size('%s') / %d", database->table, BYTES_PER_ROW);
  return database_ask_number(database, sql, count, error);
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
  if (!database_ask_number(database, sql, &version, error)) {
    if (error && postgresql_client_failed_with(self->client, SQLSTATE_NO_PRIVILEGE))
      error_add_hint(*error, "a writer locks the table, for which its role needs the privilege "
                             "UPDATE, DELETE or TRUNCATE on it");
    return false;
  }
  const unsigned generation = postgresql_client_generation(self->client);
  *changed = !version || version != self->version || generation != self->generation;
  self->generation = generation;
  self->may_write = access == ACCESS_WRITE;
  self->version = version;
  self->rows_written = 0;
  return true;
}

static bool commit(Database *database, GError **error) {
  Postgresql *self = (Postgresql *)database;
  const uint64_t version = self->version;
  self->version = 0;
  if (!run(database, "COMMIT", NULL, error))
    return false;
  /* A large batch has savepoints, which the server counts too. Then the cache is just dropped. */
  self->version = version ? version + database->has_written : 0;
  return true;
}

static bool expect_writes(Database *database G_GNUC_UNUSED, size_t rows G_GNUC_UNUSED,
                          GError **error G_GNUC_UNUSED) {
  return true;
}

/* Without statistics, the server would plan the next queries for tables that are nearly empty. */
static bool finish_writes(Database *database, GError **error) {
  Postgresql *self = (Postgresql *)database;
  const bool is_worth_it = self->rows_written >= ROWS_WORTH_ANALYSING;
  self->rows_written = 0;
  return !is_worth_it || run_format(database, NULL, error, "ANALYZE %s", database->table);
}

static bool clear_table(Database *database, GError **error) {
  return run_format(database, NULL, error, "DELETE FROM %s", database->table);
}

static bool insert_rows(Database *database, const RowBatch *batch, GError **error) {
  ((Postgresql *)database)->rows_written += batch->rows.count;
  return postgresql_insert_rows(database, ((Postgresql *)database)->client, batch, error);
}

static bool delete_rows(Database *database, const RowBatch *batch, GError **error) {
  ((Postgresql *)database)->rows_written += batch->rows.count;
  return postgresql_delete_rows(database, batch, error);
}

static bool make_index(Database *database, const char *name, const char *table,
                       const char *definition, GError **error) {
  g_autofree char *is_present = g_strdup_printf("SELECT count(to_regclass('%s'))", name);
  const bool is_nested = database->in_transaction;
  uint64_t present;
  return database_ask_number(database, is_present, &present, error) &&
         (present || run_format(database, NULL, error,
                                "%s LOCK TABLE %s IN SHARE ROW EXCLUSIVE MODE; "
                                "SET LOCAL maintenance_work_mem = '256MB'; CREATE INDEX IF NOT "
                                "EXISTS %s ON %s %s; %s",
                                is_nested ? "" : "BEGIN READ WRITE;", table, name, table,
                                definition, is_nested ? "" : "COMMIT"));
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
  postgresql_client_free(((Postgresql *)database)->reader);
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
    .has_context = "t.Context <> 0",
    .has_no_context = "t.Context = 0",
    .order_as_written = "t.ctid",
    .count_tables_named = "SELECT count(to_regclass",
    .has_roles = true,
    .rows_per_insertion = 1 << 20,
    .append_string = postgresql_append_string,
    .append_match = append_match,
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
    .clear = clear_table,
    .insert = insert_rows,
    .remove = delete_rows,
    .make_indexes = make_indexes,
    .close = close_database};

#define KEY_COLUMN "ID numeric(20) NOT NULL PRIMARY KEY"

/* The advisory lock, whose number is arbitrary, keeps two programs from creating at once. */
static bool create_store(Postgresql *self, bool empties, GError **error) {
  Database *database = &self->database;
  g_autoptr(GString) name = g_string_new(NULL);
  postgresql_append_string(name, database->name);
  g_autofree char *emptying = g_strdup_printf("DELETE FROM %s; DROP TABLE IF EXISTS %s;",
                                              database->table, database->side_table);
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
      "%s COMMIT",
      database->table, self->key, name->str, empties ? emptying : "");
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
                                    .table = g_strdup_printf("Statements%" PRIu64, key),
                                    .side_table = g_strdup_printf("shex_store_%" PRIu64, key),
                                    .owner = getpid()},
                       .client = postgresql_client_new(model, settings, error),
                       .key = key};
  if (self->client && find_store(self, settings->mode, error))
    return &self->database;
  database_free(&self->database);
  return NULL;
}
