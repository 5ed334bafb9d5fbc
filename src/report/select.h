/* The nodes that a shape map selects. */
#ifndef SHEX_REPORT_SELECT_H
#define SHEX_REPORT_SELECT_H

#include "core/shapemap/resolve.h"

/* Appends the distinct nodes that an association selects now. */
bool association_select(const Association *association, shex_validator *validator, TermIds *nodes,
                        GError **error);

#endif
