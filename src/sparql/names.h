/* The names of the ShEx functions and of shex:conformsTo, and where a query may have them. */
#ifndef SHEX_SPARQL_NAMES_H
#define SHEX_SPARQL_NAMES_H

#include "sparql/parse/tree.h"

#define W3C_SHEX_NAMESPACE "http://www.w3.org/ns/shex#"
#define CONFORMS_TO_IRI SHEX_NAMESPACE "conformsTo"

/* People mistake the W3C's namespace for ours, so our names in that namespace count too. */
bool is_shex_name(const char *iri);

bool is_conforms_to(const Query *query, TermId constant);

/* Refuses one of our names in a place where it would silently have no effect. */
bool check_places_of_names(const Query *query, GError **error);

#endif
