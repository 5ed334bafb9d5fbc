/* Rewords the parts of a query in which rasqal would give a ShEx call the wrong values. */
#ifndef SHEX_SPARQL_MEND_H
#define SHEX_SPARQL_MEND_H

#include <stdbool.h>

/* A query with the same meaning and line numbers. Sets `leaves_values` if the variables of one
 * branch of a UNION may now still have values when the next one starts. */
char *mend_query(const char *text, bool *leaves_values);

#endif
