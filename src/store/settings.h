/* The options of a shex storage. */
#ifndef SHEX_STORE_SETTINGS_H
#define SHEX_STORE_SETTINGS_H

#include "store/database/database.h"
#include "store/kinds.h"

#include <redland-shex/map.h>
#include <redland-shex/schema.h>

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
  char *inner_options;       /* as librdf_new_storage takes them */
  DatabaseSettings database; /* whose options are all that were given, for every kind */
} StoreSettings;

/* `options` may be NULL. A `schema` and a `map` that are not NULL take the place of the options of
 * those names; the settings take the map, even on failure. */
StoreSettings *settings_new(librdf_hash *options, shex_schema *schema, shex_map *map,
                            GError **error);
StoreSettings *settings_ref(StoreSettings *settings);
void settings_unref(StoreSettings *settings);

/* The value of an option as it was given, or NULL. */
const char *settings_option(const StoreSettings *settings, const char *name);

/* Whether a value is one of librdf's words for yes, or for no. It may be NULL. */
bool means_yes(const char *value);
bool means_no(const char *value);

#endif
