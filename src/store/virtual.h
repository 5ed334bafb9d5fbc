/* The triples "?node shex:conformsTo ?label", which a store answers for and does not hold. */
#ifndef SHEX_STORE_VIRTUAL_H
#define SHEX_STORE_VIRTUAL_H

#include "sparql/names.h"
#include "store/store.h"

/* Appends the matches of a virtual pattern, while the workspace is lent. Where each context is a
 * scope, a match is in the context that it holds in. Otherwise a context narrows the nodes that
 * a free subject ranges over, and not the triples that validation sees. */
bool virtual_find(Store *store, Quad pattern, QuadList *matches, GError **error);

#endif
