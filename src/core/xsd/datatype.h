/* Which texts are literals of the XML Schema datatypes. */
#ifndef SHEX_CORE_XSD_DATATYPE_H
#define SHEX_CORE_XSD_DATATYPE_H

#include "core/term/terms.h"

/* Whether a literal's text is in the lexical space of its datatype. As in RDF, white space around
 * it counts. Any text is valid for a datatype that the vocabulary does not list. */
bool is_valid_literal(const Term *literal);

/* False unless `term` is a valid xsd:boolean. */
bool boolean_read(const Term *term, bool *value);

#endif
