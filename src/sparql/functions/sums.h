/* Exact arithmetic on integers and decimals that fit a machine word, as nearly all do, and sums
 * that use it for as long as they can. */
#ifndef SHEX_SPARQL_FUNCTIONS_SUMS_H
#define SHEX_SPARQL_FUNCTIONS_SUMS_H

#include "sparql/functions/numbers.h"

/* `units` divided by 10 to the power of `places`. All zeroes is the integer 0. */
typedef struct {
  int64_t units;
  int places;
  bool is_decimal;
} SmallNumber;

/* False unless `term` is a valid integer or decimal with few enough digits. */
bool small_read(SmallNumber *number, const Term *term);

/* Applies '+', '-', '*' or '/'. False, with `left` as it was, if the result is no SmallNumber. */
bool small_apply(SmallNumber *left, char operation, SmallNumber right);

/* The literal in its canonical form. */
const Term *small_to_term(Calculator *calculator, SmallNumber number);

/* All zeroes is the sum of nothing. */
typedef struct {
  SmallNumber small;
  Numeric *large; /* takes over once `small` cannot; otherwise NULL */
} Sum;

/* False unless `term` is a valid number. */
bool sum_add(Sum *sum, const Term *term);

/* Divided by `count`, unless that is 0. The sum cannot be used afterwards. */
const Term *sum_to_term(Calculator *calculator, const Sum *sum, uint64_t count);

void sum_clear(const Sum *sum);

#endif
