/* The functions on strings, but for those with patterns. A string may hold U+0000. */
#include "core/base/limits.h"
#include "sparql/functions/numbers.h"

#include <math.h>

static const Term *like(const Call *call, const Term *model, const char *text, size_t length) {
  return make_literal(call->calculator, text, length, model->qualifier);
}

static const Term *string_length(const Call *call) {
  const Term *string = call->arguments[0];
  int64_t length = 0;
  for (size_t i = 0; i < string->length; i++)
    length += starts_character(string->text[i]);
  return is_string(string) ? make_integer(call->calculator, length) : NULL;
}

static bool read_position(const Term *term, double *position) {
  Number number;
  const bool is_integer = number_read(term, &number) && term_datatype(term) > XSD_DECIMAL;
  *position = is_integer ? number_to_real(&number, NUMBER_DOUBLE) : 0;
  return is_integer;
}

/* Where the character at `position`, counted from 1, starts. */
static size_t offset_of(const Term *string, double position) {
  size_t characters = 0;
  for (size_t i = 0; i < string->length; i++)
    if (starts_character(string->text[i]) && (double)++characters >= position)
      return i;
  return string->length;
}

static const Term *substring(const Call *call) {
  const Term *string = call->arguments[0];
  double start = 0;
  double length = INFINITY;
  if (!is_string(string) || !read_position(call->arguments[1], &start) ||
      (call->count > 2 && !read_position(call->arguments[2], &length)))
    return NULL;
  const size_t from = offset_of(string, start);
  const size_t to = offset_of(string, start + length);
  return like(call, string, string->text + from, MAX(from, to) - from);
}

/* GLib's functions on strings follow the locale, and a Turkish one gives "i" a dotted capital. */
static void append_in_case(GString *out, gunichar character, bool upper) {
  char bytes[6];
  const gint length = g_unichar_to_utf8(character, bytes);
  if (character < 0x80) {
    g_string_append_c(out, upper ? g_ascii_toupper(*bytes) : g_ascii_tolower(*bytes));
    return;
  }
  g_autofree char *changed = (upper ? g_utf8_strup : g_utf8_strdown)(bytes, length);
  g_string_append(out, changed);
}

enum { CAPITAL_SIGMA = 0x3A3, FINAL_SIGMA = 0x3C2, SMALL_SIGMA = 0x3C3 };

/* Only the lower case of sigma depends on its neighbours. */
static gunichar lower_sigma(const Term *string, const char *at) {
  const char *previous = g_utf8_find_prev_char(string->text, at);
  const bool ends_word = previous && g_unichar_isalpha(g_utf8_get_char_validated(previous, -1)) &&
                         !g_unichar_isalpha(g_utf8_get_char_validated(g_utf8_next_char(at), -1));
  return ends_word ? FINAL_SIGMA : SMALL_SIGMA;
}

static const Term *change_case(const Call *call) {
  const Term *string = call->arguments[0];
  if (!is_string(string))
    return NULL;
  g_autoptr(GString) out = g_string_sized_new(string->length);
  for (const char *at = string->text; at < string->text + string->length;) {
    const gunichar character = *at ? g_utf8_get_char_validated(at, -1) : 0;
    if (!g_unichar_validate(character))
      return NULL;
    if (!call->variant && character == CAPITAL_SIGMA)
      g_string_append_unichar(out, lower_sigma(string, at));
    else
      append_in_case(out, character, call->variant);
    at = g_utf8_next_char(at);
  }
  return like(call, string, out->str, out->len);
}

enum { STARTS, ENDS, CONTAINS, BEFORE, AFTER };

static const Term *search(const Call *call) {
  const Term *string = call->arguments[0];
  const Term *part = call->arguments[1];
  if (!is_string(string) ||
      !(has_datatype(part, XSD_STRING) || term_equal(string->qualifier, part->qualifier)))
    return NULL;
  if (call->variant <= ENDS) {
    const size_t skipped = call->variant == ENDS ? (size_t)string->length - part->length : 0;
    return make_boolean(call->calculator,
                        part->length <= string->length &&
                            !memcmp(string->text + skipped, part->text, part->length));
  }
  const char *found = memmem(string->text, string->length, part->text, part->length);
  if (call->variant == CONTAINS)
    return make_boolean(call->calculator, found != NULL);
  if (!found)
    return make_typed(call->calculator, "", XSD_STRING);
  const size_t before = (size_t)(found - string->text);
  return call->variant == BEFORE
             ? like(call, string, string->text, before)
             : like(call, string, found + part->length, string->length - before - part->length);
}

static const Term *concatenate(const Call *call) {
  const Term *plain = terms_get(call->calculator->scratch, XSD_STRING);
  const Term *qualifier = call->count ? call->arguments[0]->qualifier : plain;
  g_autoptr(GString) out = g_string_new(NULL);
  for (size_t i = 0; i < call->count; i++) {
    const Term *string = call->arguments[i];
    if (!is_string(string))
      return NULL;
    if (!term_equal(qualifier, string->qualifier))
      qualifier = plain;
    if (g_string_append_len(out, string->text, string->length)->len > LIMIT_TOKEN_BYTES)
      return refuse_long_literal(call->calculator);
  }
  return make_literal(call->calculator, out->str, out->len, qualifier);
}

static const Term *encode_for_uri(const Call *call) {
  const Term *string = call->arguments[0];
  if (!is_string(string))
    return NULL;
  g_autofree char *text = g_uri_escape_bytes((const guint8 *)string->text, string->length, NULL);
  return make_typed(call->calculator, text, XSD_STRING);
}

static const Term *language_matches(const Call *call) {
  const Term *tag = call->arguments[0];
  const Term *range = call->arguments[1];
  if (!has_datatype(tag, XSD_STRING) || !has_datatype(range, XSD_STRING))
    return NULL;
  if (g_str_equal(range->text, "*"))
    return make_boolean(call->calculator, tag->length > 0);
  return make_boolean(call->calculator,
                      tag->length >= range->length &&
                          g_ascii_strncasecmp(tag->text, range->text, range->length) == 0 &&
                          (tag->length == range->length || tag->text[range->length] == '-'));
}

static const Term *checksum(const Call *call) {
  const Term *string = call->arguments[0];
  if (!has_datatype(string, XSD_STRING))
    return NULL;
  g_autofree char *text = g_compute_checksum_for_data((GChecksumType)call->variant,
                                                      (const guchar *)string->text, string->length);
  return make_typed(call->calculator, text, XSD_STRING);
}

const Builtin STRING_BUILTINS[] = {
    {"STRLEN", 1, 1, string_length, 0},
    {"SUBSTR", 2, 3, substring, 0},
    {"UCASE", 1, 1, change_case, true},
    {"LCASE", 1, 1, change_case, false},
    {"STRSTARTS", 2, 2, search, STARTS},
    {"STRENDS", 2, 2, search, ENDS},
    {"CONTAINS", 2, 2, search, CONTAINS},
    {"STRBEFORE", 2, 2, search, BEFORE},
    {"STRAFTER", 2, 2, search, AFTER},
    {"CONCAT", 0, SIZE_MAX, concatenate, 0},
    {"ENCODE_FOR_URI", 1, 1, encode_for_uri, 0},
    {"langMatches", 2, 2, language_matches, 0},
    {"MD5", 1, 1, checksum, G_CHECKSUM_MD5},
    {"SHA1", 1, 1, checksum, G_CHECKSUM_SHA1},
    {"SHA256", 1, 1, checksum, G_CHECKSUM_SHA256},
    {"SHA384", 1, 1, checksum, G_CHECKSUM_SHA384},
    {"SHA512", 1, 1, checksum, G_CHECKSUM_SHA512},
    {0},
};
