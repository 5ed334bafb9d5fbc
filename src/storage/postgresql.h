/* Statements in the tables of Redland's "postgresql" storage, past its librdf module.
 *
 * That module ends a stream at the first empty literal. It also inserts a node without asking
 * whether the table has it, which aborts a transaction that names any node twice. */
#ifndef SHEX_STORAGE_POSTGRESQL_H
#define SHEX_STORAGE_POSTGRESQL_H

#include "remote/sql.h"
#include "storage/inner.h"

/* Connects to the database that the module does with the same options. */
Database *postgresql_open_beside_module(const char *name, const char *options, GError **error);

/* Appends the statements that match. Either member of `pattern` may be NULL. */
bool postgresql_find(Database *database, librdf_world *world, Codec *codec, Row pattern,
                     QuadList *matches, GError **error);

/* Makes all of the writes or none. As in librdf, a removal without a context is from all. */
bool postgresql_write(Database *database, Codec *codec, const Changes *writes, GError **error);

#endif
