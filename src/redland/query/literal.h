/* Terms to and from rasqal's values, which it calls literals whatever their kind. */
#ifndef SHEX_REDLAND_QUERY_LITERAL_H
#define SHEX_REDLAND_QUERY_LITERAL_H

#include "core/term/terms.h"

/* The term for a value, added if it is new. */
const Term *terms_from_rasqal(Terms *terms, rasqal_literal *value);

/* A new value, or NULL for a term of RDF 1.2 or a lexical form that rasqal refuses. rasqal
 * respells some literals, so the way back may lead to another term. */
rasqal_literal *term_to_rasqal(const Term *term, rasqal_world *world);

/* A copy of `text` for rasqal to own. */
unsigned char *string_for_rasqal(const char *text);

#endif
