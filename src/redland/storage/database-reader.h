/* The rows of a database as a reader, a page at a time. */
#ifndef SHEX_REDLAND_STORAGE_DATABASE_READER_H
#define SHEX_REDLAND_STORAGE_DATABASE_READER_H

#include "redland/storage/row-reader.h"
#include "store/database/database.h"

/* The query for exactly the statements of a pattern. It points into `pattern`. */
RowQuery query_for_pattern(const StoredRow *pattern);

/* A failure after the first page ends the reader, and goes to the world's log. */
RowReader *row_reader_from_database(librdf_world *world, Database *database, RowQuery query,
                                    GError **error);

#endif
