/* A connection to a PostgreSQL server, through a library that is loaded on demand. */
#ifndef SHEX_STORE_POSTGRESQL_POSTGRESQL_CLIENT_H
#define SHEX_STORE_POSTGRESQL_POSTGRESQL_CLIENT_H

#include "store/database/database-class.h"

typedef struct PostgresqlClient PostgresqlClient;

/* `name` is for messages. What the options leave out, libpq takes from its environment variables,
 * its service file and ~/.pgpass. Nothing can be written outside a transaction that is begun READ
 * WRITE. */
PostgresqlClient *postgresql_client_new(const char *name, const DatabaseSettings *settings,
                                        GError **error);
void postgresql_client_free(PostgresqlClient *client);

/* Runs one or more statements. `sink` may be NULL. */
bool postgresql_client_run(PostgresqlClient *client, const char *sql, ColumnsSink *sink,
                           GError **error);

/* Whether the last statement found that the connection is lost. */
bool postgresql_client_is_lost(const PostgresqlClient *client);
bool postgresql_client_reconnect(PostgresqlClient *client, GError **error);

#endif
