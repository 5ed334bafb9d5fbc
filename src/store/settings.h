/* The options of a shex storage. */
#ifndef SHEX_STORE_SETTINGS_H
#define SHEX_STORE_SETTINGS_H

#include "store/database/database.h"
#include "store/kinds.h"
#include "store/rules.h"

/* The names of the options that are the shex storage's own, up to a NULL. */
extern const char *const OWN_OPTIONS[];

/* The option `unit`: what becomes of the calls that write outside a transaction. */
typedef enum {
  GATHER_NOTHING,     /* each is a unit */
  GATHER_UNTIL_SYNC,  /* they gather until a sync, a transaction or the close */
  GATHER_UNTIL_STREAM /* the same, but a stream of statements is committed at once */
} Gathering;

typedef struct {
  Rules *given; /* what the program has brought */
  bool enforces;
  bool is_strict;
  bool is_dry_run;
  Gathering gathering;
  bool has_contexts; /* for the built-in memory */
  bool accepts_unsafe;
  uint64_t step_budget;
  uint64_t cache_size; /* in statements, over a database */
  uint64_t unit_size;  /* the most writes that a unit over a database keeps in memory */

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

/* The error for a store that has no schema of its own, and was given none. `name` may be NULL. */
bool refuse_without_schema(const char *name, GError **error);

/* The value of an option as it was given, or NULL. */
const char *settings_option(const StoreSettings *settings, const char *name);

/* Whether a value is one of librdf's words for yes, or for no. It may be NULL. */
bool means_yes(const char *value);
bool means_no(const char *value);

#endif
