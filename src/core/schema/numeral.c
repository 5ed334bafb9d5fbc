#include "core/schema/numeral.h"

#include "core/syntax/reader.h"
#include "core/syntax/scan.h"

#include <string.h>

#define DIGITS "0123456789"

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

static const char *skip_sign(const char *text) {
  return text + (*text == '+' || *text == '-');
}

/* One spelling for each value: the sign, the significant digits and the place of the point. */
static char *normalize(const char *text) {
  const char *at = skip_sign(text);
  const size_t whole = strspn(at, DIGITS);
  g_autoptr(GString) digits = g_string_new(NULL);
  for (; g_ascii_isdigit(*at) || *at == '.'; at++)
    if (*at != '.')
      g_string_append_c(digits, *at);
  const size_t zeros = strspn(digits->str, "0");
  if (zeros == digits->len)
    return g_strdup("0");
  while (digits->str[digits->len - 1] == '0')
    g_string_truncate(digits, digits->len - 1);
  const gint64 exponent = *at ? g_ascii_strtoll(at + 1, NULL, 10) : 0;
  if (exponent > G_MAXINT32 || exponent < G_MININT32)
    return g_strdup_printf("%c%s %zu %zu %s", *text == '-' ? '-' : '+', digits->str + zeros, whole,
                           zeros, at);
  return g_strdup_printf("%c%s %" G_GINT64_FORMAT, *text == '-' ? '-' : '+', digits->str + zeros,
                         exponent + (gint64)whole - (gint64)zeros);
}

bool numeral_equal(const Term *a, const Term *b) {
  if (!a || !b)
    return a == b;
  g_autoptr(GString) a_text = g_string_new(NULL);
  g_autoptr(GString) b_text = g_string_new(NULL);
  append_json_numeral(a_text, a);
  append_json_numeral(b_text, b);
  g_autofree char *a_value = normalize(a_text->str);
  g_autofree char *b_value = normalize(b_text->str);
  return strcmp(a_value, b_value) == 0;
}

void append_json_numeral(GString *out, const Term *numeral) {
  const char *at = skip_sign(numeral->text);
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
