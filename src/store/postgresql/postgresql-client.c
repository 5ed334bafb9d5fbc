#include "store/postgresql/postgresql-client.h"

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

/* From libpq, whose interface has been the same since its version 5. */
typedef struct pg_conn PGconn;
typedef struct pg_result PGresult;
typedef void (*PQnoticeProcessor)(void *data, const char *message);
enum { CONNECTION_OK = 0, PGRES_COMMAND_OK = 1, PGRES_TUPLES_OK = 2, PGRES_COPY_IN = 4 };
enum { PGRES_SINGLE_TUPLE = 9, PG_DIAG_SQLSTATE = 'C', PQTRANS_IDLE = 0 };

#define SQLSTATE_LOCK_NOT_AVAILABLE "55P03"

enum { FIRST_VERSION_WITH_JIT = 110000, COPY_STEP = 1 << 16 };

struct PostgresqlClient {
  char *name;
  GHashTable *options;
  unsigned lock_timeout_ms;

  PGconn *connection;
  pid_t owner; /* the process that made it */
  unsigned generation;
  char *settings;      /* the statements that start each transaction */
  char *odd_encoding;  /* the database's, unless it holds UTF-8 as it is */
  char sqlstate[6];    /* of the last statement, or empty */
  bool has_given_rows; /* of the last statement */

  PGconn *(*connectdbParams)(const char *const *keys, const char *const *values, int expand);
  int (*status)(const PGconn *connection);
  int (*transactionStatus)(const PGconn *connection);
  const char *(*parameterStatus)(const PGconn *connection, const char *name);
  int (*serverVersion)(const PGconn *connection);
  int (*socket)(const PGconn *connection);
  PQnoticeProcessor (*setNoticeProcessor)(PGconn *connection, PQnoticeProcessor func, void *data);
  char *(*errorMessage)(const PGconn *connection);
  void (*finish)(PGconn *connection);
  int (*sendQuery)(PGconn *connection, const char *sql);
  int (*setSingleRowMode)(PGconn *connection);
  int (*putCopyData)(PGconn *connection, const char *bytes, int length);
  int (*putCopyEnd)(PGconn *connection, const char *failure);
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
  const Symbol symbols[] = {
      SYMBOL(connectdbParams),    SYMBOL(status),           SYMBOL(transactionStatus),
      SYMBOL(parameterStatus),    SYMBOL(serverVersion),    SYMBOL(socket),
      SYMBOL(setNoticeProcessor), SYMBOL(errorMessage),     SYMBOL(finish),
      SYMBOL(sendQuery),          SYMBOL(setSingleRowMode), SYMBOL(putCopyData),
      SYMBOL(putCopyEnd),         SYMBOL(getResult),        SYMBOL(resultStatus),
      SYMBOL(resultErrorField),   SYMBOL(ntuples),          SYMBOL(nfields),
      SYMBOL(getisnull),          SYMBOL(getvalue),         SYMBOL(clear)};
  return load_client("libpq.so.5", symbols, G_N_ELEMENTS(symbols), error);
}

static bool fail_as_told(const PostgresqlClient *client, GError **error) {
  const char *message = client->errorMessage(client->connection);
  return fail_in(error, SHEX_CODE_IO, client->name, "PostgreSQL: %.*s", (int)strcspn(message, "\n"),
                 message);
}

bool postgresql_client_failed_with(const PostgresqlClient *client, const char *sqlstate) {
  return strcmp(client->sqlstate, sqlstate) == 0;
}

static bool fail_on_result(PostgresqlClient *client, const PGresult *result, GError **error) {
  const char *sqlstate = client->resultErrorField(result, PG_DIAG_SQLSTATE);
  g_strlcpy(client->sqlstate, sqlstate ? sqlstate : "", sizeof client->sqlstate);
  if (!postgresql_client_failed_with(client, SQLSTATE_LOCK_NOT_AVAILABLE))
    return fail_as_told(client, error);
  return fail_in(error, SHEX_CODE_STORE_LOCKED, client->name,
                 "another program has kept the store locked for %g s",
                 client->lock_timeout_ms / 1000.0);
}

/* librdf's module puts UTF-8 into any database unconverted, and other clients convert. So in a
 * database of another encoding there is no telling what a text beyond ASCII stands for. */
static bool check_text(const PostgresqlClient *client, const char *text, GError **error) {
  return !client->odd_encoding || !text || g_str_is_ascii(text) ||
         fail_in(error, SHEX_CODE_UNSUPPORTED, client->name,
                 "the database has the encoding %s, in which a store can hold only ASCII text; use "
                 "a database whose encoding is UTF8",
                 client->odd_encoding);
}

static bool read_result(PostgresqlClient *client, const PGresult *result, ColumnsSink *sink,
                        GError **error) {
  const int status = client->resultStatus(result);
  if (status != PGRES_SINGLE_TUPLE && status != PGRES_TUPLES_OK && status != PGRES_COMMAND_OK)
    return fail_on_result(client, result, error);
  const char *columns[MOST_COLUMNS] = {0};
  for (int row = 0; sink && row < client->ntuples(result); row++) {
    for (int column = MIN(client->nfields(result), MOST_COLUMNS); column-- > 0;) {
      columns[column] =
          client->getisnull(result, row, column) ? NULL : client->getvalue(result, row, column);
      if (!check_text(client, columns[column], error))
        return false;
    }
    client->has_given_rows = true;
    if (!sink->take(sink, columns, error))
      return false;
  }
  return true;
}

/* A failure to send shows in the result that follows. */
static void send_data(const PostgresqlClient *client, const GString *data) {
  for (size_t at = 0; data && at < data->len; at += COPY_STEP)
    client->putCopyData(client->connection, data->str + at, (int)MIN(data->len - at, COPY_STEP));
  client->putCopyEnd(client->connection, NULL);
}

/* The statements of one query are one transaction, which a BEGIN among them keeps open. */
static bool run(PostgresqlClient *client, const char *sql, const GString *data, ColumnsSink *sink,
                GError **error) {
  client->sqlstate[0] = '\0';
  client->has_given_rows = false;
  if (!check_text(client, sql, error) || !check_text(client, data ? data->str : NULL, error))
    return false;
  g_autofree char *with_settings = client->transactionStatus(client->connection) == PQTRANS_IDLE
                                       ? g_strconcat(client->settings, sql, NULL)
                                       : NULL;
  if (!client->sendQuery(client->connection, with_settings ? with_settings : sql))
    return fail_as_told(client, error);
  client->setSingleRowMode(client->connection);
  bool ok = true;
  for (PGresult *result; (result = client->getResult(client->connection)); client->clear(result))
    if (client->resultStatus(result) == PGRES_COPY_IN)
      send_data(client, data);
    else
      ok = ok && read_result(client, result, sink, error);
  return ok;
}

bool postgresql_client_run(PostgresqlClient *client, const char *sql, ColumnsSink *sink,
                           GError **error) {
  return run(client, sql, NULL, sink, error);
}

bool postgresql_client_copy(PostgresqlClient *client, const char *sql, const GString *data,
                            GError **error) {
  return run(client, sql, data, NULL, error);
}

static bool is_lost(const PostgresqlClient *client) {
  return client->status(client->connection) != CONNECTION_OK;
}

/* libpq says goodbye on the socket, which after a fork would end the parent's session. */
static void disconnect(PostgresqlClient *client) {
  if (!client->connection)
    return;
  const int nowhere = client->owner == getpid() ? -1 : open("/dev/null", O_RDWR | O_CLOEXEC);
  const bool is_cut_off = nowhere >= 0 && dup2(nowhere, client->socket(client->connection)) >= 0;
  if (nowhere >= 0)
    close(nowhere);
  if (is_cut_off || client->owner == getpid())
    client->finish(client->connection);
  client->connection = NULL;
  g_clear_pointer(&client->settings, g_free);
  g_clear_pointer(&client->odd_encoding, g_free);
}

/* The queries are many and small. Ordering their dozen joins, compiling them or starting workers
 * for them would take the server longer than running them. With its usual cost of a page, it would
 * read all the nodes of a middling store for each. A timeout of 0 would be none at all. */
static char *transaction_settings(const PostgresqlClient *client) {
  return g_strdup_printf(
      "SET LOCAL transaction_read_only = on; SET LOCAL lock_timeout = %u; "
      "SET LOCAL join_collapse_limit = 1; SET LOCAL random_page_cost = 1.1; %s",
      MAX(client->lock_timeout_ms, 1),
      client->serverVersion(client->connection) >= FIRST_VERSION_WITH_JIT
          ? "SET LOCAL jit = off; SET LOCAL max_parallel_workers_per_gather = 0; "
          : "");
}

static void ignore_notice(void *data G_GNUC_UNUSED, const char *message G_GNUC_UNUSED) {
}

static bool log_in(PostgresqlClient *client, GError **error) {
  static const char *const KEYS[] = {"host",
                                     "port",
                                     "dbname",
                                     "user",
                                     "password",
                                     "fallback_application_name",
                                     "connect_timeout",
                                     "client_encoding",
                                     NULL};
  GHashTable *options = client->options;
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
                                "UTF8",
                                NULL};
  disconnect(client);
  client->connection = client->connectdbParams(KEYS, values, false);
  client->owner = getpid();
  client->generation++;
  if (is_lost(client))
    return fail_as_told(client, error);
  client->setNoticeProcessor(client->connection, ignore_notice, NULL);
  client->settings = transaction_settings(client);
  const char *encoding = client->parameterStatus(client->connection, "server_encoding");
  if (encoding && strcmp(encoding, "UTF8") != 0 && strcmp(encoding, "SQL_ASCII") != 0)
    client->odd_encoding = g_strdup(encoding);
  return true;
}

bool postgresql_client_run_reconnecting(PostgresqlClient *client, const char *sql,
                                        ColumnsSink *sink, GError **error) {
  g_autoptr(GError) failure = NULL;
  if (run(client, sql, NULL, sink, &failure))
    return true;
  if (is_lost(client) && !client->has_given_rows)
    return log_in(client, error) && run(client, sql, NULL, sink, error);
  g_propagate_error(error, g_steal_pointer(&failure));
  return false;
}

unsigned postgresql_client_generation(const PostgresqlClient *client) {
  return client->generation;
}

PostgresqlClient *postgresql_client_new(const char *name, const DatabaseSettings *settings,
                                        GError **error) {
  PostgresqlClient *client = g_new(PostgresqlClient, 1);
  *client = (PostgresqlClient){.name = g_strdup(name),
                               .options = g_hash_table_ref(settings->options),
                               .lock_timeout_ms = settings->lock_timeout_ms};
  if (!load_libpq(client, error) || !log_in(client, error))
    g_clear_pointer(&client, postgresql_client_free);
  return client;
}

PostgresqlClient *postgresql_client_new_like(const PostgresqlClient *other, GError **error) {
  const DatabaseSettings settings = {.lock_timeout_ms = other->lock_timeout_ms,
                                     .options = other->options};
  return postgresql_client_new(other->name, &settings, error);
}

void postgresql_client_free(PostgresqlClient *client) {
  if (!client)
    return;
  disconnect(client);
  g_hash_table_unref(client->options);
  g_free(client->name);
  g_free(client);
}

void postgresql_append_string(GString *sql, const char *text) {
  g_string_append(sql, "E'");
  for (size_t plain; text[plain = strcspn(text, "'\\")]; text += plain + 1)
    g_string_append_c(g_string_append_len(sql, text, (gssize)plain + 1), text[plain]);
  g_string_append_c(g_string_append(sql, text), '\'');
}
