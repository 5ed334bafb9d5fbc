/* A SPARQL query on a graph, whose rows are taken as they come, or written in a standard format. */
#ifndef REDLAND_SHEX_QUERY_H
#define REDLAND_SHEX_QUERY_H

#include <redland-shex/sparql.h>

G_BEGIN_DECLS

/* A parsed query, with the graph and the settings that it runs with. It can run many times, and
 * means what it does for shex_sparql_query_graph. */
typedef struct shex_query shex_query;

/* `sparql` must outlive the query, which takes a reference to `graph`. The prefixes of the graph,
 * and then those of the schema, serve where the text declares none. If `base` is NULL it is the
 * graph's. Returns NULL for a malformed query. */
SHEX_API shex_query *shex_query_new(const shex_sparql *sparql, shex_graph *graph, const char *text,
                                    SHEX_NULLABLE const char *base, GError **error);

/* The same for a file, or "-" for standard input. If `base` is NULL it is the file's own IRI. */
SHEX_API shex_query *shex_query_new_from_file(const shex_sparql *sparql, shex_graph *graph,
                                              const char *path, SHEX_NULLABLE const char *base,
                                              GError **error);

/* `query` may be NULL. */
SHEX_API void shex_query_free(SHEX_NULLABLE shex_query *query);

/* What its rows are. */
SHEX_API shex_answer_form shex_query_get_form(const shex_query *query);

/* How many columns each row has. */
SHEX_API size_t shex_query_get_column_count(const shex_query *query);

/* A column's variable, without the "?". It belongs to the query. */
SHEX_API const char *shex_query_get_column_name(const shex_query *query, size_t column);

/* Takes the IRIs of FROM and FROM NAMED for documents, and reads each into the graph as a named
 * graph of that name. The graph is one from shex_graph_new, and its loader says what may be
 * fetched. Any local file can be named, so do not call this for a stranger's query. */
SHEX_API bool shex_query_read_dataset(shex_query *query, GError **error);

/* Receives a row: a term of the graph for each column, or NULL where that is unbound. The array
 * lasts for the call. Returning false stops the query, which has failed only if `error` is set. It
 * must not change the graph. */
typedef bool (*shex_row_func)(const shex_term *const *row, void *user_data, GError **error);

/* Calls `func` for each row as soon as that is known. After a failure the rows so far are not the
 * whole answer. */
SHEX_API bool shex_query_run(shex_query *query, shex_row_func func, SHEX_NULLABLE void *user_data,
                             GError **error);

/* Runs the query, and gives its plan as text: a line for each step, with the rows that it was
 * expected to give and those that it gave. Free it with g_free. After a failure it sets `error`,
 * and still gives the plan so far, if the query has started. */
SHEX_API SHEX_NULLABLE char *shex_query_explain(shex_query *query, GError **error);

/* The first five take any query; the triples of a graph are then rows of "s", "p" and "o". The
 * others take CONSTRUCT and DESCRIBE. */
typedef enum {
  SHEX_RESULTS_TABLE, /* for people */
  SHEX_RESULTS_CSV,
  SHEX_RESULTS_TSV,
  SHEX_RESULTS_JSON,
  SHEX_RESULTS_XML,
  SHEX_RESULTS_TURTLE,
  SHEX_RESULTS_NTRIPLES,
  SHEX_RESULTS_JSONLD,
  SHEX_RESULTS_RDFXML
} shex_results_format;

/* Such as "application/sparql-results+json". Each format is in UTF-8. */
SHEX_API const char *shex_results_format_get_media_type(shex_results_format format);

typedef enum {
  SHEX_RESULTS_WHOLE,   /* nothing is written unless the query succeeds and the format holds every
                           term */
  SHEX_RESULTS_STREAMED /* rows are not kept; after a failure, the output breaks off */
} shex_results_delivery;

/* Runs the query, writes its answer to `stream`, and flushes that. Fails for a term that the format
 * cannot hold, such as U+0000 in XML. A table is never streamed. */
SHEX_API bool shex_query_write(shex_query *query, FILE *stream, shex_results_format format,
                               shex_results_delivery delivery, GError **error);

#ifndef SHEX_WITHOUT_REDLAND
/* Reads rasqal's results of SELECT or ASK to their end, and writes them in one of the first five
 * formats. */
SHEX_API bool shex_write_rasqal_results(rasqal_query_results *results, FILE *stream,
                                        shex_results_format format, GError **error);
#endif

G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_query, shex_query_free)

G_END_DECLS

#endif
