/* The data to validate: files, strings or a librdf model. */
#ifndef REDLAND_SHEX_GRAPH_H
#define REDLAND_SHEX_GRAPH_H

#include <redland-shex/term.h>

G_BEGIN_DECLS

/* A set of triples. A graph and its validators belong to one thread at a time. */
typedef struct shex_graph shex_graph;

/* An empty graph, to read files and strings into. */
SHEX_API shex_graph *shex_graph_new(void);

/* Adds the triples of a file, or of standard input for "-"; gzip is undone. `syntax` is a raptor
 * parser name, or NULL to tell it by extension, then content. With a NULL `base`, relative IRIs
 * resolve against the file's own IRI. Each file's blank nodes are its own. On failure the graph
 * has the triples that it had before. */
SHEX_API bool shex_graph_read_file(shex_graph *graph, const char *path, const char *syntax,
                                   const char *base, GError **error);

/* The same for `length` bytes, or up to the NUL if it is -1. */
SHEX_API bool shex_graph_read_string(shex_graph *graph, const char *text, gssize length,
                                     const char *syntax, const char *base, GError **error);

/* How a model is read. The verdicts are the same. */
typedef enum {
  SHEX_ACCESS_AUTO,     /* node by node until one pass would be cheaper */
  SHEX_ACCESS_ONE_PASS, /* copied into an index at the first question */
  SHEX_ACCESS_BY_NODE   /* always node by node, through a bounded cache: for large stores */
} shex_access;

/* A view of a model, or of one context of it unless `context` is NULL. The model must outlive
 * the graph. What was read is remembered: see shex_validator_refresh. */
SHEX_API shex_graph *shex_graph_new_for_model(librdf_model *model, librdf_node *context,
                                              shex_access access);

SHEX_API shex_graph *shex_graph_ref(shex_graph *graph);
SHEX_API void shex_graph_unref(shex_graph *graph);

/* Reports on reading into this graph and on validating it. `func` may be NULL. */
SHEX_API void shex_graph_set_progress(shex_graph *graph, shex_progress_func func, void *user_data);

/* How many threads may read one long file; the default is 1. Turtle and N-Triples use up to two.
 * They end before the reading function returns, and callbacks run on the caller's. */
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
