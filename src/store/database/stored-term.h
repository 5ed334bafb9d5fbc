/* Between terms and the nodes of a database's tables. */
#ifndef SHEX_STORE_DATABASE_STORED_TERM_H
#define SHEX_STORE_DATABASE_STORED_TERM_H

#include "store/database/database.h"

/* The term, added if it is new; NULL for no node. */
const Term *terms_from_stored(Terms *terms, const StoredNode *node);

/* The node, which borrows from the term. A string has no datatype. `term` may be NULL. */
StoredNode stored_from_term(const Term *term);

#endif
