/* What a store is kept valid by. */
#ifndef SHEX_STORE_RULES_H
#define SHEX_STORE_RULES_H

#include "core/base/error.h"

#include <redland-shex/map.h>
#include <redland-shex/schema.h>

/* Rules never change, and are shared by reference. */
typedef struct {
  shex_schema *schema; /* NULL only in what a program brings to a store that has its own */
  shex_map *map;       /* or NULL */
  bool by_context;     /* each context is validated on its own */
} Rules;

/* Takes the map, and a reference to the schema. */
Rules *rules_new(shex_schema *schema, shex_map *map, bool by_context);
Rules *rules_ref(Rules *rules);
void rules_unref(Rules *rules);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Rules, rules_unref)

/* The rules as the properties of a store: texts that need no other file. Fails unless they would
 * be read back the same. */
GHashTable *rules_to_properties(const Rules *rules, GError **error);
Rules *rules_from_properties(GHashTable *properties, GError **error);

/* Whether two schemas, with all that they import, are the same but for layout, comments, prefixes
 * and the order of their declarations. */
bool schemas_are_same(const shex_schema *a, const shex_schema *b);

/* Whether `map` has the associations of the map of `rules`, in any order. Its names are those of
 * `schema`. False if it cannot be resolved. */
bool rules_have_map(const Rules *rules, shex_schema *schema, const shex_map *map);

#endif
