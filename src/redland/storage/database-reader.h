/* The rows of a database as librdf's statements, with nothing respelt. */
#ifndef SHEX_REDLAND_STORAGE_DATABASE_READER_H
#define SHEX_REDLAND_STORAGE_DATABASE_READER_H

#include "redland/storage/row-reader.h"
#include "store/database/database.h"

/* Reads the matches a page at a time. A failure after the first page ends the reader. */
RowReader *row_reader_from_database(librdf_world *world, Database *database, StatementRow pattern,
                                    GError **error);

/* False after a failure too. */
bool database_has_statement(Database *database, librdf_statement *statement, GError **error);

#endif
