/* Shape maps: which nodes to validate against which shapes. */
#ifndef REDLAND_SHEX_MAP_H
#define REDLAND_SHEX_MAP_H

#include <redland-shex/common.h>

G_BEGIN_DECLS

/* A shape map as written. Its names are resolved when a validator uses it, so one map serves any
 * number of schemas, graphs and threads. */
typedef struct shex_map shex_map;

/* Reads a compact or JSON map from a file, or from standard input for "-". */
SHEX_API shex_map *shex_map_new_from_file(const char *path, GError **error);

/* Reads `length` bytes, or up to the NUL if it is -1. */
SHEX_API shex_map *shex_map_new_from_string(const char *text, gssize length, GError **error);

/* A map of one pair. `node` is a term as in Turtle or a bare IRI, or NULL for every IRI subject.
 * `label` is as for shex_validator_check. */
SHEX_API shex_map *shex_map_new_for_node(const char *node, const char *label, GError **error);

SHEX_API void shex_map_free(shex_map *map);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_map, shex_map_free)

G_END_DECLS

#endif
