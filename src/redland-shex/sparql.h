/* ShEx in SPARQL queries, on plain rasqal, a librdf model or a graph. */
#ifndef REDLAND_SHEX_SPARQL_H
#define REDLAND_SHEX_SPARQL_H

#include <redland-shex/graph.h>
#include <redland-shex/schema.h>

G_BEGIN_DECLS

/* What the ShEx functions and shex:conformsTo mean. One serves any number of queries, in any
 * worlds. The library evaluates a query with these names itself; any other is rasqal's. */
typedef struct shex_sparql shex_sparql;

/* Takes a reference to `schema`, which is for the calls that name none. It may be NULL. Free the
 * result with shex_sparql_free. */
SHEX_API shex_sparql *shex_sparql_new(SHEX_NULLABLE shex_schema *schema);

/* `sparql` may be NULL. Results that it gave stay valid. */
SHEX_API void shex_sparql_free(SHEX_NULLABLE shex_sparql *sparql);

/* Returns a reference to the schema that a query names, or NULL with `error` set. */
typedef shex_schema *(*shex_schema_loader_func)(const char *iri, void *user_data, GError **error);

/* Lets queries name a schema. Without a loader they cannot, since a query may come from a
 * stranger. `func` and `destroy` may be NULL. */
SHEX_API void shex_sparql_set_schema_loader(shex_sparql *sparql,
                                            SHEX_NULLABLE shex_schema_loader_func func,
                                            SHEX_NULLABLE void *user_data,
                                            SHEX_NULLABLE GDestroyNotify destroy);

/* Where shex_sparql_execute finds the JSON-LD contexts of data files. It takes a reference. With
 * NULL, the default, only contexts in local files can be read. */
SHEX_API void shex_sparql_set_loader(shex_sparql *sparql, SHEX_NULLABLE shex_loader *loader);

/* As shex_validator_set_step_budget. An undecided pair fails its query. */
SHEX_API void shex_sparql_set_step_budget(shex_sparql *sparql, uint64_t steps);

/* Each query that the library evaluates fails with SHEX_CODE_TIME_LIMIT after so many seconds. 0,
 * the default, is no limit. */
SHEX_API void shex_sparql_set_time_limit(shex_sparql *sparql, double seconds);

/* Each such query fails with SHEX_CODE_OUT_OF_MEMORY once the process has grown by so many bytes
 * while it runs. With 0, the default, it does so when the system's memory is about to run out. */
SHEX_API void shex_sparql_set_memory_limit(shex_sparql *sparql, uint64_t bytes);

/* Takes the place of the graph's progress callback during each such query, and so can cancel one on
 * a model or on rasqal too. `func` may be NULL. */
SHEX_API void shex_sparql_set_progress(shex_sparql *sparql, SHEX_NULLABLE shex_progress_func func,
                                       SHEX_NULLABLE void *user_data);

/* Lets a query on a shex_graph use SERVICE. Off by default, since a query may come from a stranger.
 */
SHEX_API void shex_sparql_set_allow_services(shex_sparql *sparql, bool allow);

#ifndef SHEX_WITHOUT_REDLAND
/* Whether the text of a query calls a function of SHEX_NAMESPACE, or has a pattern with its
 * predicate conformsTo. `base` may be NULL. */
SHEX_API bool shex_sparql_is_needed(const char *text, SHEX_NULLABLE raptor_uri *base);

/* Takes the place of rasqal_query_prepare. `base` may be NULL. After a failure, free the query.
 * Where shex_sparql_is_needed, only shex_sparql_execute can run the query, and rasqal's getters
 * tell its columns, prefixes, data graphs, LIMIT and OFFSET, but not its pattern. */
SHEX_API bool shex_sparql_prepare(rasqal_query *query, const char *text,
                                  SHEX_NULLABLE raptor_uri *base, GError **error);

/* The same, but the library evaluates the query whether or not it has ShEx names. */
SHEX_API bool shex_sparql_prepare_own(rasqal_query *query, const char *text,
                                      SHEX_NULLABLE raptor_uri *base, GError **error);

/* Takes the place of rasqal_query_execute. A query with ShEx names runs to its end here, so the
 * results are whole, or NULL. Free them with rasqal_free_query_results. */
SHEX_API rasqal_query_results *shex_sparql_execute(const shex_sparql *sparql, rasqal_query *query,
                                                   GError **error);
#endif

/* Only for a program with a triples source of its own: the user data that it gave to
 * rasqal_set_triples_source_factory, which rasqal does not give back. It is borrowed. */
SHEX_API void shex_sparql_set_factory_data(shex_sparql *sparql, SHEX_NULLABLE void *factory_data);

#ifndef SHEX_WITHOUT_REDLAND
/* Runs a query on a model. `base` may be NULL. The results are whole, or NULL. Free them with
 * librdf_free_query_results. */
SHEX_API librdf_query_results *shex_sparql_query_model(const shex_sparql *sparql,
                                                       librdf_model *model, const char *text,
                                                       SHEX_NULLABLE librdf_uri *base,
                                                       GError **error);
#endif

/* The whole answer to a query on a graph. */
typedef struct shex_answer shex_answer;

/* Runs any SPARQL 1.1 query on a graph, without rasqal. The default graph is the merge of all of
 * `graph`'s graphs; GRAPH, FROM and FROM NAMED choose among its named ones, and SERVICE must be
 * allowed. The graph's prefixes serve where the query declares none, and its base if `base` is
 * NULL. The graph's progress callback can cancel the query. Returns NULL on failure. */
SHEX_API shex_answer *shex_sparql_query_graph(const shex_sparql *sparql, shex_graph *graph,
                                              const char *text, SHEX_NULLABLE const char *base,
                                              GError **error);

/* `answer` may be NULL. */
SHEX_API void shex_answer_free(SHEX_NULLABLE shex_answer *answer);

/* What the rows of an answer are. */
typedef enum {
  SHEX_ANSWER_SELECT, /* solutions */
  SHEX_ANSWER_ASK,    /* one row without columns for true, and none for false */
  SHEX_ANSWER_GRAPH   /* of CONSTRUCT or DESCRIBE: triples, in the columns "s", "p" and "o" */
} shex_answer_form;

/* The form of the query that was answered. */
SHEX_API shex_answer_form shex_answer_get_form(const shex_answer *answer);

/* Whether there is a row, which is the answer to ASK. */
SHEX_API bool shex_answer_get_boolean(const shex_answer *answer);

/* How many columns each row has. */
SHEX_API size_t shex_answer_get_column_count(const shex_answer *answer);

/* A column's variable, without the "?". It belongs to the answer. */
SHEX_API const char *shex_answer_get_column_name(const shex_answer *answer, size_t column);

/* How many rows there are. */
SHEX_API size_t shex_answer_get_row_count(const shex_answer *answer);

/* A cell, or NULL where the variable is unbound. It belongs to the graph, of which the answer keeps
 * a reference. */
SHEX_API SHEX_NULLABLE const shex_term *shex_answer_get_term(const shex_answer *answer, size_t row,
                                                             size_t column);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_answer, shex_answer_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_sparql, shex_sparql_free)

G_END_DECLS

#endif
