/* The tables of Redland's "postgresql" storage. */
#include "remote/sql.h"

#include <inttypes.h>
#include <string.h>

/* From libpq, whose interface has been the same since its version 5. */
typedef struct pg_conn PGconn;
typedef struct pg_result PGresult;
enum { CONNECTION_OK = 0, PGRES_COMMAND_OK = 1, PGRES_TUPLES_OK = 2, PGRES_SINGLE_TUPLE = 9 };

typedef struct {
  Database database;
  PGconn *connection;
  PGconn *(*connectdbParams)(const char *const *keys, const char *const *values, int expand);
  int (*status)(const PGconn *connection);
  char *(*errorMessage)(const PGconn *connection);
  void (*finish)(PGconn *connection);
  int (*sendQuery)(PGconn *connection, const char *sql);
  int (*setSingleRowMode)(PGconn *connection);
  PGresult *(*getResult)(PGconn *connection);
  int (*resultStatus)(const PGresult *result);
  int (*ntuples)(const PGresult *result);
  int (*nfields)(const PGresult *result);
  int (*getisnull)(const PGresult *result, int row, int column);
  char *(*getvalue)(const PGresult *result, int row, int column);
  void (*clear)(PGresult *result);
} Postgresql;

/* The first eight bytes of an MD5 digest, least significant first. */
uint64_t postgresql_key(const char *prefix, const char *text) {
  g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_MD5);
  g_checksum_update(checksum, (const guchar *)prefix, -1);
  g_checksum_update(checksum, (const guchar *)text, -1);
  uint64_t digest[2];
  gsize size = sizeof digest;
  g_checksum_get_digest(checksum, (guint8 *)digest, &size);
  return GUINT64_FROM_LE(digest[0]);
}

static uint64_t compute_key(const Term *node) {
  return postgresql_key(node->kind == TERM_IRI ? "R" : "B", node->text);
}

static bool fail_as_told(const Postgresql *self, GError **error) {
  const char *message = self->errorMessage(self->connection);
  return fail(error, SHEX_ERROR_IO, "%s: PostgreSQL: %.*s", self->database.name,
              (int)strcspn(message, "\n"), message);
}

static bool read_result(const Postgresql *self, const PGresult *result, RowFunc func, void *data,
                        GError **error) {
  const int status = self->resultStatus(result);
  if (status != PGRES_SINGLE_TUPLE && status != PGRES_TUPLES_OK && status != PGRES_COMMAND_OK)
    return fail_as_told(self, error);
  const char *columns[MOST_COLUMNS] = {0};
  for (int row = 0; func && row < self->ntuples(result); row++) {
    for (int column = MIN(self->nfields(result), MOST_COLUMNS); column-- > 0;)
      columns[column] =
          self->getisnull(result, row, column) ? NULL : self->getvalue(result, row, column);
    if (!func(columns, data, error))
      return false;
  }
  return true;
}

static bool postgresql_query(Database *database, const char *sql, RowFunc func, void *data,
                             GError **error) {
  const Postgresql *self = (const Postgresql *)database;
  if (!self->sendQuery(self->connection, sql))
    return fail_as_told(self, error);
  self->setSingleRowMode(self->connection);
  bool ok = true;
  for (PGresult *result; (result = self->getResult(self->connection)); self->clear(result))
    ok = ok && read_result(self, result, func, data, error);
  return ok;
}

static void postgresql_close(Database *database) {
  const Postgresql *self = (const Postgresql *)database;
  if (self->connection)
    self->finish(self->connection);
}

static const DatabaseClass POSTGRESQL = {
    .columns = {"sr.URI, sb.Name, NULL, NULL, NULL, NULL", "pr.URI, NULL, NULL, NULL, NULL, NULL",
                "ou.URI, ob.Name, NULL, ol.Value, ol.Language, ol.Datatype"},
    .joins =
        {"LEFT JOIN Resources sr ON sr.ID = t.Subject LEFT JOIN Bnodes sb ON sb.ID = t.Subject",
         "LEFT JOIN Resources pr ON pr.ID = t.Predicate",
         ("LEFT JOIN Resources ou ON ou.ID = t.Object LEFT JOIN Bnodes ob ON ob.ID = t.Object "
          "LEFT JOIN Literals ol ON ol.ID = t.Object")},
    .keys = {{"t.Subject", "t.Subject"}, {"t.Predicate"}, {"t.Object", "t.Object", "t.Object"}},
    .look_ups = {[TERM_LITERAL] = "SELECT ID FROM Literals WHERE Value"},
    .compute_key = compute_key,
    .query = postgresql_query,
    .close = postgresql_close};

static bool load_libpq(Postgresql *self, GError **error) {
#define SYMBOL(name)                                                                               \
  { "PQ" #name, &self->name }
  const Symbol symbols[] = {SYMBOL(connectdbParams),
                            SYMBOL(status),
                            SYMBOL(errorMessage),
                            SYMBOL(finish),
                            SYMBOL(sendQuery),
                            SYMBOL(setSingleRowMode),
                            SYMBOL(getResult),
                            SYMBOL(resultStatus),
                            SYMBOL(ntuples),
                            SYMBOL(nfields),
                            SYMBOL(getisnull),
                            SYMBOL(getvalue),
                            SYMBOL(clear)};
  return load_client("libpq.so.5", symbols, G_N_ELEMENTS(symbols), error);
}

/* What the options leave out, libpq takes from its environment variables and ~/.pgpass. */
static bool log_in(Postgresql *self, GHashTable *options, GError **error) {
  static const char *const KEYS[] = {
      "host", "port", "dbname", "user", "password", "fallback_application_name", "connect_timeout",
      NULL};
  const char *host = g_hash_table_lookup(options, "host");
  const char *database = g_hash_table_lookup(options, "database");
  const char *const values[] = {host || g_getenv("PGHOST") ? host : "localhost",
                                g_hash_table_lookup(options, "port"),
                                database ? database : g_hash_table_lookup(options, "dbname"),
                                g_hash_table_lookup(options, "user"),
                                g_hash_table_lookup(options, "password"),
                                PACKAGE,
                                g_getenv("PGCONNECT_TIMEOUT") ? NULL : "30",
                                NULL};
  self->connection = self->connectdbParams(KEYS, values, false);
  return self->status(self->connection) == CONNECTION_OK || fail_as_told(self, error);
}

static bool note_model(const char *const *columns G_GNUC_UNUSED, void *found,
                       GError **error G_GNUC_UNUSED) {
  *(bool *)found = true;
  return true;
}

static bool find_model(Database *database, uint64_t key, GError **error) {
  g_autofree char *sql = g_strdup_printf(
      "SET default_transaction_read_only = on; SET standard_conforming_strings = on; "
      "SET client_min_messages = error; SELECT 1 FROM Models WHERE ID = %" PRIu64,
      key);
  bool found = false;
  return postgresql_query(database, sql, note_model, &found, error) &&
         (found ||
          fail(error, SHEX_ERROR_IO, "%s: the database has no store of this name", database->name));
}

Database *postgresql_open(const char *model, GHashTable *options, GError **error) {
  const uint64_t key = postgresql_key("", model);
  Postgresql *self = g_new(Postgresql, 1);
  *self = (Postgresql){
      .database = {&POSTGRESQL, g_strdup(model), g_strdup_printf("Statements%" PRIu64, key)}};
  g_autoptr(Database) database = &self->database;
  const bool ok =
      load_libpq(self, error) && log_in(self, options, error) && find_model(database, key, error);
  return ok ? g_steal_pointer(&database) : NULL;
}
