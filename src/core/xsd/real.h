/* The digits with which floats and doubles are written. */
#ifndef SHEX_CORE_XSD_REAL_H
#define SHEX_CORE_XSD_REAL_H

#include "core/xsd/number.h"

/* A magnitude as its significant digits, of which the first counts 10 to the `exponent`. */
typedef struct {
  char digits[G_ASCII_DTOSTR_BUF_SIZE]; /* without trailing zeros */
  int count, exponent;
} RealDigits;

/* The fewest digits that read back as the same finite value of `type`. */
RealDigits real_shortest_digits(double value, NumberType type);

enum { SHORTEST_PRECISION = 0 };

/* Appends the canonical form, such as -1.5E3, rounded to `precision` digits. */
void append_real(GString *out, double value, NumberType type, int precision);

#endif
