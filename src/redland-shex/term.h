/* RDF terms, as results and callbacks show them. */
#ifndef REDLAND_SHEX_TERM_H
#define REDLAND_SHEX_TERM_H

#include <redland-shex/common.h>

G_BEGIN_DECLS

/* An IRI, blank node, literal or triple term. It lives as long as the schema or graph that it came
 * from, and so do the strings and terms that the getters return. */
typedef struct shex_term shex_term;

typedef enum {
  SHEX_TERM_IRI,
  SHEX_TERM_BLANK,
  SHEX_TERM_LITERAL,
  SHEX_TERM_TRIPLE /* a triple term of RDF 1.2 */
} shex_term_kind;

/* Which of the four kinds the term is. */
SHEX_API shex_term_kind shex_term_get_kind(const shex_term *term);

/* The IRI, blank node label or lexical form; "" for a triple term. A literal may hold NUL;
 * `length` may be NULL. */
SHEX_API const char *shex_term_get_text(const shex_term *term, SHEX_NULLABLE size_t *length);

/* A literal's datatype IRI, which may be xsd:string, rdf:langString or rdf:dirLangString; NULL for
 * other terms. */
SHEX_API SHEX_NULLABLE const char *shex_term_get_datatype(const shex_term *term);

/* A literal's language tag in lower case, without a base direction; or NULL. */
SHEX_API SHEX_NULLABLE const char *shex_term_get_language(const shex_term *term);

/* A literal's base direction, "ltr" or "rtl"; or NULL. */
SHEX_API SHEX_NULLABLE const char *shex_term_get_direction(const shex_term *term);

/* The subject of a triple term; NULL for other terms. */
SHEX_API SHEX_NULLABLE const shex_term *shex_term_get_subject(const shex_term *term);

/* The predicate of a triple term; NULL for other terms. */
SHEX_API SHEX_NULLABLE const shex_term *shex_term_get_predicate(const shex_term *term);

/* The object of a triple term; NULL for other terms. */
SHEX_API SHEX_NULLABLE const shex_term *shex_term_get_object(const shex_term *term);

/* The term in N-Triples syntax. Free it with g_free. */
SHEX_API char *shex_term_to_string(const shex_term *term);

#ifndef SHEX_WITHOUT_REDLAND
/* The term as a new librdf node, which the caller frees. NULL for a triple term and for a literal
 * with a base direction, which librdf cannot hold. */
SHEX_API SHEX_NULLABLE librdf_node *shex_term_to_node(const shex_term *term, librdf_world *world);
#endif

/* Whether a string was written with the datatype xsd:string. Only a store, and a graph that keeps
 * spelling, remember that. */
SHEX_API bool shex_term_is_typed_string(const shex_term *term);

G_END_DECLS

#endif
