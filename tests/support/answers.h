/* The results of queries as text: a line for each row or triple, in their order. A row has
 * "name=term" for each bound variable, sorted, with tabs between them. ASK gives "true" or "false".
 */
#ifndef TESTS_ANSWERS_H
#define TESTS_ANSWERS_H

#include "core/term/terms.h"

/* Both read the results to their end. */
GPtrArray *rasqal_answer_lines(rasqal_query_results *results);
GPtrArray *librdf_answer_lines(librdf_query_results *results);

/* One cell of a row, and a row of such cells, which it takes. */
char *answer_cell(const char *name, const Term *term);
char *answer_row(GPtrArray *cells);

/* The line of a triple, which is a row of "o", "p" and "s". */
char *answer_triple(const Term *subject, const Term *predicate, const Term *object);

/* For sorting an array of strings. */
int compare_strings(const void *a, const void *b);

#endif
