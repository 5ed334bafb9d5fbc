/* A rasqal world's factory of triples sources, which rasqal lets one set but not get. */
#ifndef SHEX_REDLAND_QUERY_SOURCE_FACTORY_H
#define SHEX_REDLAND_QUERY_SOURCE_FACTORY_H

#include <redland-shex/common.h>

/* `user_data` is that of the world's factory: asking for the rest overwrites it. */
rasqal_triples_source_factory source_factory_get(rasqal_world *world, void *user_data);
void source_factory_set(rasqal_world *world, rasqal_triples_source_factory factory);

/* Whether it is rasqal's own, which reads the query's data graphs. */
bool source_factory_is_default(rasqal_world *world, const rasqal_triples_source_factory *factory);

#endif
