/* Whether a query has one of our names, and so is ours to answer or to refuse. */
#ifndef SHEX_SPARQL_NAMES_H
#define SHEX_SPARQL_NAMES_H

#include "sparql/parse/tree.h"

#define W3C_SHEX_NAMESPACE "http://www.w3.org/ns/shex#"
#define CONFORMS_TO_IRI SHEX_NAMESPACE "conformsTo"

/* Refuses one of our names in a place where it would silently have no effect. */
bool check_places_of_names(const Query *query, GError **error);

/* For a query that goes to rasqal: refuses a malformed \u escape, which rasqal reads as far as it
 * can, and an escaped NUL, at which it cuts a string short and, in a prefix, crashes. */
bool check_escapes_for_rasqal(const char *text, GError **error);

#endif
