/* Graphs that stay in a database or behind a SPARQL endpoint. */
#ifndef REDLAND_SHEX_REMOTE_H
#define REDLAND_SHEX_REMOTE_H

#include <redland-shex/graph.h>

G_BEGIN_DECLS

G_END_DECLS

#endif
