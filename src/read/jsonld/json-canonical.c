#include "read/jsonld/json-canonical.h"

#include "core/syntax/json-writer.h"
#include "core/xsd/real.h"

#include <math.h>

/* From 1e21 on, JSON-LD and JavaScript write a number with an exponent. */
enum { MOST_PLAIN_DIGITS = 21, MOST_LEADING_ZEROES = 6, DOUBLE_PRECISION = 16 };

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
  append_real(out, value == 0 ? 0 : value, NUMBER_DOUBLE, DOUBLE_PRECISION);
}

/* As JavaScript prints it: with the fewest digits that give the same double. */
static bool append_number(GString *out, const Json *number) {
  static const char zeroes[] = "000000000000000000000";
  const double value = g_ascii_strtod(number->text, NULL);
  if (isinf(value))
    return false;
  const RealDigits decimal = real_shortest_digits(value, NUMBER_DOUBLE);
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

static bool write_canonical(JsonWriter *writer, const Json *value);

static bool write_sorted_object(JsonWriter *writer, const Json *object) {
  g_autoptr(GPtrArray) keys = g_ptr_array_new();
  FOR_EACH_KEY (key, object)
    g_ptr_array_add(keys, (gpointer)key);
  g_ptr_array_sort(keys, compare_keys);
  json_write_open(writer, '{');
  for (guint i = 0; i < keys->len; i++) {
    const Json *key = keys->pdata[i];
    if (!write_canonical(json_write_key(writer, key->text), key + 1))
      return false;
  }
  json_write_close(writer, '}');
  return true;
}

static bool write_canonical(JsonWriter *writer, const Json *value) {
  if (value->type == JSON_OBJECT)
    return write_sorted_object(writer, value);
  if (value->type == JSON_NUMBER) {
    json_write_bare(writer, ""); /* any comma, which the digits then follow */
    return append_number(writer->out, value);
  }
  if (value->type == JSON_STRING)
    json_write_string(writer, value->text, value->length);
  else if (value->type != JSON_ARRAY)
    json_write_bare(writer, value->text);
  if (value->type != JSON_ARRAY)
    return true;
  json_write_open(writer, '[');
  FOR_EACH_ITEM (item, value)
    if (!write_canonical(writer, item))
      return false;
  json_write_close(writer, ']');
  return true;
}

bool append_canonical_json(GString *out, const Json *value) {
  return write_canonical(&(JsonWriter){.out = out, .style = JSON_CANONICAL}, value);
}

bool json_values_equal(const Json *a, const Json *b) {
  if (!a || !b || a == b)
    return a == b;
  g_autoptr(GString) a_text = g_string_new(NULL);
  g_autoptr(GString) b_text = g_string_new(NULL);
  return append_canonical_json(a_text, a) && append_canonical_json(b_text, b) &&
         g_string_equal(a_text, b_text);
}
