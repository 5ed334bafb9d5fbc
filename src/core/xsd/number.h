/* Numeric literals: their lexical forms, and exact comparison at any size. */
#ifndef SHEX_CORE_XSD_NUMBER_H
#define SHEX_CORE_XSD_NUMBER_H

#include "core/term/terms.h"

/* In the order of XPath's type promotion. */
typedef enum { NUMBER_EXACT, NUMBER_FLOAT, NUMBER_DOUBLE } NumberType;

typedef enum { NUMBER_FINITE, NUMBER_INFINITE, NUMBER_NAN } NumberForm;

/* A number as written. It points into the literal's text. */
typedef struct {
  NumberType type;
  NumberForm form;
  bool negative;        /* never set for an exact zero */
  const char *whole;    /* the digits before the point, without leading zeros */
  const char *fraction; /* the digits after it, without trailing zeros */
  uint32_t whole_digits, fraction_digits;
  int64_t exponent;
} Number;

typedef enum { ORDER_LESS, ORDER_EQUAL, ORDER_GREATER, ORDER_NONE /* one is NaN */ } Order;

/* False unless `term` is a valid literal of a numeric datatype, within that type's range. */
bool number_read(const Term *term, Number *number);

/* For the text of an integer or a decimal that is known to be valid, and has no "+". */
void number_read_decimal(const char *text, Number *number);

/* The nearest value of the number's own type, or of `wider` for an exact number. */
double number_to_real(const Number *number, NumberType wider);

/* How `a` stands to `b`. Integers and decimals compare exactly; beside a float or a double, the
 * narrower of the two is first converted to the type of the wider. */
Order number_compare(const Number *a, const Number *b);

/* Whether two finite numbers are written with the same value, before any rounding to a type. */
bool number_is_same_decimal(const Number *a, const Number *b);

/* The least totalDigits that XML Schema lets an exact number have. */
static inline uint32_t number_total_digits(const Number *number) {
  return MAX(number->whole_digits + number->fraction_digits, 1);
}

#endif
