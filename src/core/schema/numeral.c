#include "core/schema/numeral.h"

#include "core/syntax/reader.h"
#include "core/syntax/scan.h"
#include "core/xsd/number.h"

#include <string.h>

const Term *numeral_new(Terms *terms, const char *text, size_t length) {
  g_autoptr(GString) padded = g_string_new_len(text, (gssize)length);
  /* XSD has "5." where Turtle has only "5.0". */
  if (length > 1 && text[length - 1] == '.' && g_ascii_isdigit(text[length - 2]))
    g_string_append_c(padded, '0');
  const int kind = number_kind(padded->str, padded->len);
  if (kind != TOKEN_INTEGER && kind != TOKEN_DECIMAL && kind != TOKEN_DOUBLE)
    return NULL;
  return terms_literal(terms, padded->str, padded->len, bare_literal_datatype(kind));
}

bool numeral_is_count(const Term *numeral) {
  return numeral->qualifier->id == XSD_INTEGER && numeral->text[0] != '-';
}

bool numeral_equal(const Term *a, const Term *b) {
  Number first;
  Number second;
  return a == b || (a && b && number_read(a, &first) && number_read(b, &second) &&
                    number_is_same_decimal(&first, &second));
}

void append_json_numeral(GString *out, const Term *numeral) {
  const char *at = numeral->text + (numeral->text[0] == '+' || numeral->text[0] == '-');
  if (numeral->text[0] == '-')
    g_string_append_c(out, '-');
  at += strspn(at, "0");
  if (!g_ascii_isdigit(*at))
    g_string_append_c(out, '0');
  for (; *at; at++) {
    g_string_append_c(out, *at);
    if (at[0] == '.' && !g_ascii_isdigit(at[1]))
      g_string_append_c(out, '0');
  }
}

bool parse_bound(const char *text, size_t length, int64_t *bound) {
  *bound = 0;
  for (size_t i = length > 1 && text[0] == '+'; i < length; i++)
    if (!g_ascii_isdigit(text[i]) || __builtin_mul_overflow(*bound, 10, bound) ||
        __builtin_add_overflow(*bound, text[i] - '0', bound))
      return false;
  return length > 0;
}
