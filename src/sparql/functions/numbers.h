/* Arithmetic: exact at any size for integers and decimals, and IEEE 754 for floats and doubles. */
#ifndef SHEX_SPARQL_FUNCTIONS_NUMBERS_H
#define SHEX_SPARQL_FUNCTIONS_NUMBERS_H

#include "core/xsd/calendar.h"
#include "sparql/functions/builtins.h"

#include <gmp.h>

/* In the order of promotion. */
typedef enum { NUMERIC_INTEGER, NUMERIC_DECIMAL, NUMERIC_FLOAT, NUMERIC_DOUBLE } NumericType;

typedef struct {
  NumericType type;
  mpq_t exact; /* of an integer or a decimal */
  double real; /* of a float or a double */
} Numeric;

/* Makes it the integer 0. */
void numeric_init(Numeric *number);
void numeric_clear(Numeric *number);

/* False unless `term` is a valid number. */
bool numeric_read(Numeric *number, const Term *term);

/* False where the type has no such value. A fraction is cut off for an integer. */
bool numeric_convert(Numeric *number, NumericType type);

/* Applies '+', '-', '*' or '/', and leaves the result in `left`. It may promote `right`. False for
 * an exact division by zero. */
bool numeric_apply(Numeric *left, char operation, Numeric *right);

/* The literal in its canonical form. */
const Term *numeric_to_term(Calculator *calculator, const Numeric *number);

/* The text that a cast to a string gives. */
char *numeric_to_string(const Numeric *number);

/* Whether `term` is a valid number other than zero and NaN. */
bool is_nonzero_number(const Term *term);

/* The year as an integer, however long it is. */
const Term *make_year(Calculator *calculator, const DateTime *moment);

#endif
