#include "core/xsd/number.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
  ROUNDING_DIGITS = 800, /* no value halfway between two doubles has more significant digits */
  EXPONENT_SIZE = 24,
  FLOAT_DIGITS = 7, /* so many digits, and powers of ten up to that, are exact in the type */
  DOUBLE_DIGITS = 15
};

/* Beyond the length of any literal, so a larger exponent gives the same value. */
static const int64_t LARGEST_EXPONENT = INT64_C(1) << 40;

/* The largest magnitude on each side of zero: NULL for any, "" for none. */
typedef struct {
  const char *negative, *positive;
  bool excludes_zero;
} IntegerRange;

static const IntegerRange RANGES[XSD_POSITIVE_INTEGER + 1] = {
    [XSD_NON_POSITIVE_INTEGER] = {NULL, "", false},
    [XSD_NEGATIVE_INTEGER] = {NULL, "", true},
    [XSD_LONG] = {"9223372036854775808", "9223372036854775807", false},
    [XSD_INT] = {"2147483648", "2147483647", false},
    [XSD_SHORT] = {"32768", "32767", false},
    [XSD_BYTE] = {"128", "127", false},
    [XSD_NON_NEGATIVE_INTEGER] = {"", NULL, false},
    [XSD_UNSIGNED_LONG] = {"", "18446744073709551615", false},
    [XSD_UNSIGNED_INT] = {"", "4294967295", false},
    [XSD_UNSIGNED_SHORT] = {"", "65535", false},
    [XSD_UNSIGNED_BYTE] = {"", "255", false},
    [XSD_POSITIVE_INTEGER] = {"", NULL, true},
};

static inline bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

/* Each reader relies on the NUL after a term's text, and returns where it stopped or NULL. */
static const char *read_mantissa(const char *at, bool has_point, Number *number) {
  const char *start = at;
  while (*at == '0')
    at++;
  number->whole = at;
  while (is_digit(*at))
    at++;
  number->whole_digits = (uint32_t)(at - number->whole);
  number->fraction = at;
  if (*at != '.' || !has_point)
    return at > start ? at : NULL;
  number->fraction = ++at;
  for (; is_digit(*at); at++)
    if (*at != '0')
      number->fraction_digits = (uint32_t)(at + 1 - number->fraction);
  return at > start + 1 ? at : NULL;
}

static const char *read_exponent(const char *at, Number *number) {
  if (*at != 'e' && *at != 'E')
    return at;
  const bool negative = *++at == '-';
  at += negative || *at == '+';
  if (!is_digit(*at))
    return NULL;
  int64_t exponent = 0;
  for (; is_digit(*at); at++)
    exponent = MIN(exponent * 10 + (*at - '0'), LARGEST_EXPONENT);
  number->exponent = negative ? -exponent : exponent;
  return at;
}

/* "+INF" is left out, as in XML Schema 1.0 and the ShEx test suite. */
static bool read_special(const Term *term, Number *number) {
  const char *word = term->text + number->negative;
  if (term->length != 3U + number->negative)
    return false;
  number->form = word[0] == 'I' ? NUMBER_INFINITE : NUMBER_NAN;
  return strcmp(word, "INF") == 0 || strcmp(term->text, "NaN") == 0;
}

static bool is_in_range(const Number *number, const IntegerRange *range) {
  if (number->whole_digits == 0)
    return !range->excludes_zero;
  const char *largest = number->negative ? range->negative : range->positive;
  if (!largest)
    return true;
  const size_t digits = strlen(largest);
  if (number->whole_digits != digits)
    return number->whole_digits < digits;
  return memcmp(number->whole, largest, digits) <= 0;
}

bool number_read(const Term *term, Number *number) {
  if (term->kind != TERM_LITERAL || !is_numeric_datatype(term_datatype(term)))
    return false;
  const TermId datatype = term->qualifier->id;
  const char *at = term->text;
  *number = (Number){.negative = *at == '-'};
  at = read_mantissa(at + (*at == '-' || *at == '+'), datatype <= XSD_DECIMAL, number);
  if (datatype < XSD_DECIMAL) {
    number->type = datatype == XSD_FLOAT ? NUMBER_FLOAT : NUMBER_DOUBLE;
    return at ? read_exponent(at, number) == term->text + term->length : read_special(term, number);
  }
  number->negative = number->negative && (number->whole_digits || number->fraction_digits);
  return at == term->text + term->length && is_in_range(number, &RANGES[datatype]);
}

void number_read_decimal(const char *text, Number *number) {
  *number = (Number){.negative = *text == '-'};
  read_mantissa(text + number->negative, true, number);
}

static inline char digit_at(const Number *number, size_t index) {
  return *(index < number->whole_digits ? &number->whole[index]
                                        : &number->fraction[index - number->whole_digits]);
}

/* Goes through the C library, in a form without the locale's decimal point. */
static double round_long_number(const Number *number, NumberType type) {
  const size_t digits = (size_t)number->whole_digits + number->fraction_digits;
  char text[ROUNDING_DIGITS + 2 + EXPONENT_SIZE] = "0";
  size_t next = 0;
  size_t length = 1;
  while (next < digits && digit_at(number, next) == '0')
    next++;
  while (next < digits && length < ROUNDING_DIGITS)
    text[length++] = digit_at(number, next++);
  int64_t exponent = number->exponent + number->whole_digits - (int64_t)next;
  while (next < digits && digit_at(number, next) == '0')
    next++;
  if (next < digits) {
    text[length++] = '1'; /* stands for all that was cut */
    exponent--;
  }
  snprintf(text + length, EXPONENT_SIZE, "e%" PRId64, exponent);
  return type == NUMBER_FLOAT ? strtof(text, NULL) : strtod(text, NULL);
}

static double round_magnitude(const Number *number, NumberType type) {
  static const double POWERS[DOUBLE_DIGITS + 1] = {1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                   1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
  const size_t digits = (size_t)number->whole_digits + number->fraction_digits;
  const int64_t scale = number->exponent - number->fraction_digits;
  const size_t exact = type == NUMBER_FLOAT ? FLOAT_DIGITS : DOUBLE_DIGITS;
  if (digits > exact || (size_t)ABS(scale) > exact)
    return round_long_number(number, type);
  int64_t mantissa = 0;
  for (size_t index = 0; index < digits; index++)
    mantissa = mantissa * 10 + (digit_at(number, index) - '0');
  /* One operation on exact operands rounds correctly, and so does a float of its result. */
  const double value =
      scale < 0 ? (double)mantissa / POWERS[-scale] : (double)mantissa * POWERS[scale];
  return type == NUMBER_FLOAT ? (float)value : value;
}

double number_to_real(const Number *number, NumberType wider) {
  if (number->form == NUMBER_NAN)
    return NAN;
  const NumberType type = number->type == NUMBER_EXACT ? wider : number->type;
  const double magnitude =
      number->form == NUMBER_INFINITE ? INFINITY : round_magnitude(number, type);
  return number->negative ? -magnitude : magnitude;
}

static int compare_magnitudes(const Number *a, const Number *b) {
  if (a->whole_digits != b->whole_digits)
    return a->whole_digits < b->whole_digits ? -1 : 1;
  const size_t shared = (size_t)a->whole_digits + MIN(a->fraction_digits, b->fraction_digits);
  for (size_t index = 0; index < shared; index++)
    if (digit_at(a, index) != digit_at(b, index))
      return digit_at(a, index) - digit_at(b, index);
  return (int)a->fraction_digits - (int)b->fraction_digits;
}

/* The place of a digit is the power of ten that it counts. */
static char digit_in_place(const Number *number, int64_t place) {
  const int64_t index = number->exponent + number->whole_digits - 1 - place;
  const bool is_written = index >= 0 && index < number->whole_digits + number->fraction_digits;
  return (char)(is_written ? digit_at(number, (size_t)index) : '0');
}

static bool has_digits_of(const Number *number, const Number *other) {
  for (uint32_t i = 0; i < other->whole_digits + other->fraction_digits; i++)
    if (digit_at(other, i) != '0' && (number->negative != other->negative ||
                                      digit_in_place(number, other->exponent + other->whole_digits -
                                                                 1 - i) != digit_at(other, i)))
      return false;
  return true;
}

bool number_is_same_decimal(const Number *a, const Number *b) {
  return has_digits_of(a, b) && has_digits_of(b, a);
}

static Order compare_promoted(const Number *a, const Number *b, NumberType wider) {
  if (a->form == NUMBER_NAN || b->form == NUMBER_NAN)
    return ORDER_NONE;
  const double first = number_to_real(a, wider);
  const double second = number_to_real(b, wider);
  return first < second ? ORDER_LESS : first > second ? ORDER_GREATER : ORDER_EQUAL;
}

Order number_compare(const Number *a, const Number *b) {
  const NumberType wider = MAX(a->type, b->type);
  if (wider != NUMBER_EXACT)
    return compare_promoted(a, b, wider);
  const int order = a->negative != b->negative ? 1 : compare_magnitudes(a, b);
  if (order == 0)
    return ORDER_EQUAL;
  return (order < 0) != a->negative ? ORDER_LESS : ORDER_GREATER;
}
