/* The flags that say which pairs to validate. */
#ifndef SHEX_TOOLS_RDFSHEX_SELECTION_H
#define SHEX_TOOLS_RDFSHEX_SELECTION_H

#include "tools/rdfshex/command.h"

/* Lists, so that a repeated option is noticed and not lost. */
typedef struct {
  char **map_files, **map_texts, **nodes, **labels;
  char *shard;
  bool allow_undefined; /* set by the caller, from the schema's flag */
} Selection;

void selection_add(Selection *selection, GOptionContext *context);
void selection_clear(Selection *selection);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Selection, selection_clear)

/* NULL unless a map is read from a file. `selection` may be NULL. */
const char *selection_map_file(const Selection *selection);

/* NULL, with a message, if the flags or the map are wrong. Where the flags select nothing, it takes
 * `*own`, the map of a store, unless that is NULL. */
shex_map *selection_read(const Selection *selection, bool exact, shex_loader *loader,
                         shex_map **own);

#endif
