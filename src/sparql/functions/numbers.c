#include "sparql/functions/numbers.h"

#include "core/xsd/real.h"

#include <math.h>
#include <stdlib.h>

enum {
  QUOTIENT_PLACES = 18, /* of a division that does not end */
  QUOTIENT_DIGITS = 12, /* significant ones, which a tiny quotient gets all the same */
  MAX_DIGITS = 100000
};

void numeric_init(Numeric *number) {
  number->type = NUMERIC_INTEGER;
  number->real = 0;
  mpq_init(number->exact);
}

void numeric_clear(Numeric *number) {
  mpq_clear(number->exact);
}

bool is_nonzero_number(const Term *term) {
  Number written;
  if (!number_read(term, &written) || written.form == NUMBER_NAN)
    return false;
  return written.type == NUMBER_EXACT ? written.whole_digits || written.fraction_digits
                                      : number_to_real(&written, written.type) != 0;
}

/* Sets `exact` to the signed `digits`, times ten to the power of `exponent`. */
static void set_scaled(mpq_t exact, const char *digits, long exponent) {
  mpz_set_str(mpq_numref(exact), digits, 10);
  mpz_ui_pow_ui(mpq_denref(exact), 10, (unsigned long)labs(exponent));
  if (exponent > 0) {
    mpz_mul(mpq_numref(exact), mpq_numref(exact), mpq_denref(exact));
    mpz_set_ui(mpq_denref(exact), 1);
  }
  mpq_canonicalize(exact);
}

bool numeric_read(Numeric *number, const Term *term) {
  Number written;
  if (!number_read(term, &written))
    return false;
  if (written.type != NUMBER_EXACT) {
    number->type = written.type == NUMBER_FLOAT ? NUMERIC_FLOAT : NUMERIC_DOUBLE;
    number->real = number_to_real(&written, written.type);
    return true;
  }
  number->type = has_datatype(term, XSD_DECIMAL) ? NUMERIC_DECIMAL : NUMERIC_INTEGER;
  g_autoptr(GString) digits = g_string_new(written.negative ? "-0" : "0");
  g_string_append_len(digits, written.whole, written.whole_digits);
  g_string_append_len(digits, written.fraction, written.fraction_digits);
  set_scaled(number->exact, digits->str, -(long)written.fraction_digits);
  return true;
}

/* How many decimal places show the number: all of them if they end. */
static size_t places_for(const mpq_t exact) {
  mpz_t rest;
  mpz_t five;
  mpz_init(rest);
  mpz_init_set_ui(five, 5);
  const size_t fives = mpz_remove(rest, mpq_denref(exact), five);
  const size_t twos = mpz_scan1(rest, 0);
  const bool ends = mpz_popcount(rest) == 1;
  mpz_clears(rest, five, NULL);
  const size_t above = mpz_sizeinbase(mpq_numref(exact), 10);
  const size_t below = mpz_sizeinbase(mpq_denref(exact), 10) + QUOTIENT_DIGITS;
  return ends ? MAX(twos, fives) : MAX(below, above + QUOTIENT_PLACES) - above;
}

/* Without a point if the number is whole. */
static GString *exact_text(const mpq_t exact) {
  size_t places = places_for(exact);
  mpz_t scaled;
  mpz_init(scaled);
  mpz_ui_pow_ui(scaled, 10, places);
  mpz_mul(scaled, scaled, mpq_numref(exact));
  mpz_tdiv_q(scaled, scaled, mpq_denref(exact));
  mpz_abs(scaled, scaled);
  g_autofree char *digits = g_malloc(mpz_sizeinbase(scaled, 10) + 2);
  mpz_get_str(digits, 10, scaled);
  mpz_clear(scaled);
  GString *text = g_string_new(mpq_sgn(exact) < 0 ? "-" : "");
  for (size_t length = strlen(digits); length <= places; length++)
    g_string_append_c(text, '0');
  g_string_append(text, digits);
  for (; places && text->str[text->len - 1] == '0'; places--)
    g_string_truncate(text, text->len - 1);
  return places ? g_string_insert_c(text, (gssize)(text->len - places), '.') : text;
}

static NumberType real_type(const Numeric *number) {
  return number->type == NUMERIC_FLOAT ? NUMBER_FLOAT : NUMBER_DOUBLE;
}

static char *real_text(const Numeric *number) {
  GString *text = g_string_new(NULL);
  append_real(text, number->real, real_type(number), SHORTEST_PRECISION);
  return g_string_free(text, FALSE);
}

static void real_to_exact(const Numeric *number, mpq_t exact) {
  const RealDigits real = real_shortest_digits(number->real, real_type(number));
  set_scaled(exact, real.digits, real.exponent + 1 - real.count);
  if (number->real < 0)
    mpq_neg(exact, exact);
}

char *numeric_to_string(const Numeric *number) {
  if (number->type < NUMERIC_FLOAT)
    return g_string_free(exact_text(number->exact), FALSE);
  if (number->real == 0)
    return g_strdup(signbit(number->real) ? "-0" : "0");
  if (!(fabs(number->real) >= 1e-6 && fabs(number->real) < 1e6))
    return real_text(number);
  mpq_t exact;
  mpq_init(exact);
  real_to_exact(number, exact);
  GString *text = exact_text(exact);
  mpq_clear(exact);
  return g_string_free(text, FALSE);
}

const Term *numeric_to_term(Calculator *calculator, const Numeric *number) {
  if (number->type >= NUMERIC_FLOAT) {
    g_autofree char *text = real_text(number);
    return make_typed(calculator, text, number->type == NUMERIC_FLOAT ? XSD_FLOAT : XSD_DOUBLE);
  }
  g_autoptr(GString) text = exact_text(number->exact);
  if (text->len > MAX_DIGITS)
    return calculator_fail(calculator, SHEX_CODE_LIMIT,
                           "the query makes a number of more than %d digits", MAX_DIGITS);
  if (number->type == NUMERIC_INTEGER)
    return make_typed(calculator, text->str, XSD_INTEGER);
  g_string_append(text, strchr(text->str, '.') ? "" : ".0");
  return make_typed(calculator, text->str, XSD_DECIMAL);
}

const Term *make_year(Calculator *calculator, const DateTime *moment) {
  if (!moment->era_digits)
    return make_integer(calculator, moment->year);
  g_autofree char *era = g_strndup(moment->era, moment->era_digits);
  Numeric year;
  numeric_init(&year);
  mpz_ptr value = mpq_numref(year.exact);
  mpz_set_str(value, era, 10);
  mpz_mul_si(value, value, (long)moment->era_sign * YEARS_IN_ERA);
  (moment->year < 0 ? mpz_sub_ui : mpz_add_ui)(value, value, (unsigned long)abs(moment->year));
  const Term *term = numeric_to_term(calculator, &year);
  numeric_clear(&year);
  return term;
}

bool numeric_convert(Numeric *number, NumericType type) {
  if (number->type < NUMERIC_FLOAT && type >= NUMERIC_FLOAT) {
    g_autoptr(GString) text = exact_text(number->exact);
    Number written;
    number_read_decimal(text->str, &written);
    number->real = number_to_real(&written, type == NUMERIC_FLOAT ? NUMBER_FLOAT : NUMBER_DOUBLE);
  } else if (number->type >= NUMERIC_FLOAT && type < NUMERIC_FLOAT) {
    if (!isfinite(number->real))
      return false;
    if (type == NUMERIC_INTEGER)
      mpq_set_d(number->exact, number->real);
    else
      real_to_exact(number, number->exact);
  }
  if (type == NUMERIC_INTEGER) {
    mpz_tdiv_q(mpq_numref(number->exact), mpq_numref(number->exact), mpq_denref(number->exact));
    mpz_set_ui(mpq_denref(number->exact), 1);
  }
  if (type == NUMERIC_FLOAT)
    number->real = (float)number->real;
  number->type = type;
  return true;
}

static double apply_to_reals(double left, char operation, double right) {
  if (operation == '/' && right == 0)
    return left * copysign(INFINITY, right);
  return operation == '+'   ? left + right
         : operation == '-' ? left - right
         : operation == '*' ? left * right
                            : left / right;
}

bool numeric_apply(Numeric *left, char operation, Numeric *right) {
  const NumericType least = operation == '/' ? NUMERIC_DECIMAL : NUMERIC_INTEGER;
  const NumericType type = MAX(MAX(left->type, right->type), least);
  numeric_convert(left, type);
  numeric_convert(right, type);
  if (type >= NUMERIC_FLOAT) {
    left->real = apply_to_reals(left->real, operation, right->real);
    return numeric_convert(left, type);
  }
  if (operation == '/' && mpq_sgn(right->exact) == 0)
    return false;
  (operation == '+'   ? mpq_add
   : operation == '-' ? mpq_sub
   : operation == '*' ? mpq_mul
                      : mpq_div)(left->exact, left->exact, right->exact);
  return true;
}
