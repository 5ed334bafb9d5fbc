/* The data to validate: files, strings or a librdf model. */
#ifndef REDLAND_SHEX_GRAPH_H
#define REDLAND_SHEX_GRAPH_H

#include <redland-shex/diagnostic.h>
#include <redland-shex/term.h>
#include <stdio.h>

G_BEGIN_DECLS

/* A set of triples. Where the data has named graphs, it is the merge of them all. A graph and its
 * validators belong to one thread at a time. */
typedef struct shex_graph shex_graph;

/* An empty graph, to read files and strings into. */
SHEX_API shex_graph *shex_graph_new(void);

/* Adds the triples of a file, of standard input for "-", or of an http or https URL that the
 * graph's loader allows. gzip, xz, bzip2 and zstd are undone. `syntax` is "turtle", "trig",
 * "ntriples", "nquads", "jsonld", "jsonl", "html", "xhtml" or another of raptor's parser names; or
 * NULL to tell it by media type, extension, then content. With a NULL `base`, relative IRIs resolve
 * against the file's own IRI. Each file's blank nodes are its own. On failure the graph has the
 * triples that it had before. */
SHEX_API bool shex_graph_read_file(shex_graph *graph, const char *path,
                                   SHEX_NULLABLE const char *syntax, SHEX_NULLABLE const char *base,
                                   GError **error);

/* The same for `length` bytes, or up to the NUL if it is -1. */
SHEX_API bool shex_graph_read_string(shex_graph *graph, const char *text, gssize length,
                                     SHEX_NULLABLE const char *syntax,
                                     SHEX_NULLABLE const char *base, GError **error);

/* Whether a file's name has the extension of a data syntax, such as "a.ttl" or "b.nq.zst". */
SHEX_API bool shex_is_data_file_name(const char *name);

/* Where URLs and JSON-LD contexts are read from. The graph takes a reference. With NULL, the
 * default, only contexts in local files can be read. */
SHEX_API void shex_graph_set_loader(shex_graph *graph, SHEX_NULLABLE shex_loader *loader);

/* A JSON-LD context that applies before each document's own, which lets plain JSON be read.
 * `context` is a path or an IRI, and is copied; NULL, the default, is none. */
SHEX_API void shex_graph_set_jsonld_context(shex_graph *graph, SHEX_NULLABLE const char *context);

/* What becomes of JSON-LD's @direction. */
typedef enum {
  SHEX_DIRECTION_DROP,            /* it is left out, as JSON-LD 1.1 does by default */
  SHEX_DIRECTION_RDF12,           /* a base direction, where the string has a language */
  SHEX_DIRECTION_I18N_DATATYPE,   /* JSON-LD's rdfDirection "i18n-datatype" */
  SHEX_DIRECTION_COMPOUND_LITERAL /* JSON-LD's rdfDirection "compound-literal" */
} shex_direction_mode;

/* The default is SHEX_DIRECTION_DROP. */
SHEX_API void shex_graph_set_direction_mode(shex_graph *graph, shex_direction_mode mode);

/* Reports what a file holds that gives no triple, such as a JSON-LD key that no context maps.
 * `func` may be NULL, the default. */
SHEX_API void shex_graph_set_warning_handler(shex_graph *graph,
                                             SHEX_NULLABLE shex_warning_func func,
                                             SHEX_NULLABLE void *user_data);

/* The same warnings as data. Both handlers may be set. */
SHEX_API void shex_graph_set_diagnostic_handler(shex_graph *graph,
                                                SHEX_NULLABLE shex_diagnostic_func func,
                                                SHEX_NULLABLE void *user_data);

/* How a model is read. The verdicts are the same. */
typedef enum {
  SHEX_ACCESS_AUTO,     /* node by node until one pass would be cheaper */
  SHEX_ACCESS_ONE_PASS, /* copied into an index at the first question */
  SHEX_ACCESS_BY_NODE   /* always node by node, through a bounded cache: for large stores */
} shex_access;

#ifndef SHEX_WITHOUT_REDLAND
/* A view of a model, or of one context of it unless `context` is NULL. The model must outlive
 * the graph. What was read is remembered: see shex_validator_refresh. */
SHEX_API shex_graph *shex_graph_new_for_model(librdf_model *model,
                                              SHEX_NULLABLE librdf_node *context,
                                              shex_access access);
#endif

/* Adds a reference, and returns `graph`. */
SHEX_API shex_graph *shex_graph_ref(shex_graph *graph);

/* Drops a reference. `graph` may be NULL. */
SHEX_API void shex_graph_unref(SHEX_NULLABLE shex_graph *graph);

/* Leaves out all graphs of the data but those in `names`, which ends in NULL. A name is an IRI,
 * "_:label" or "default". Call it once, before any file is read or question is asked. Fails for a
 * malformed name, and for a store or endpoint that cannot tell its graphs apart. */
SHEX_API bool shex_graph_choose_graphs(shex_graph *graph, const char *const *names, GError **error);

/* Fails if a chosen graph has no triple, as happens to a misspelt name: in the files read so far,
 * or in the model, store or endpoint, which is asked. */
SHEX_API bool shex_graph_check_chosen_graphs(shex_graph *graph, GError **error);

/* The names of the graphs that have triples, as `const shex_term *`. NULL stands for the default
 * graph, and comes first. Free the array with g_ptr_array_unref. Returns NULL on failure. */
SHEX_API GPtrArray *shex_graph_list_graphs(shex_graph *graph, GError **error);

/* One graph of `dataset` as a graph of its own, with the dataset's prefixes and blank node labels.
 * `name` is NULL for the default graph; an unknown name gives an empty graph. The result keeps a
 * reference to `dataset`, and nothing can be read into it. Where `dataset` was read from files and
 * has been listed since, several threads may call this at once and use the results. Otherwise the
 * result belongs to the dataset's thread. Returns NULL on failure. */
SHEX_API shex_graph *shex_graph_new_for_graph(shex_graph *dataset,
                                              SHEX_NULLABLE const shex_term *name, GError **error);

/* Receives one statement. `graph` is NULL for the default graph. To stop, it sets `error` and
 * returns false. */
typedef bool (*shex_quad_func)(const shex_term *subject, const shex_term *predicate,
                               const shex_term *object, const shex_term *graph, void *user_data,
                               GError **error);

/* Calls `func` once for each statement: for files, in the order in which they were read. */
SHEX_API bool shex_graph_foreach_quad(shex_graph *graph, shex_quad_func func,
                                      SHEX_NULLABLE void *user_data, GError **error);

/* Writes the same statements to `stream` as canonical N-Quads, and flushes it. Fails for a term
 * that N-Quads cannot hold, such as a relative IRI in a string that was read without a base. */
SHEX_API bool shex_graph_write_nquads(shex_graph *graph, FILE *stream, GError **error);

struct shex_schema;
struct shex_map;

/* What shex_graph_keep_only() does with a long literal that only constraints such as `:p .` see. */
typedef enum {
  SHEX_KEEP_WHOLE_VALUES, /* it keeps it */
  /* It keeps the literal's start and a digest. Verdicts and the messages of reasons are the same,
   * but the value of a violation, which JSON shows, is not; and there is no extract. */
  SHEX_KEEP_SHORT_VALUES
} shex_keep;

/* Lets the files that are read into `graph` keep only the triples that `schema` and `map` can see,
 * which saves time and memory on a large dump. The verdicts, reasons and extract of that map are
 * the same. The graph then serves no other schema, and no witness, slice, typing or query, since
 * those can show any triple. This does nothing if the graph has been read into, is a store or
 * endpoint or records a slice, or if a selector can see any predicate. The graph takes a reference
 * to `schema`, and none to `map`. */
SHEX_API void shex_graph_keep_only(shex_graph *graph, struct shex_schema *schema,
                                   const struct shex_map *map, shex_keep keep);

/* Makes the graph keep literals as they are written, for a store: "x"@en-GB apart from "x"@en-gb,
 * and "x"^^xsd:string apart from "x". Each of those pairs is one term in RDF, so such a graph
 * cannot be validated or queried. Call it before anything is read into the graph. */
SHEX_API void shex_graph_keep_spelling(shex_graph *graph);

/* Receives a graph that holds one part of the data. To stop, it sets `error` and returns false. */
typedef bool (*shex_part_func)(shex_graph *graph, void *user_data, GError **error);

/* Keeps the memory for reading bounded, for a store. Whenever the graph has about `triples`, it is
 * given to `func` and then emptied, and all its terms become invalid. The last part stays in the
 * graph. A blank node may have another label in each part: shex_store_write knows them for the
 * same, if it gets the parts one after another in one transaction. A web page's RDFa, and one
 * JSON-LD item, are not cut. Call it before anything is read into the graph. */
SHEX_API void shex_graph_read_in_parts(shex_graph *graph, size_t triples, shex_part_func func,
                                       SHEX_NULLABLE void *user_data);

/* Reports on reading into this graph and on validating it. `func` may be NULL. */
SHEX_API void shex_graph_set_progress(shex_graph *graph, SHEX_NULLABLE shex_progress_func func,
                                      SHEX_NULLABLE void *user_data);

/* Once so many seconds have passed from this call, reading, validating and querying this graph, or
 * one of its graphs, fail with SHEX_CODE_TIME_LIMIT. That is checked wherever the progress callback
 * is called, and while an endpoint is awaited. 0 lifts the limit. */
SHEX_API void shex_graph_set_time_limit(shex_graph *graph, double seconds);

/* For a progress callback: how many bytes of the file being read are done, and how many it has, or
 * 0 if that is unknown. Compressed files count as they are stored. False if no file is being read.
 */
SHEX_API bool shex_graph_get_file_progress(const shex_graph *graph, uint64_t *done,
                                           uint64_t *total);

/* How many threads may read one long file of the Turtle family or JSON-LD, and validate many pairs
 * of a graph in memory; the default is 1. Decompression uses one more. They end before the function
 * that started them returns, callbacks run on the caller's, and no result depends on their number.
 */
SHEX_API void shex_graph_set_threads(shex_graph *graph, unsigned threads);

/* How many triples of a store or endpoint are kept at a time. The default is a million. */
SHEX_API void shex_graph_set_cache_size(shex_graph *graph, size_t triples);

/* From now on, notes every triple that validation reads. */
SHEX_API void shex_graph_record_slice(shex_graph *graph);

/* Writes the triples noted so far to a file, as N-Triples. */
SHEX_API bool shex_graph_save_slice(shex_graph *graph, const char *path, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(shex_graph, shex_graph_unref)

G_END_DECLS

#endif
