/* Between the rows of a database and quads, with nothing respelt. */
#ifndef SHEX_STORE_STORED_ROWS_H
#define SHEX_STORE_STORED_ROWS_H

#include "store/database/database.h"
#include "store/quads.h"

/* Adds the terms that are new. */
Quad quad_from_stored(Terms *terms, const StoredRow *row);

/* One part of a quad. It borrows from the dictionary. */
StoredNode stored_from_quad(const Terms *terms, Quad quad, QuadPart part);

/* The query for the whole rows that match a pattern, in any spelling. It points into `nodes`. A
 * literal also finds the others that have its text. */
RowQuery query_for_quad(const Terms *terms, Quad pattern, StoredNode nodes[QUAD_PARTS]);

/* Appends the contexts that have rows, and adds them to `terms`. */
bool database_list_contexts(Database *database, Terms *terms, TermIds *contexts, GError **error);

#endif
