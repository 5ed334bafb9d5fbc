/* The options of a Redland storage. */
#ifndef SHEX_STORE_STORAGE_OPTIONS_H
#define SHEX_STORE_STORAGE_OPTIONS_H

#include "core/base/error.h"

/* Reads name='value' pairs into a table that owns both. `text` may be NULL. librdf's own reader
 * needs a world, and drops what it cannot read. */
GHashTable *storage_options_read(const char *text, GError **error);

#endif
