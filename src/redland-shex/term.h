/* RDF terms, as results and callbacks show them. */
#ifndef REDLAND_SHEX_TERM_H
#define REDLAND_SHEX_TERM_H

#include <redland-shex/common.h>

G_BEGIN_DECLS

/* An IRI, blank node or literal. It lives as long as the schema or graph that it came from. */
typedef struct shex_term shex_term;

typedef enum { SHEX_TERM_IRI, SHEX_TERM_BLANK, SHEX_TERM_LITERAL } shex_term_kind;

SHEX_API shex_term_kind shex_term_get_kind(const shex_term *term);

/* The IRI, blank node label or lexical form. A literal may hold NUL; `length` may be NULL. */
SHEX_API const char *shex_term_get_text(const shex_term *term, size_t *length);

/* A literal's datatype IRI, which may be xsd:string or rdf:langString; NULL for other terms. */
SHEX_API const char *shex_term_get_datatype(const shex_term *term);

/* A literal's language tag in lower case, or NULL. */
SHEX_API const char *shex_term_get_language(const shex_term *term);

/* The term in N-Triples syntax. */
SHEX_API char *shex_term_to_string(const shex_term *term);

/* The term as a new librdf node. */
SHEX_API librdf_node *shex_term_to_node(const shex_term *term, librdf_world *world);

G_END_DECLS

#endif
