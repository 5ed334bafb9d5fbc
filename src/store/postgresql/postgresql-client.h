/* A connection to a PostgreSQL server, through a library that is loaded on demand.
 *
 * It leaves nothing in the session that outlasts a transaction, since a pooler such as PgBouncer
 * gives the session to its next client. */
#ifndef SHEX_STORE_POSTGRESQL_POSTGRESQL_CLIENT_H
#define SHEX_STORE_POSTGRESQL_POSTGRESQL_CLIENT_H

#include "store/database/database-class.h"

typedef struct PostgresqlClient PostgresqlClient;

/* `name` is for messages. What the options leave out, libpq takes from its environment variables,
 * its service file and ~/.pgpass. Nothing can be written outside a transaction that is begun READ
 * WRITE. */
PostgresqlClient *postgresql_client_new(const char *name, const DatabaseSettings *settings,
                                        GError **error);

/* Another connection to the same server, as the same user. */
PostgresqlClient *postgresql_client_new_like(const PostgresqlClient *other, GError **error);

/* In a child process, this leaves the parent's session as it is. */
void postgresql_client_free(PostgresqlClient *client);

/* Runs one or more statements. `sink` may be NULL. */
bool postgresql_client_run(PostgresqlClient *client, const char *sql, ColumnsSink *sink,
                           GError **error);

/* The same outside a transaction, where a lost connection loses nothing and is made again. */
bool postgresql_client_run_reconnecting(PostgresqlClient *client, const char *sql,
                                        ColumnsSink *sink, GError **error);

/* Runs statements of which the last is COPY FROM STDIN, and gives that `data`. */
bool postgresql_client_copy(PostgresqlClient *client, const char *sql, const GString *data,
                            GError **error);

/* A number that changes whenever the connection is made again. */
unsigned postgresql_client_generation(const PostgresqlClient *client);

#define SQLSTATE_UNIQUE_VIOLATION "23505"
#define SQLSTATE_NO_PRIVILEGE "42501"

/* Whether the last statement failed in this way. */
bool postgresql_client_failed_with(const PostgresqlClient *client, const char *sqlstate);

/* Appends a string constant that means the same whatever standard_conforming_strings is. */
void postgresql_append_string(GString *sql, const char *text);

#endif
