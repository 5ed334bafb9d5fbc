/* The options for data that stays in a store or behind an endpoint, and for time limits. */
#ifndef SHEX_TOOLS_RDFSHEX_REMOTE_H
#define SHEX_TOOLS_RDFSHEX_REMOTE_H

#include "tools/rdfshex/command.h"

typedef struct RemoteFlags RemoteFlags;

RemoteFlags *remote_flags_new(GOptionContext *context);
void remote_flags_free(RemoteFlags *flags);

/* Lets an endpoint have so many requests in flight, and not just one. */
void remote_flags_set_requests(RemoteFlags *flags, uint64_t requests);

/* Whether the options ask for a store or an endpoint. */
bool remote_flags_given(const RemoteFlags *flags);

/* Checks the options against each other and the number of DATA arguments. Reports what is wrong. */
bool remote_flags_check(const RemoteFlags *flags, size_t data_count);

/* What is left of the limit on the whole run, for shex_graph_set_time_limit: 0 if there is none,
 * and DBL_MIN if it has passed. With an endpoint, --timeout counts only if `timeout_is_whole`. */
double remote_flags_seconds_left(const RemoteFlags *flags, bool timeout_is_whole);

/* Opens the graph. `name` is the DATA argument, or NULL if there is none. */
shex_graph *remote_flags_open(const RemoteFlags *flags, const char *name, GError **error);

/* Whether DATA names a store, which may have a schema of its own. */
bool remote_flags_name_store(const RemoteFlags *flags);

/* That schema, and its map. Reports what is wrong. */
shex_schema *remote_flags_read_schema(const RemoteFlags *flags, const char *name, shex_map **map);

/* The same where none is needed: without one, `schema` is set to NULL. */
bool remote_flags_find_schema(const RemoteFlags *flags, const char *name, shex_schema **schema);

#endif
