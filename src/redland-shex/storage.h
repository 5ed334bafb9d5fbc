/* The storage that stays valid. */
#ifndef REDLAND_SHEX_STORAGE_H
#define REDLAND_SHEX_STORAGE_H

#include <redland-shex/report.h>

G_BEGIN_DECLS

G_END_DECLS

#endif
