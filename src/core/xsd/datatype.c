#include "core/xsd/datatype.h"

#include "core/xsd/calendar.h"
#include "core/xsd/characters.h"
#include "core/xsd/number.h"

#include <string.h>

#define LETTERS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
#define DIGITS "0123456789"
#define WHITE_SPACE " \t\n\r"

enum { LONGEST_SUBTAG = 8 };

bool boolean_read(const Term *term, bool *value) {
  if (term->kind != TERM_LITERAL || term->qualifier->id != XSD_BOOLEAN)
    return false;
  const char *text = term->text;
  *value = term->length == 1 ? *text == '1' : term->length == 4 && memcmp(text, "true", 4) == 0;
  return *value ||
         (term->length == 1 ? *text == '0' : term->length == 5 && memcmp(text, "false", 5) == 0);
}

static bool is_hex_binary(const Term *literal) {
  return literal->length % 2 == 0 &&
         strspn(literal->text, DIGITS "abcdefABCDEF") == literal->length;
}

/* White space may stand anywhere, since encoders wrap their lines. */
static bool is_base64_binary(const Term *literal) {
  const char *at = literal->text + strspn(literal->text, WHITE_SPACE);
  size_t count = 0;
  char last = 0;
  for (size_t run; (run = strspn(at, LETTERS DIGITS "+/")) > 0; count += run) {
    last = at[run - 1];
    at += run + strspn(at + run, WHITE_SPACE);
  }
  size_t padding = 0;
  for (; *at == '='; padding++)
    at += 1 + strspn(at + 1, WHITE_SPACE);
  if (at != literal->text + literal->length || padding > 2 || (count + padding) % 4 != 0)
    return false;
  /* The bits that padding leaves over must be zero. */
  return padding == 0 || strchr(padding == 1 ? "AEIMQUYcgkosw048" : "AQgw", last) != NULL;
}

static bool is_normalized(const Term *literal) {
  return strcspn(literal->text, "\t\n\r") == literal->length;
}

static bool is_token(const Term *literal) {
  const char *text = literal->text;
  return is_normalized(literal) && text[0] != ' ' && !g_str_has_suffix(text, " ") &&
         !strstr(text, "  ");
}

static bool is_language(const Term *literal) {
  const char *at = literal->text;
  for (const char *allowed = LETTERS;; allowed = LETTERS DIGITS, at++) {
    const size_t length = strspn(at, allowed);
    if (length == 0 || length > LONGEST_SUBTAG)
      return false;
    at += length;
    if (*at != '-')
      return at == literal->text + literal->length;
  }
}

static bool is_name(const Term *literal, CharacterSet first) {
  const char *end = literal->text + literal->length;
  CharacterSet allowed = first;
  for (const char *at = literal->text; at < end; at = g_utf8_next_char(at)) {
    if (!character_set_has(allowed, g_utf8_get_char_validated(at, end - at)))
      return false;
    allowed = NAME_CHARACTERS;
  }
  return literal->length > 0;
}

bool is_valid_literal(const Term *literal) {
  const TermId datatype = literal->qualifier->id;
  Number number;
  DateTime moment;
  bool truth;
  if (is_numeric_datatype(datatype))
    return number_read(literal, &number);
  if (datatype >= XSD_DATE_TIME && datatype <= XSD_G_DAY)
    return moment_read(literal, &moment);
  switch (datatype) {
  case RDF_LANG_STRING: /* written as a datatype, so without a language */
  case RDF_DIR_LANG_STRING:
    return false;
  case XSD_BOOLEAN:
    return boolean_read(literal, &truth);
  case XSD_DURATION:
  case XSD_YEAR_MONTH_DURATION:
  case XSD_DAY_TIME_DURATION:
    return is_valid_duration(literal);
  case XSD_HEX_BINARY:
    return is_hex_binary(literal);
  case XSD_BASE64_BINARY:
    return is_base64_binary(literal);
  case XSD_NORMALIZED_STRING:
    return is_normalized(literal);
  case XSD_TOKEN:
    return is_token(literal);
  case XSD_LANGUAGE:
    return is_language(literal);
  case XSD_NAME:
    return is_name(literal, NAME_START_CHARACTERS);
  case XSD_NCNAME:
    return is_name(literal, NAME_START_CHARACTERS) && !strchr(literal->text, ':');
  case XSD_NMTOKEN:
    return is_name(literal, NAME_CHARACTERS);
  default:
    return true;
  }
}
