/* ShEx in SPARQL queries, on plain rasqal or on a librdf model. */
#ifndef REDLAND_SHEX_SPARQL_H
#define REDLAND_SHEX_SPARQL_H

#include <redland-shex/schema.h>

G_BEGIN_DECLS

/* What the ShEx functions and shex:conformsTo mean. One serves any number of queries, in any
 * worlds. The library evaluates a query with these names itself; any other is rasqal's. */
typedef struct shex_sparql shex_sparql;

/* Takes a reference to `schema`, which is for the calls that name none. It may be NULL. Free the
 * result with shex_sparql_free. */
SHEX_API shex_sparql *shex_sparql_new(shex_schema *schema);

/* `sparql` may be NULL. Results that it gave stay valid. */
SHEX_API void shex_sparql_free(shex_sparql *sparql);

/* Returns a reference to the schema that a query names, or NULL with `error` set. */
typedef shex_schema *(*shex_schema_loader_func)(const char *iri, void *user_data, GError **error);

/* Lets queries name a schema. Without a loader they cannot, since a query may come from a
 * stranger. `func` and `destroy` may be NULL. */
SHEX_API void shex_sparql_set_schema_loader(shex_sparql *sparql, shex_schema_loader_func func,
                                            void *user_data, GDestroyNotify destroy);

/* Where shex_sparql_execute finds the JSON-LD contexts of data files. It takes a reference. With
 * NULL, the default, only contexts in local files can be read. */
SHEX_API void shex_sparql_set_loader(shex_sparql *sparql, shex_loader *loader);

/* As shex_validator_set_step_budget. An undecided pair fails its query. */
SHEX_API void shex_sparql_set_step_budget(shex_sparql *sparql, uint64_t steps);

/* Whether the text of a query calls a function of SHEX_NAMESPACE, or has a pattern with its
 * predicate conformsTo. `base` may be NULL. */
SHEX_API bool shex_sparql_is_needed(const char *text, raptor_uri *base);

/* Takes the place of rasqal_query_prepare. `base` may be NULL. After a failure, free the query.
 * Where shex_sparql_is_needed, only shex_sparql_execute can run the query, and rasqal's getters
 * tell its columns, prefixes, data graphs, LIMIT and OFFSET, but not its pattern. */
SHEX_API bool shex_sparql_prepare(rasqal_query *query, const char *text, raptor_uri *base,
                                  GError **error);

/* Takes the place of rasqal_query_execute. A query with ShEx names runs to its end here, so the
 * results are whole, or NULL. Free them with rasqal_free_query_results. */
SHEX_API rasqal_query_results *shex_sparql_execute(const shex_sparql *sparql, rasqal_query *query,
                                                   GError **error);

/* Only for a program with a triples source of its own: the user data that it gave to
 * rasqal_set_triples_source_factory, which rasqal does not give back. It is borrowed. */
SHEX_API void shex_sparql_set_factory_data(shex_sparql *sparql, void *factory_data);

/* Runs a query on a model. `base` may be NULL. The results are whole, or NULL. Free them with
 * librdf_free_query_results. */
SHEX_API librdf_query_results *shex_sparql_query_model(const shex_sparql *sparql,
                                                       librdf_model *model, const char *text,
                                                       librdf_uri *base, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_sparql, shex_sparql_free)

G_END_DECLS

#endif
