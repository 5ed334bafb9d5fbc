#include "core/xsd/real.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

static RealDigits round_to(double value, int precision) {
  char format[sizeof "%.00e"];
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  g_snprintf(format, sizeof format, "%%.%de", precision - 1);
  const char *at = g_ascii_formatd(text, sizeof text, format, fabs(value));
  RealDigits real = {0};
  for (; *at != 'e'; at++)
    if (*at != '.')
      real.digits[real.count++] = *at;
  while (real.count > 1 && real.digits[real.count - 1] == '0')
    real.digits[--real.count] = '\0';
  real.exponent = (int)strtol(at + 1, NULL, 10);
  return real;
}

RealDigits real_shortest_digits(double value, NumberType type) {
  /* So many digits always survive a round trip, unless the value is subnormal. */
  const bool is_normal = fabs(value) >= (type == NUMBER_FLOAT ? FLT_MIN : DBL_MIN);
  for (int precision = !is_normal ? 1 : type == NUMBER_FLOAT ? FLT_DIG : DBL_DIG;; precision++) {
    const RealDigits real = round_to(value, precision);
    const Number number = {.type = type,
                           .whole = real.digits,
                           .whole_digits = (uint32_t)real.count,
                           .exponent = real.exponent + 1 - real.count};
    if (precision == DBL_DECIMAL_DIG || number_to_real(&number, type) == fabs(value))
      return real;
  }
}

void append_real(GString *out, double value, NumberType type, int precision) {
  if (!isfinite(value)) {
    g_string_append(out, isnan(value) ? "NaN" : value < 0 ? "-INF" : "INF");
    return;
  }
  const RealDigits real =
      precision ? round_to(value, precision) : real_shortest_digits(value, type);
  g_string_append_printf(out, "%s%c.%sE%d", signbit(value) ? "-" : "", real.digits[0],
                         real.count > 1 ? real.digits + 1 : "0", real.exponent);
}
