/* Reads a schema with all that it needs from other files. */
#ifndef SHEX_READ_SCHEMA_LOAD_H
#define SHEX_READ_SCHEMA_LOAD_H

#include "core/graph/graph.h"

#include <redland-shex/schema.h>

/* As shex_schema_new_from_file, for ShExR in a graph. */
shex_schema *schema_new_from_graph(Graph *graph, const shex_schema_options *options,
                                   GError **error);

#endif
