/* A store that stays valid, for programs that need no librdf world. */
#ifndef REDLAND_SHEX_STORE_H
#define REDLAND_SHEX_STORE_H

#include <redland-shex/diagnostic.h>
#include <redland-shex/report.h>
#include <redland-shex/sparql.h>

G_BEGIN_DECLS

/* The same store as the librdf storage "shex", with the same options. It belongs to one thread at a
 * time, and any number of handles, in any threads and processes, may share a database.
 *
 * Each function that writes is one unit unless a transaction is open. A unit that would break a
 * target fails with SHEX_CODE_WRITE_REFUSED, and shex_store_get_last_report tells why. */
typedef struct shex_store shex_store;

/* `name` and `options` are as for librdf_new_storage, such as "people.db" and "storage='sqlite'".
 * `schema` and `map` take the place of the options of those names. A store that has been migrated
 * needs neither. It takes a reference to `schema`. Returns NULL on failure. */
SHEX_API shex_store *shex_store_open(SHEX_NULLABLE const char *name,
                                     SHEX_NULLABLE const char *options,
                                     SHEX_NULLABLE shex_schema *schema,
                                     SHEX_NULLABLE SHEX_TAKEN shex_map *map, GError **error);

/* Closes the store. An open transaction is rolled back, and so are writes that wait for a sync. */
SHEX_API void shex_store_free(SHEX_NULLABLE shex_store *store);

/* Commits the writes that have gathered under unit='sync', and has a storage other than a database
 * write its files. */
SHEX_API bool shex_store_sync(shex_store *store, GError **error);

/* Receives the warnings, such as of an option that has no effect. It gets those of the opening at
 * once. `func` must not use the store. */
SHEX_API void shex_store_set_warning_handler(shex_store *store,
                                             SHEX_NULLABLE shex_diagnostic_func func,
                                             SHEX_NULLABLE void *user_data);

/* Reports on reading, validating and writing. Cancelling fails the call, and refuses its unit.
 * `func` must not use the store. */
SHEX_API void shex_store_set_progress(shex_store *store, SHEX_NULLABLE shex_progress_func func,
                                      SHEX_NULLABLE void *user_data);

/* While this is set, each unit is checked as ever and then rolled back, even if it is accepted. */
SHEX_API void shex_store_set_dry_run(shex_store *store, bool is_dry_run);

/* The schema that is in force, as of the last call. It lasts until the next write. */
SHEX_API shex_schema *shex_store_get_schema(shex_store *store);

/* The same for the map, which may be NULL. */
SHEX_API SHEX_NULLABLE const shex_map *shex_store_get_map(shex_store *store);

/* Whether a migration has given the store a schema and a map of its own. */
SHEX_API bool shex_store_has_own_schema(const shex_store *store);

/* Reads the schema and the map that a store has of its own, without opening it for writing. The
 * first three arguments are as for shex_graph_new_for_storage. Fails with SHEX_CODE_NO_SCHEMA if it
 * has none. `map` may be NULL. */
SHEX_API shex_schema *shex_schema_new_from_storage(const char *storage, const char *name,
                                                   SHEX_NULLABLE const char *options,
                                                   SHEX_NULLABLE shex_map **map, GError **error);

/* Starts a transaction, whose writes are one unit. Over a database it holds the lock that every
 * writer takes. Reads see its writes. After a write has failed half way, its commit fails too. */
SHEX_API bool shex_store_begin(shex_store *store, GError **error);

/* Ends the transaction. If this fails, the store is as it was before. */
SHEX_API bool shex_store_commit(shex_store *store, GError **error);

/* Takes back the transaction, or the writes that wait for a sync, if there are any. */
SHEX_API void shex_store_rollback(shex_store *store);

/* What shex_store_write does with the statements of a graph. */
typedef enum {
  SHEX_STORE_ADD,     /* adds them. Blank nodes get labels that are new to the store */
  SHEX_STORE_REMOVE,  /* removes those that the store has. A blank node needs the store's label */
  SHEX_STORE_REPLACE, /* removes all that the store says of their subjects, and adds them */
  SHEX_STORE_ADD_WITH_LABELS /* adds them. A blank node with a label is the store's of that label */
} shex_store_action;

/* Named graphs are contexts. For literals to be stored as they were written, see
 * shex_graph_keep_spelling; and for data that does not fit in memory, shex_graph_read_in_parts. It
 * fails on a triple term or a base direction, which Redland's stores lack. */
SHEX_API bool shex_store_write(shex_store *store, shex_store_action action, shex_graph *graph,
                               GError **error);

/* Removes the statements that match. NULL matches anything, and the terms are of any graph. With
 * `in_default_graph`, only those match that are in no named graph. */
SHEX_API bool shex_store_remove_matches(shex_store *store, SHEX_NULLABLE const shex_term *subject,
                                        SHEX_NULLABLE const shex_term *predicate,
                                        SHEX_NULLABLE const shex_term *object,
                                        SHEX_NULLABLE const shex_term *graph, bool in_default_graph,
                                        GError **error);

/* Removes every statement. A database does so without reading them, and then counts none of its
 * violations as old. */
SHEX_API bool shex_store_clear(shex_store *store, GError **error);

/* Calls `func` for each statement that matches in the same way, with its literal as it was written.
 * The terms last for the call, and `func` must not use the store. */
SHEX_API bool shex_store_foreach_quad(shex_store *store, SHEX_NULLABLE const shex_term *subject,
                                      SHEX_NULLABLE const shex_term *predicate,
                                      SHEX_NULLABLE const shex_term *object,
                                      SHEX_NULLABLE const shex_term *graph, bool in_default_graph,
                                      shex_quad_func func, SHEX_NULLABLE void *user_data,
                                      GError **error);

/* Sets `count` to the number of statements. */
SHEX_API bool shex_store_count(shex_store *store, uint64_t *count, GError **error);

/* As shex_sparql_query_graph, with the store's schema, whose prefixes serve where the query
 * declares none. The answer stays valid whatever becomes of the store. */
SHEX_API shex_answer *shex_store_query(shex_store *store, const char *text,
                                       SHEX_NULLABLE const char *base, GError **error);

/* As shex_sparql_set_time_limit, for each later shex_store_query. */
SHEX_API void shex_store_set_query_time_limit(shex_store *store, double seconds);

/* Runs a request of SPARQL 1.1 Update, as one unit. The schema's prefixes serve where it declares
 * none. Its default graph is the statements that are in no named graph. WHERE may use the ShEx
 * functions, and sees the operations before it. */
SHEX_API bool shex_store_update(shex_store *store, const char *text, SHEX_NULLABLE const char *base,
                                GError **error);

/* What an update may reach outside the store, beside what its loader allows. */
typedef enum {
  SHEX_REACH_NOTHING = 0,
  SHEX_REACH_FILES = 1 << 0,   /* LOAD may read a file: IRI */
  SHEX_REACH_SERVICES = 1 << 1 /* WHERE may have SERVICE */
} shex_reach;

/* LOAD reads through `loader`, of which this takes a reference. At first an update can reach
 * nothing, since it may come from a stranger. */
SHEX_API void shex_store_set_reach(shex_store *store, SHEX_NULLABLE shex_loader *loader,
                                   shex_reach reach);

typedef enum {
  SHEX_MIGRATE_DEFAULT = 0,
  SHEX_MIGRATE_ALLOW_VIOLATIONS = 1 << 0 /* go ahead although some targets are in violation */
} shex_migrate_flags;

/* Makes `schema`, with all that it imports, and `map` the own ones of a store in SQLite or
 * PostgreSQL. It runs `update` first, if there is one, whose ShEx functions use the new schema. All
 * that is one unit, which is refused if any target is then in violation. From then on this handle,
 * and each that brought no schema, follows the store's own. It cannot be part of a transaction. */
SHEX_API bool shex_store_migrate(shex_store *store, shex_schema *schema, SHEX_TAKEN shex_map *map,
                                 SHEX_NULLABLE const char *update, SHEX_NULLABLE const char *base,
                                 shex_migrate_flags flags, GError **error);

/* As shex_storage_get_last_report. */
SHEX_API const shex_report *shex_store_get_last_report(shex_store *store);

/* As shex_storage_get_violations. Free the report before the store. */
SHEX_API shex_report *shex_store_get_violations(shex_store *store, GError **error);

/* Sets `has_targets` to whether the map selects any node now. If it does not, nothing is checked.
 */
SHEX_API bool shex_store_has_targets(shex_store *store, bool *has_targets, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_store, shex_store_free)

G_END_DECLS

#endif
