#include "store/postgresql/postgresql-client.h"

#include <string.h>

/* From libpq, whose interface has been the same since its version 5. */
typedef struct pg_conn PGconn;
typedef struct pg_result PGresult;
enum { CONNECTION_OK = 0, PGRES_COMMAND_OK = 1, PGRES_TUPLES_OK = 2, PGRES_SINGLE_TUPLE = 9 };
enum { PG_DIAG_SQLSTATE = 'C' };

#define LOCK_NOT_AVAILABLE "55P03"

struct PostgresqlClient {
  char *name;
  PGconn *connection;
  unsigned lock_timeout_ms;

  PGconn *(*connectdbParams)(const char *const *keys, const char *const *values, int expand);
  int (*status)(const PGconn *connection);
  char *(*errorMessage)(const PGconn *connection);
  void (*reset)(PGconn *connection);
  void (*finish)(PGconn *connection);
  int (*sendQuery)(PGconn *connection, const char *sql);
  int (*setSingleRowMode)(PGconn *connection);
  PGresult *(*getResult)(PGconn *connection);
  int (*resultStatus)(const PGresult *result);
  char *(*resultErrorField)(const PGresult *result, int field);
  int (*ntuples)(const PGresult *result);
  int (*nfields)(const PGresult *result);
  int (*getisnull)(const PGresult *result, int row, int column);
  char *(*getvalue)(const PGresult *result, int row, int column);
  void (*clear)(PGresult *result);
};

static bool load_libpq(PostgresqlClient *client, GError **error) {
#define SYMBOL(name)                                                                               \
  { "PQ" #name, &client->name }
  const Symbol symbols[] = {SYMBOL(connectdbParams),
                            SYMBOL(status),
                            SYMBOL(errorMessage),
                            SYMBOL(reset),
                            SYMBOL(finish),
                            SYMBOL(sendQuery),
                            SYMBOL(setSingleRowMode),
                            SYMBOL(getResult),
                            SYMBOL(resultStatus),
                            SYMBOL(resultErrorField),
                            SYMBOL(ntuples),
                            SYMBOL(nfields),
                            SYMBOL(getisnull),
                            SYMBOL(getvalue),
                            SYMBOL(clear)};
  return load_client("libpq.so.5", symbols, G_N_ELEMENTS(symbols), error);
}

static bool fail_as_told(const PostgresqlClient *client, GError **error) {
  const char *message = client->errorMessage(client->connection);
  return fail_in(error, SHEX_CODE_IO, client->name, "PostgreSQL: %.*s", (int)strcspn(message, "\n"),
                 message);
}

static bool fail_on_result(const PostgresqlClient *client, const PGresult *result, GError **error) {
  if (g_strcmp0(client->resultErrorField(result, PG_DIAG_SQLSTATE), LOCK_NOT_AVAILABLE) != 0)
    return fail_as_told(client, error);
  return fail_in(error, SHEX_CODE_STORE_LOCKED, client->name,
                 "another program has kept the store locked for %g s",
                 client->lock_timeout_ms / 1000.0);
}

static bool read_result(const PostgresqlClient *client, const PGresult *result, ColumnsSink *sink,
                        GError **error) {
  const int status = client->resultStatus(result);
  if (status != PGRES_SINGLE_TUPLE && status != PGRES_TUPLES_OK && status != PGRES_COMMAND_OK)
    return fail_on_result(client, result, error);
  const char *columns[MOST_COLUMNS] = {0};
  for (int row = 0; sink && row < client->ntuples(result); row++) {
    for (int column = MIN(client->nfields(result), MOST_COLUMNS); column-- > 0;)
      columns[column] =
          client->getisnull(result, row, column) ? NULL : client->getvalue(result, row, column);
    if (!sink->take(sink, columns, error))
      return false;
  }
  return true;
}

bool postgresql_client_run(PostgresqlClient *client, const char *sql, ColumnsSink *sink,
                           GError **error) {
  if (!client->sendQuery(client->connection, sql))
    return fail_as_told(client, error);
  client->setSingleRowMode(client->connection);
  bool ok = true;
  for (PGresult *result; (result = client->getResult(client->connection)); client->clear(result))
    ok = ok && read_result(client, result, sink, error);
  return ok;
}

bool postgresql_client_is_lost(const PostgresqlClient *client) {
  return client->status(client->connection) != CONNECTION_OK;
}

/* The queries are many and small. Ordering their dozen joins, compiling them or starting workers
 * for them would take the server longer than running them. With its usual cost of a page, it would
 * read all the nodes of a middling store for each. A timeout of 0 would be none at all. */
static bool start_session(PostgresqlClient *client, GError **error) {
  g_autofree char *sql = g_strdup_printf(
      "SET default_transaction_read_only = on; SET standard_conforming_strings = on; "
      "SET client_min_messages = error; SET lock_timeout = %u; SET join_collapse_limit = 1; "
      "SET random_page_cost = 1.1; "
      "SELECT set_config('jit', 'off', false), "
      "set_config('max_parallel_workers_per_gather', '0', false) "
      "WHERE current_setting('server_version_num')::int >= 110000",
      MAX(client->lock_timeout_ms, 1));
  return postgresql_client_is_lost(client) ? fail_as_told(client, error)
                                           : postgresql_client_run(client, sql, NULL, error);
}

bool postgresql_client_reconnect(PostgresqlClient *client, GError **error) {
  client->reset(client->connection);
  return start_session(client, error);
}

static bool log_in(PostgresqlClient *client, GHashTable *options, GError **error) {
  static const char *const KEYS[] = {
      "host", "port", "dbname", "user", "password", "fallback_application_name", "connect_timeout",
      NULL};
  const char *host = g_hash_table_lookup(options, "host");
  const char *database = g_hash_table_lookup(options, "database");
  const bool has_host =
      host || g_getenv("PGHOST") || g_getenv("PGHOSTADDR") || g_getenv("PGSERVICE");
  const char *const values[] = {has_host ? host : "localhost",
                                g_hash_table_lookup(options, "port"),
                                database ? database : g_hash_table_lookup(options, "dbname"),
                                g_hash_table_lookup(options, "user"),
                                g_hash_table_lookup(options, "password"),
                                PACKAGE,
                                g_getenv("PGCONNECT_TIMEOUT") ? NULL : "30",
                                NULL};
  client->connection = client->connectdbParams(KEYS, values, false);
  return start_session(client, error);
}

PostgresqlClient *postgresql_client_new(const char *name, const DatabaseSettings *settings,
                                        GError **error) {
  PostgresqlClient *client = g_new(PostgresqlClient, 1);
  *client =
      (PostgresqlClient){.name = g_strdup(name), .lock_timeout_ms = settings->lock_timeout_ms};
  if (!load_libpq(client, error) || !log_in(client, settings->options, error))
    g_clear_pointer(&client, postgresql_client_free);
  return client;
}

void postgresql_client_free(PostgresqlClient *client) {
  if (!client)
    return;
  if (client->connection)
    client->finish(client->connection);
  g_free(client->name);
  g_free(client);
}
