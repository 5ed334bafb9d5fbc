/* Tells whether one of raptor's syntaxes can express a statement. Its writers skip or change what
 * it cannot, such as a predicate that is no XML name, and the `file` storage takes no notice. */
#ifndef SHEX_REDLAND_STORAGE_ROUND_TRIP_H
#define SHEX_REDLAND_STORAGE_ROUND_TRIP_H

#include <redland.h>
#include <stdbool.h>

/* Whether the statement is read back as it was written, but for the labels of blank nodes. A
 * syntax that raptor lacks stands for RDF/XML, as it does in that storage. */
bool survives_round_trip(librdf_statement *statement, const char *syntax);

#endif
