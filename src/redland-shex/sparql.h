/* The ShEx functions in SPARQL queries. */
#ifndef REDLAND_SHEX_SPARQL_H
#define REDLAND_SHEX_SPARQL_H

#include <redland-shex/schema.h>

G_BEGIN_DECLS

G_END_DECLS

#endif
