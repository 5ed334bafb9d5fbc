/* The librdf storage "shex", which stays valid. */
#ifndef REDLAND_SHEX_STORAGE_H
#define REDLAND_SHEX_STORAGE_H

#include <redland-shex/report.h>

G_BEGIN_DECLS

/* Storage features for programs that do not link this library. Reading either of the first two
 * gives a report in SHEX_FORMAT_JSON; setting the third, to any value, is shex_storage_refresh. */
#define SHEX_FEATURE_LAST_REPORT SHEX_NAMESPACE "lastReport"
#define SHEX_FEATURE_VIOLATIONS SHEX_NAMESPACE "violations"
#define SHEX_FEATURE_REFRESH SHEX_NAMESPACE "refresh"

/* Makes the storage known to a world that did not load the module. A repeat does no harm. */
SHEX_API bool shex_storage_register(librdf_world *world);

/* The rest take a shex storage that a model has opened. A report from them must not be used after
 * the next write to the storage. */

/* The targets that the last write or commit broke, or would have broken if it was refused, with
 * the reasons as they were then. It is empty if there were none. */
SHEX_API const shex_report *shex_storage_get_last_report(librdf_storage *storage);

/* The targets that are not as the map expects now, inside any open transaction. */
SHEX_API shex_report *shex_storage_get_violations(librdf_storage *storage, GError **error);

/* Forgets all that was read of the inner storage, after another program wrote to it. Fails inside
 * a transaction. */
SHEX_API bool shex_storage_refresh(librdf_storage *storage, GError **error);

G_END_DECLS

#endif
