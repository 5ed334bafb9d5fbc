/* The operators and functions on numbers. */
#include "core/xsd/number.h"
#include "sparql/functions/sums.h"

#include <math.h>

typedef enum {
  CHANGE_NONE,
  CHANGE_SIGN,
  CHANGE_ABS,
  CHANGE_CEIL,
  CHANGE_FLOOR,
  CHANGE_ROUND
} UnaryOperation;

static double change_real(double value, UnaryOperation change) {
  switch (change) {
  case CHANGE_SIGN:
    return -value;
  case CHANGE_ABS:
    return fabs(value);
  case CHANGE_CEIL:
    return ceil(value);
  case CHANGE_FLOOR:
    return floor(value);
  case CHANGE_ROUND: /* a half goes up, also below zero */
    return value - floor(value) >= 0.5 ? ceil(value) : floor(value);
  default:
    return value;
  }
}

static void change_exact(mpq_t value, UnaryOperation change) {
  mpz_ptr above = mpq_numref(value);
  mpz_ptr below = mpq_denref(value);
  if (change == CHANGE_SIGN || (change == CHANGE_ABS && mpq_sgn(value) < 0))
    mpq_neg(value, value);
  if (change < CHANGE_CEIL)
    return;
  if (change == CHANGE_ROUND) {
    mpz_mul_2exp(above, above, 1);
    mpz_add(above, above, below);
    mpz_mul_2exp(below, below, 1);
  }
  (change == CHANGE_CEIL ? mpz_cdiv_q : mpz_fdiv_q)(above, above, below);
  mpz_set_ui(below, 1);
}

static const Term *changed(const Call *call, UnaryOperation change) {
  Numeric number;
  numeric_init(&number);
  const Term *result = NULL;
  if (numeric_read(&number, call->arguments[0])) {
    number.real = change_real(number.real, change);
    change_exact(number.exact, change);
    result = numeric_to_term(call->calculator, &number);
  }
  numeric_clear(&number);
  return result;
}

static const Term *change_number(const Call *call) {
  return changed(call, (UnaryOperation)call->variant);
}

static const Term *arithmetic(const Call *call) {
  if (call->count == 1)
    return changed(call, call->variant == '-' ? CHANGE_SIGN : CHANGE_NONE);
  SmallNumber small_left;
  SmallNumber small_right;
  if (small_read(&small_left, call->arguments[0]) && small_read(&small_right, call->arguments[1]) &&
      small_apply(&small_left, (char)call->variant, small_right))
    return small_to_term(call->calculator, small_left);
  Numeric left;
  Numeric right;
  numeric_init(&left);
  numeric_init(&right);
  const bool defined = numeric_read(&left, call->arguments[0]) &&
                       numeric_read(&right, call->arguments[1]) &&
                       numeric_apply(&left, (char)call->variant, &right);
  const Term *result = defined ? numeric_to_term(call->calculator, &left) : NULL;
  numeric_clear(&left);
  numeric_clear(&right);
  return result;
}

static const Term *is_number(const Call *call) {
  Number number;
  return make_boolean(call->calculator, number_read(call->arguments[0], &number));
}

static const Term *random_number(const Call *call) {
  Calculator *calculator = call->calculator;
  if (!calculator->random)
    calculator->random = g_rand_new();
  const Numeric number = {NUMERIC_DOUBLE, .real = g_rand_double(calculator->random)};
  return numeric_to_term(calculator, &number);
}

const Builtin NUMBER_BUILTINS[] = {
    {"+", 1, 2, arithmetic, '+'},
    {"-", 1, 2, arithmetic, '-'},
    {"*", 2, 2, arithmetic, '*'},
    {"/", 2, 2, arithmetic, '/'},
    {"ABS", 1, 1, change_number, CHANGE_ABS},
    {"CEIL", 1, 1, change_number, CHANGE_CEIL},
    {"FLOOR", 1, 1, change_number, CHANGE_FLOOR},
    {"ROUND", 1, 1, change_number, CHANGE_ROUND},
    {"isNumeric", 1, 1, is_number, 0},
    {"RAND", 0, 0, random_number, 0},
    {0},
};
