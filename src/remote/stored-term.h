/* Between terms and the nodes of a database's tables. */
#ifndef SHEX_REMOTE_STORED_TERM_H
#define SHEX_REMOTE_STORED_TERM_H

#include "remote/database.h"

/* The term, added if it is new; NULL for no node. */
const Term *terms_from_stored(Terms *terms, const StoredNode *node);

/* The node, which borrows from the term. A string has no datatype. `term` may be NULL. */
StoredNode stored_from_term(const Term *term);

#endif
