/* The calls that take a librdf storage from where it is to where a unit led. */
#ifndef SHEX_REDLAND_STORAGE_WRITE_ORDER_H
#define SHEX_REDLAND_STORAGE_WRITE_ORDER_H

#include "store/contents.h"

/* `changes` led to `quads`. `copies` maps each Quad that the storage holds more than once to the
 * number of extra copies; it loses those that are removed. The caller clears the result. */
Changes order_writes(const Quads *quads, const Changes *changes, GHashTable *copies);

#endif
