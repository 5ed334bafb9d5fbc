#include "redland/storage/at-exit.h"

#include <stdio.h>
#include <stdlib.h>

static struct {
  GMutex lock;
  GHashTable *stores;
} watched;

void print_loss(const Store *store, const GError *error) {
  g_autofree char *line =
      g_strdup_printf("shex: %s: the writes since the last sync were NOT STORED: %s",
                      store->inner ? store->inner->name : "memory", error->message);
  g_autofree char *printable = shex_printable(line);
  fprintf(stderr, "%s\n", printable);
}

/* A store that is in the middle of a call, as when a log handler exits, is left alone. */
static void sync_one(Store *store) {
  if (!store->inner || !store_owns_gathered_writes(store))
    return;
  g_autoptr(GError) error = NULL;
  if (store->loans || store->calls)
    fail(&error, SHEX_CODE_CANCELLED, "the program has ended in the middle of a call");
  else
    store_save(store, &error);
  if (error)
    print_loss(store, error);
}

static void sync_all(void) {
  g_mutex_lock(&watched.lock);
  GHashTableIter each;
  g_hash_table_iter_init(&each, watched.stores);
  for (gpointer store = NULL; g_hash_table_iter_next(&each, &store, NULL);)
    sync_one(store);
  g_mutex_unlock(&watched.lock);
}

void sync_at_exit(Store *store) {
  g_mutex_lock(&watched.lock);
  if (!watched.stores) {
    watched.stores = g_hash_table_new(NULL, NULL);
    atexit(sync_all);
  }
  g_hash_table_add(watched.stores, store);
  g_mutex_unlock(&watched.lock);
}

void cancel_sync_at_exit(Store *store) {
  g_mutex_lock(&watched.lock);
  if (watched.stores)
    g_hash_table_remove(watched.stores, store);
  g_mutex_unlock(&watched.lock);
}
