#include "read/jsonld/json-canonical.h"

#include <math.h>
#include <stdlib.h>

/* From 1e21 on, JSON-LD and JavaScript write a number with an exponent. */
enum { MOST_PLAIN_DIGITS = 21, MOST_LEADING_ZEROES = 6, DOUBLE_DIGITS = 17 };

/* A positive number as its significant digits, of which the first counts 10 to the `exponent`. */
typedef struct {
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  int count, exponent;
} Decimal;

/* Rounds to so many digits, and tells whether they still give the same double. */
static bool round_to(double number, int precision, Decimal *decimal) {
  char format[sizeof "%.00e"];
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  g_snprintf(format, sizeof format, "%%.%de", precision - 1);
  g_ascii_formatd(text, sizeof text, format, number);
  const char *at = text;
  for (decimal->count = 0; *at != 'e'; at++)
    if (*at != '.')
      decimal->digits[decimal->count++] = *at;
  while (decimal->count > 1 && decimal->digits[decimal->count - 1] == '0')
    decimal->count--;
  decimal->digits[decimal->count] = '\0';
  decimal->exponent = (int)strtol(at + 1, NULL, 10);
  return g_ascii_strtod(text, NULL) == number;
}

bool append_json_integer(GString *out, const Json *number) {
  const char *digits = number->text + (number->text[0] == '-');
  const size_t count = strspn(digits, "0123456789");
  /* Whole numbers keep every digit, though a double would round them. */
  if (!digits[count] && count <= MOST_PLAIN_DIGITS) {
    g_string_append(out, *digits == '0' ? digits : number->text);
    return true;
  }
  const double value = g_ascii_strtod(number->text, NULL);
  if (value != trunc(value) || fabs(value) >= 1e21)
    return false;
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  g_string_append(out, value == 0 ? "0" : g_ascii_formatd(text, sizeof text, "%.0f", value));
  return true;
}

void append_json_double(GString *out, const Json *number) {
  const double value = g_ascii_strtod(number->text, NULL);
  g_string_append(out, value < 0 ? "-" : "");
  if (isinf(value)) {
    g_string_append(out, "INF");
    return;
  }
  Decimal decimal = {0};
  round_to(fabs(value), DOUBLE_DIGITS - 1, &decimal);
  g_string_append_printf(out, "%c.%sE%d", decimal.digits[0],
                         decimal.count > 1 ? decimal.digits + 1 : "0", decimal.exponent);
}

/* As JavaScript prints it: with the fewest digits that give the same double. */
static bool append_number(GString *out, const Json *number) {
  static const char zeroes[] = "000000000000000000000";
  const double value = g_ascii_strtod(number->text, NULL);
  if (isinf(value))
    return false;
  Decimal decimal = {0};
  for (int precision = 1; !round_to(fabs(value), precision, &decimal) && precision < DOUBLE_DIGITS;)
    precision++;
  const char *digits = decimal.digits;
  const int whole = decimal.exponent + 1;
  g_string_append(out, value < 0 ? "-" : "");
  if (whole > MOST_PLAIN_DIGITS || whole <= -MOST_LEADING_ZEROES)
    g_string_append_printf(out, "%c%s%se%+d", digits[0], digits[1] ? "." : "", digits + 1,
                           decimal.exponent);
  else if (whole <= 0)
    g_string_append_printf(out, "0.%.*s%s", -whole, zeroes, digits);
  else if (whole < decimal.count)
    g_string_append_printf(out, "%.*s.%s", whole, digits, digits + whole);
  else
    g_string_append_printf(out, "%s%.*s", digits, whole - decimal.count, zeroes);
  return true;
}

static void append_string(GString *out, const Json *string) {
  static const char special[] = "\b\t\n\f\r\"\\";
  g_string_append_c(out, '"');
  for (uint32_t i = 0; i < string->length; i++) {
    const char c = string->text[i];
    const char *found = c ? strchr(special, c) : NULL;
    if (found)
      g_string_append_c(g_string_append_c(out, '\\'), "btnfr\"\\"[found - special]);
    else if ((unsigned char)c < ' ')
      g_string_append_printf(out, "\\u%04x", c);
    else
      g_string_append_c(out, c);
  }
  g_string_append_c(out, '"');
}

/* In UTF-16, the characters from U+E000 to U+FFFF come after those beyond them. */
static int utf16_rank(char byte) {
  const unsigned char c = (unsigned char)byte;
  return c == 0xEE || c == 0xEF ? c + 0x100 : c;
}

static gint compare_keys(gconstpointer left, gconstpointer right) {
  const char *a = (*(const Json *const *)left)->text;
  const char *b = (*(const Json *const *)right)->text;
  for (; *a && *a == *b; a++)
    b++;
  return utf16_rank(*a) - utf16_rank(*b);
}

static bool append_object(GString *out, const Json *object) {
  g_autoptr(GPtrArray) keys = g_ptr_array_new();
  FOR_EACH_KEY (key, object)
    g_ptr_array_add(keys, (gpointer)key);
  g_ptr_array_sort(keys, compare_keys);
  g_string_append_c(out, '{');
  for (guint i = 0; i < keys->len; i++) {
    const Json *key = keys->pdata[i];
    append_string(g_string_append(out, i ? "," : ""), key);
    if (!append_canonical_json(g_string_append_c(out, ':'), key + 1))
      return false;
  }
  g_string_append_c(out, '}');
  return true;
}

bool append_canonical_json(GString *out, const Json *value) {
  switch ((JsonType)value->type) {
  case JSON_NUMBER:
    return append_number(out, value);
  case JSON_OBJECT:
    return append_object(out, value);
  case JSON_STRING:
    append_string(out, value);
    return true;
  case JSON_ARRAY:
    g_string_append_c(out, '[');
    FOR_EACH_ITEM (item, value)
      if (!append_canonical_json(g_string_append(out, item > value + 1 ? "," : ""), item))
        return false;
    g_string_append_c(out, ']');
    return true;
  default:
    g_string_append(out, value->text);
    return true;
  }
}

bool json_values_equal(const Json *a, const Json *b) {
  if (!a || !b || a == b)
    return a == b;
  g_autoptr(GString) a_text = g_string_new(NULL);
  g_autoptr(GString) b_text = g_string_new(NULL);
  return append_canonical_json(a_text, a) && append_canonical_json(b_text, b) &&
         g_string_equal(a_text, b_text);
}
