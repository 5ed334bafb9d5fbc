/* The SQL that picks rows from the tables of Redland's "sqlite" storage. */
#ifndef SHEX_STORE_SQLITE_SQLITE_MATCH_H
#define SHEX_STORE_SQLITE_SQLITE_MATCH_H

#include "store/sqlite/sqlite-client.h"

/* As the members append_string and append_match of DatabaseClass. */
void sqlite_append_string(GString *sql, const char *text);
void sqlite_append_match(GString *sql, const RowQuery *query, Position position);

#endif
