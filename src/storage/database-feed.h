/* The rows of a database as a feed, a page at a time. */
#ifndef SHEX_STORAGE_DATABASE_FEED_H
#define SHEX_STORAGE_DATABASE_FEED_H

#include "remote/database.h"
#include "storage/feed.h"

/* The query for exactly the statements of a pattern. It points into `pattern`. */
RowQuery query_for_pattern(const StoredRow *pattern);

/* A failure after the first page ends the feed, and goes to the world's log. */
Feed *feed_from_database(librdf_world *world, Database *database, RowQuery query, GError **error);

#endif
