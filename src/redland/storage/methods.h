/* librdf's storage interface on a Store. Its functions return 0 for success, and log failures. */
#ifndef SHEX_REDLAND_STORAGE_METHODS_H
#define SHEX_REDLAND_STORAGE_METHODS_H

#include "redland/query/hook.h"
#include "redland/storage/inner-librdf.h"
#include "redland/storage/streams.h"
#include "store/store.h"

#include <rdf_storage_module.h>

/* A store as librdf sees it. */
typedef struct {
  StoreClient client;
  librdf_world *world;
  Store *store;
  Codec *codec;         /* for the workspace's dictionary; NULL until needed */
  librdf_node *emptied; /* the context that the last write removed, or NULL */
  Streams streams;
  QueryHook *hook;
} StorageInstance;

static inline StorageInstance *instance_of(librdf_storage *storage) {
  return librdf_storage_get_instance(storage);
}

/* It lasts for a call or a loan of the store. */
Codec *instance_codec(StorageInstance *self);

/* The storage that holds the triples. NULL for the built-in memory, and over a database. */
librdf_storage *instance_inner_storage(const StorageInstance *self);

/* Logs the store's warnings and then the error, which it takes and which may be NULL. Returns
 * librdf's status for that. A host's log handler may not return, so this ends a method. During
 * a query, which holds a lock, the messages wait for its end. */
int log_outcome(const StorageInstance *self, GError *error);

/* `statement` may be NULL or partial. */
bool is_virtual(const librdf_statement *statement);

void define_read_methods(librdf_storage_factory *factory);
void define_write_methods(librdf_storage_factory *factory);

#endif
