/* A Redland store that is read through librdf, in a world of its own. */
#ifndef SHEX_REDLAND_LIBRDF_SOURCE_H
#define SHEX_REDLAND_LIBRDF_SOURCE_H

#include "core/graph/source.h"

/* It changes `options`, so that they neither create the store nor write to it. */
Source *librdf_source_new(const char *storage, const char *name, GHashTable *options,
                          GError **error);

#endif
