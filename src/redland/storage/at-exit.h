/* Writes that have gathered under unit='sync' must not be lost in silence, though a host may never
 * close its model, and cannot be told of a refusal when it does. This is the one place where the
 * library prints, and keeps state for the whole process. */
#ifndef SHEX_REDLAND_STORAGE_AT_EXIT_H
#define SHEX_REDLAND_STORAGE_AT_EXIT_H

#include "store/store.h"

/* From the first until the second, the store is synced if this process calls exit. */
void sync_at_exit(Store *store);
void cancel_sync_at_exit(Store *store);

/* Says on standard error that the writes since the last sync were not stored. */
void print_loss(const Store *store, const GError *error);

#endif
