/* Building a graph term by term, for data that a program holds in some form of its own. */
#ifndef REDLAND_SHEX_BUILD_H
#define REDLAND_SHEX_BUILD_H

#include <redland-shex/graph.h>

G_BEGIN_DECLS

/* The graph's term for an IRI, which is taken as it is. Here and below, `graph` is from
 * shex_graph_new, and the term lives as long as it does. */
SHEX_API const shex_term *shex_graph_make_iri(shex_graph *graph, const char *iri);

/* The graph's blank node with this label, which is without "_:". */
SHEX_API const shex_term *shex_graph_make_blank(shex_graph *graph, const char *label);

/* The graph's literal of `length` bytes, or up to the NUL if it is -1. One of `datatype`, an IRI,
 * and `language` may be given; with both NULL it is an xsd:string. */
SHEX_API const shex_term *shex_graph_make_literal(shex_graph *graph, const char *text,
                                                  gssize length, SHEX_NULLABLE const char *datatype,
                                                  SHEX_NULLABLE const char *language);

/* Adds a statement of the graph's own terms. `name` is NULL for the default graph. */
SHEX_API void shex_graph_add(shex_graph *graph, const shex_term *subject,
                             const shex_term *predicate, const shex_term *object,
                             SHEX_NULLABLE const shex_term *name);

/* Declares a prefix for maps and reasons, as a data file would. `name` is without the colon. This
 * is for any graph. */
SHEX_API void shex_graph_add_prefix(shex_graph *graph, const char *name, const char *iri);

/* Adds to `found`, which is empty, at least the triples that match. NULL matches anything. Mind
 * that "a" is "a"^^xsd:string, and that the case of a language tag does not count. A blank node
 * must have the same label in each call. To stop, it returns false, and may set `error`. */
typedef bool (*shex_find_func)(const shex_term *subject, const shex_term *predicate,
                               const shex_term *object, shex_graph *found, void *user_data,
                               GError **error);

/* A view of triples that `func` finds as they are needed, which spares copying them all. It has no
 * named graphs. What was found is remembered: see shex_validator_refresh. */
SHEX_API shex_graph *shex_graph_new_for_finder(shex_find_func func, SHEX_NULLABLE void *user_data);

G_END_DECLS

#endif
