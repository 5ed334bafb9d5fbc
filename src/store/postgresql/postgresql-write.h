/* Writes rows to the tables of Redland's "postgresql" storage, exactly as its own module would. */
#ifndef SHEX_STORE_POSTGRESQL_POSTGRESQL_WRITE_H
#define SHEX_STORE_POSTGRESQL_POSTGRESQL_WRITE_H

#include "store/postgresql/postgresql-client.h"

/* The keys that the storage gives to the name of a store and to a node. No node has the key 0. */
uint64_t postgresql_name_key(const char *name);
uint64_t postgresql_node_key(const StoredNode *node);

/* Fails if a node has the key of another, since it would be read back as that one. */
bool postgresql_insert_rows(Database *database, PostgresqlClient *client, const RowBatch *batch,
                            GError **error);
bool postgresql_delete_rows(Database *database, const RowBatch *batch, GError **error);

#endif
