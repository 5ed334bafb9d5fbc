/* Between the rows of a database and quads, with nothing respelt. */
#ifndef SHEX_STORE_STORED_ROWS_H
#define SHEX_STORE_STORED_ROWS_H

#include "store/database/database.h"
#include "store/quads.h"

/* Adds the terms that are new. */
Quad quad_from_stored(Terms *terms, const StoredRow *row);

/* One part of a quad. It borrows from the dictionary. */
StoredNode stored_from_quad(const Terms *terms, Quad quad, QuadPart part);

#endif
