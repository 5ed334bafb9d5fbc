#include "sparql/functions/sums.h"

enum { SMALL_DIGITS = 18 };

bool small_read(SmallNumber *number, const Term *term) {
  Number written;
  if (!number_read(term, &written) || written.type != NUMBER_EXACT ||
      written.whole_digits + written.fraction_digits > SMALL_DIGITS)
    return false;
  int64_t units = 0;
  for (uint32_t i = 0; i < written.whole_digits; i++)
    units = units * 10 + (written.whole[i] - '0');
  for (uint32_t i = 0; i < written.fraction_digits; i++)
    units = units * 10 + (written.fraction[i] - '0');
  *number = (SmallNumber){written.negative ? -units : units, (int)written.fraction_digits,
                          term->qualifier->id == XSD_DECIMAL};
  return true;
}

static bool add_places(SmallNumber *number, int places) {
  for (; number->places < places; number->places++)
    if (__builtin_mul_overflow(number->units, 10, &number->units))
      return false;
  return true;
}

static bool divide(SmallNumber *left, SmallNumber right) {
  if (!right.units || left->units == INT64_MIN || !add_places(left, right.places))
    return false;
  while (left->units % right.units)
    if (!add_places(left, left->places + 1))
      return false;
  *left = (SmallNumber){left->units / right.units, left->places - right.places, true};
  return true;
}

bool small_apply(SmallNumber *left, char operation, SmallNumber right) {
  SmallNumber result = {left->units, left->places, left->is_decimal || right.is_decimal};
  bool fits = false;
  if (operation == '/') {
    fits = divide(&result, right);
  } else if (operation == '*') {
    result.places += right.places;
    fits = !__builtin_mul_overflow(result.units, right.units, &result.units);
  } else if (add_places(&result, right.places) && add_places(&right, result.places)) {
    fits = operation == '+' ? !__builtin_add_overflow(result.units, right.units, &result.units)
                            : !__builtin_sub_overflow(result.units, right.units, &result.units);
  }
  if (!fits || result.places > SMALL_DIGITS)
    return false;
  *left = result;
  return true;
}

const Term *small_to_term(Calculator *calculator, SmallNumber number) {
  char text[sizeof "-9223372036854775808.0"];
  char *const end = text + sizeof text;
  char *at = end;
  uint64_t rest = number.units < 0 ? -(uint64_t)number.units : (uint64_t)number.units;
  int places = number.places;
  for (; places && rest % 10 == 0; places--)
    rest /= 10;
  if (number.is_decimal && !places)
    *--at = '0';
  for (; places; places--, rest /= 10)
    *--at = (char)('0' + rest % 10);
  if (number.is_decimal)
    *--at = '.';
  do
    *--at = (char)('0' + rest % 10);
  while (rest /= 10);
  if (number.units < 0)
    *--at = '-';
  return make_literal(
      calculator, at, (size_t)(end - at),
      terms_get(calculator->scratch, number.is_decimal ? XSD_DECIMAL : XSD_INTEGER));
}

static void set_small(Numeric *number, SmallNumber small) {
  number->type = small.is_decimal ? NUMERIC_DECIMAL : NUMERIC_INTEGER;
  const uint64_t magnitude = small.units < 0 ? -(uint64_t)small.units : (uint64_t)small.units;
  mpz_import(mpq_numref(number->exact), 1, 1, sizeof magnitude, 0, 0, &magnitude);
  mpz_ui_pow_ui(mpq_denref(number->exact), 10, (unsigned long)small.places);
  mpq_canonicalize(number->exact);
  if (small.units < 0)
    mpq_neg(number->exact, number->exact);
}

static Numeric *new_large(SmallNumber small) {
  Numeric *large = g_new(Numeric, 1);
  numeric_init(large);
  set_small(large, small);
  return large;
}

static void free_large(Numeric *large) {
  if (large)
    numeric_clear(large);
  g_free(large);
}

bool sum_add(Sum *sum, const Term *term) {
  SmallNumber small;
  if (!sum->large && small_read(&small, term) && small_apply(&sum->small, '+', small))
    return true;
  if (!sum->large)
    sum->large = new_large(sum->small);
  Numeric number;
  numeric_init(&number);
  const bool added = numeric_read(&number, term) && numeric_apply(sum->large, '+', &number);
  numeric_clear(&number);
  return added;
}

const Term *sum_to_term(Calculator *calculator, const Sum *sum, uint64_t count) {
  const SmallNumber divisor = {.units = (int64_t)count};
  SmallNumber small = sum->small;
  if (!sum->large && (!count || small_apply(&small, '/', divisor)))
    return small_to_term(calculator, small);
  Numeric *own = sum->large ? NULL : new_large(small);
  Numeric *large = own ? own : sum->large;
  Numeric *large_divisor = count ? new_large(divisor) : NULL;
  if (large_divisor)
    numeric_apply(large, '/', large_divisor);
  const Term *term = numeric_to_term(calculator, large);
  free_large(large_divisor);
  free_large(own);
  return term;
}

void sum_clear(const Sum *sum) {
  free_large(sum->large);
}
