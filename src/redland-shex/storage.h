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

/* As librdf_new_storage for the storage "shex", with a schema and a map in place of the options of
 * those names. It takes a reference to `schema`, and takes `map` over even if it fails. `name`,
 * `options` and `map` may be NULL. Free the result, which is NULL on failure, with
 * librdf_free_storage. Warnings, and a failure of a model to open it, go to the world's log. */
SHEX_API librdf_storage *shex_storage_new(librdf_world *world, SHEX_NULLABLE const char *name,
                                          SHEX_NULLABLE const char *options, shex_schema *schema,
                                          SHEX_NULLABLE SHEX_TAKEN shex_map *map, GError **error);

/* The targets that the last write or commit broke, or would have broken if it was refused, with
 * the reasons as they were then. It is empty if there were none. The report belongs to the storage,
 * and lasts until the next write. Here and below, `storage` is a shex storage that a model has
 * opened. */
SHEX_API const shex_report *shex_storage_get_last_report(librdf_storage *storage);

/* The targets that are not as the map expects now, inside any open transaction; NULL on failure.
 * Free the report with shex_report_free, and do not use it otherwise after the next write. */
SHEX_API shex_report *shex_storage_get_violations(librdf_storage *storage, GError **error);

/* Forgets all that was read of the inner storage, after another program wrote to it. SQLite and
 * PostgreSQL stores need no such call. Fails inside a transaction. */
SHEX_API bool shex_storage_refresh(librdf_storage *storage, GError **error);

/* Adds all the statements of `graph` in one call, which is one unit unless a transaction is open.
 * Named graphs become contexts, and blank nodes get labels that are new to the store. It fails on
 * a triple term or a base direction, which librdf lacks. If the schema is why it failed, the last
 * report is not empty. The storage keeps no reference to `graph`. */
SHEX_API bool shex_storage_add_graph(librdf_storage *storage, shex_graph *graph, GError **error);

/* Reports on validating a unit and on writing it to a database. Cancelling refuses the unit.
 * `func` may be NULL, and must not use the storage. */
SHEX_API void shex_storage_set_progress(librdf_storage *storage,
                                        SHEX_NULLABLE shex_progress_func func,
                                        SHEX_NULLABLE void *user_data);

G_END_DECLS

#endif
