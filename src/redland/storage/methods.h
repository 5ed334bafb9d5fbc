/* librdf's storage interface on a Store. Its functions return 0 for success, and log failures. */
#ifndef SHEX_REDLAND_STORAGE_METHODS_H
#define SHEX_REDLAND_STORAGE_METHODS_H

#include "store/store.h"

#include <rdf_storage_module.h>

static inline Store *store_of(librdf_storage *storage) {
  return librdf_storage_get_instance(storage);
}

/* NULL for the built-in memory, and over a database. */
static inline librdf_storage *inner_librdf_storage(const Store *store) {
  return store->inner ? store->inner->storage : NULL;
}

/* Logs the error, if there is one, and returns librdf's status for it. */
int log_status(librdf_world *world, const GError *error);

void define_read_methods(librdf_storage_factory *factory);
void define_write_methods(librdf_storage_factory *factory);

#endif
