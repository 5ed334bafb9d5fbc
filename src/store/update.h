/* SPARQL Update on a store. */
#ifndef SHEX_STORE_UPDATE_H
#define SHEX_STORE_UPDATE_H

#include "sparql/update/operations.h"
#include "store/store.h"

/* The prefixes of `schema` serve where the text declares none. `base` may be NULL. */
Update *store_parse_update(const shex_schema *schema, const char *text, const char *base,
                           GError **error);

/* Runs it in the open unit, which the caller takes back after a failure. */
bool store_run_update(Store *store, const Update *update, GError **error);

#endif
