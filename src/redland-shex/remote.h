/* Graphs that stay in a database or behind a SPARQL endpoint. Only what the shapes lead to is read,
 * through the cache of shex_graph_set_cache_size. A read that fails is an error of the question. */
#ifndef REDLAND_SHEX_REMOTE_H
#define REDLAND_SHEX_REMOTE_H

#include <redland-shex/graph.h>

G_BEGIN_DECLS

/* The triples of an existing Redland store, in all its contexts. The arguments are those of
 * librdf_new_storage, and `options` may be NULL. The store is never created or changed, whatever
 * the options say. Returns NULL on failure; free the graph with shex_graph_unref. */
SHEX_API shex_graph *shex_graph_new_for_storage(const char *storage, const char *name,
                                                SHEX_NULLABLE const char *options, GError **error);

/* How to talk to an endpoint. Wherever options are taken, NULL means the defaults. */
typedef struct shex_endpoint_options shex_endpoint_options;

/* The defaults. Free them with shex_endpoint_options_free. The setters copy their strings. */
SHEX_API shex_endpoint_options *shex_endpoint_options_new(void);

/* `options` may be NULL. */
SHEX_API void shex_endpoint_options_free(SHEX_NULLABLE shex_endpoint_options *options);

/* Adds a graph to those that are merged and read. With none, the endpoint chooses. */
SHEX_API void shex_endpoint_options_add_default_graph(shex_endpoint_options *options,
                                                      const char *iri);

/* With NULL, the default, it is "redland-shex/" and the version. */
SHEX_API void shex_endpoint_options_set_user_agent(shex_endpoint_options *options,
                                                   SHEX_NULLABLE const char *user_agent);

/* For Basic or Digest authentication. What is NULL is looked up in ~/.netrc, or in $NETRC. */
SHEX_API void shex_endpoint_options_set_credentials(shex_endpoint_options *options,
                                                    SHEX_NULLABLE const char *user,
                                                    SHEX_NULLABLE const char *password);

/* A bearer token, sent in place of any other credentials. It may be NULL. */
SHEX_API void shex_endpoint_options_set_token(shex_endpoint_options *options,
                                              SHEX_NULLABLE const char *token);

/* How long one request may take. The default is a minute, and 0 means no limit. */
SHEX_API void shex_endpoint_options_set_timeout(shex_endpoint_options *options,
                                                unsigned milliseconds);

/* How often a request is repeated after a lost connection or a status such as 429 or 503. The
 * default is 3. */
SHEX_API void shex_endpoint_options_set_retries(shex_endpoint_options *options, unsigned retries);

/* How many requests may be in flight at once, up to 64, each on a thread and a connection of its
 * own. The default is 1, since public endpoints forbid more. The threads end before a question
 * returns, and callbacks run on the caller's. */
SHEX_API void shex_endpoint_options_set_requests(shex_endpoint_options *options, unsigned requests);

/* The triples behind a SPARQL 1.1 Protocol endpoint at an http or https URL. Nothing is sent before
 * the first question. `options` is copied. Returns NULL on failure; free the graph with
 * shex_graph_unref. */
SHEX_API shex_graph *shex_graph_new_for_endpoint(const char *url,
                                                 SHEX_NULLABLE const shex_endpoint_options *options,
                                                 GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_endpoint_options, shex_endpoint_options_free)

G_END_DECLS

#endif
