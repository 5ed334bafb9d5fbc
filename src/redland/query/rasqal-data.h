/* The data of a query on plain rasqal. */
#ifndef SHEX_REDLAND_QUERY_RASQAL_DATA_H
#define SHEX_REDLAND_QUERY_RASQAL_DATA_H

#include "sparql/evaluate/data.h"

/* Reads the query's data graphs with our own readers, so that each term is as its file has it; or
 * copies all triples from a triples source of the program's. `factory_data` is the user data of the
 * world's factory. `loader` finds the JSON-LD contexts of files, and may be NULL. */
QueryData *query_data_new_for_rasqal(rasqal_query *query, rasqal_world *world, void *factory_data,
                                     shex_loader *loader, GError **error);

#endif
