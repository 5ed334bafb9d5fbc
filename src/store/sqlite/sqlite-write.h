/* Writes rows to the tables of Redland's "sqlite" storage, exactly as its own module would. */
#ifndef SHEX_STORE_SQLITE_SQLITE_WRITE_H
#define SHEX_STORE_SQLITE_SQLITE_WRITE_H

#include "store/sqlite/sqlite-client.h"

/* The rows must fit the tables: an IRI as predicate and context, and no literal as subject. */
bool sqlite_insert_rows(SqliteClient *client, const RowBatch *batch, GError **error);
bool sqlite_delete_rows(SqliteClient *client, const RowBatch *batch, GError **error);

#endif
