/* The options of a shex storage that are its own. */
#ifndef SHEX_STORAGE_SETTINGS_H
#define SHEX_STORAGE_SETTINGS_H

#include <redland-shex/map.h>
#include <redland-shex/schema.h>

typedef struct {
  shex_schema *schema;
  shex_map *map; /* or NULL */
  bool enforces;
  bool has_contexts; /* for the built-in memory */
  uint64_t step_budget;
  char *inner_kind; /* NULL for the built-in memory */
  char *inner_options;
} Settings;

/* `options` may be NULL. */
Settings *settings_new(librdf_hash *options, GError **error);
Settings *settings_ref(Settings *settings);
void settings_unref(Settings *settings);

#endif
