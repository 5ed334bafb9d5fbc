/* The options of a shex storage. */
#ifndef SHEX_STORE_SETTINGS_H
#define SHEX_STORE_SETTINGS_H

#include "store/database/database.h"
#include "store/kinds.h"

#include <redland-shex/map.h>
#include <redland-shex/schema.h>

/* The names of the options that are the shex storage's own, up to a NULL. */
extern const char *const OWN_OPTIONS[];

typedef struct {
  shex_schema *schema;
  shex_map *map; /* or NULL */
  bool enforces;
  bool by_context;   /* each context is validated on its own */
  bool has_contexts; /* for the built-in memory */
  bool accepts_unsafe;
  uint64_t step_budget;
  uint64_t cache_size; /* in statements, over a database */

  const StorageKind *kind;
  char *inner_name;          /* of that kind; NULL for the built-in memory */
  DatabaseSettings database; /* its options are all that were given, whatever the kind */
} StoreSettings;

/* A `schema` and a `map` that are not NULL take the place of the options of those names. The
 * settings take `options` and `map`, even on failure. */
StoreSettings *settings_new(GHashTable *options, shex_schema *schema, shex_map *map,
                            GError **error);
StoreSettings *settings_ref(StoreSettings *settings);
void settings_unref(StoreSettings *settings);

/* The value of an option as it was given, or NULL. */
const char *settings_option(const StoreSettings *settings, const char *name);

/* Whether a value is one of librdf's words for yes, or for no. It may be NULL. */
bool means_yes(const char *value);
bool means_no(const char *value);

#endif
