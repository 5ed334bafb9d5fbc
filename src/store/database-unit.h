/* Writes a unit of work to a database, in batches. */
#ifndef SHEX_STORE_DATABASE_UNIT_H
#define SHEX_STORE_DATABASE_UNIT_H

#include "store/contents.h"

/* Writes the net effect of the open unit in the open transaction, and reports its progress. */
bool database_write_unit(Database *database, Contents *contents, GError **error);

#endif
