/* The indexes that a writer adds to the tables of Redland's "sqlite" storage. */
#ifndef SHEX_STORE_SQLITE_SQLITE_INDEXES_H
#define SHEX_STORE_SQLITE_SQLITE_INDEXES_H

#include "store/sqlite/sqlite-client.h"

/* Makes those that are missing, in the open transaction or else in one of its own. */
bool sqlite_make_indexes(Database *database, GError **error);

/* Drops those that a load can do without. */
bool sqlite_drop_row_indexes(Database *database, GError **error);

#endif
