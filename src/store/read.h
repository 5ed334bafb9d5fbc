/* Questions about what a store holds, with the writes of the open unit seen. */
#ifndef SHEX_STORE_READ_H
#define SHEX_STORE_READ_H

#include "store/store.h"

bool store_count(Store *store, uint64_t *count, GError **error);

/* Appends the quads that match, while the workspace is lent. */
bool store_find(Store *store, Quad pattern, QuadList *matches, GError **error);

/* The targets that are in violation now. */
shex_report *store_violations(Store *store, GError **error);

#endif
