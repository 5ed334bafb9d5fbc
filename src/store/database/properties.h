/* The side table of format version 2, in which a store keeps what is not a triple: names with
 * texts. A store of version 1 has no such table. Plain Redland never looks at it. */
#ifndef SHEX_STORE_DATABASE_PROPERTIES_H
#define SHEX_STORE_DATABASE_PROPERTIES_H

#include "store/database/database.h"

/* Sets `stamp` to a digest that changes with the properties, or to NULL if there are none. Fails
 * for a store of a later format. */
bool database_read_stamp(Database *database, char **stamp, GError **error);

/* A new table from names to texts. Call it only if there is a stamp. */
GHashTable *database_read_properties(Database *database, GError **error);

/* Replaces the properties in the open transaction, with the format's version and a stamp, which it
 * also adds to `properties`. */
bool database_write_properties(Database *database, GHashTable *properties, GError **error);

#endif
