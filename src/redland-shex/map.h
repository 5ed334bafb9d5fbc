/* Shape maps: which nodes to validate against which shapes. */
#ifndef REDLAND_SHEX_MAP_H
#define REDLAND_SHEX_MAP_H

#include <redland-shex/validator.h>

G_BEGIN_DECLS

/* A shape map as written. Its names are resolved when a validator uses it, so one map serves any
 * number of schemas, graphs and threads. */
typedef struct shex_map shex_map;

/* Reads a compact or JSON map from a file, or from standard input for "-". */
SHEX_API shex_map *shex_map_new_from_file(const char *path, GError **error);

/* The same, or from an http or https URL that `loader` allows. `loader` may be NULL. */
SHEX_API shex_map *shex_map_new_with_loader(const char *location, SHEX_NULLABLE shex_loader *loader,
                                            GError **error);

/* Reads `length` bytes, or up to the NUL if it is -1. */
SHEX_API shex_map *shex_map_new_from_string(const char *text, gssize length, GError **error);

/* A map of one pair. `node` is a term as in Turtle or a bare IRI, or NULL for every IRI subject.
 * `label` is as for shex_validator_check. */
SHEX_API shex_map *shex_map_new_for_node(SHEX_NULLABLE const char *node,
                                         SHEX_NULLABLE const char *label, GError **error);

/* Whether the map's labels stand for their descendants too, which is the default. Call this and the
 * next two before the map is used. */
SHEX_API void shex_map_set_match(shex_map *map, shex_match match);

/* Makes shex_validator_validate leave the pairs undecided whose label the schema does not define,
 * which is otherwise an error. Not for a store's map. */
SHEX_API void shex_map_set_allow_undefined(shex_map *map, bool allow);

/* Makes shex_validator_validate keep only share `index` of `count`, from 1 on, of the selected
 * pairs. A pair's share depends on its node alone. Blank nodes are all in the first, unless they
 * come from files, SQLite or PostgreSQL, where their labels last. */
SHEX_API void shex_map_set_shard(shex_map *map, uint32_t index, uint32_t count);

/* Frees the map. */
SHEX_API void shex_map_free(SHEX_NULLABLE shex_map *map);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_map, shex_map_free)

G_END_DECLS

#endif
