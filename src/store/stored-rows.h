/* Between the rows of a database and quads or librdf's statements, with nothing respelt. */
#ifndef SHEX_STORE_STORED_ROWS_H
#define SHEX_STORE_STORED_ROWS_H

#include "redland/storage/codec.h"
#include "store/database/database.h"

/* Adds the terms that are new. */
Quad quad_from_stored(Terms *terms, const StoredRow *row);

/* One part of a quad. It borrows from the dictionary. */
StoredNode stored_from_quad(const Terms *terms, Quad quad, QuadPart part);

/* The caller gets a row of its own. */
StatementRow row_from_stored(raptor_world *world, const StoredRow *row);

/* It borrows from `row`, which may lack any part. */
StoredRow stored_from_row(StatementRow row);

#endif
