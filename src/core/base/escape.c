#include "core/base/escape.h"

#include <string.h>

typedef enum { IN_STRING, IN_IRI, IN_XML, IN_FIELD, IN_TERMINAL } Escaping;

enum { REPLACEMENT = 0xFFFD };

/* C0 and C1 controls, and the two characters that XML cannot hold. */
static bool is_control(gunichar c) {
  return c < 0x20 || (c >= 0x7F && c < 0xA0) || c == 0xFFFE || c == 0xFFFF;
}

static const char *string_escape(gunichar c) {
  switch (c) {
  case '"':
    return "\\\"";
  case '\\':
    return "\\\\";
  case '\n':
    return "\\n";
  case '\r':
    return "\\r";
  case '\t':
    return "\\t";
  default:
    return NULL;
  }
}

static const char *xml_escape(gunichar c) {
  switch (c) {
  case '"':
    return "&quot;";
  case '&':
    return "&amp;";
  case '<':
    return "&lt;";
  case '>':
    return "&gt;";
  case '\n':
    return "&#10;";
  default:
    return NULL;
  }
}

static const char *short_escape(gunichar c, Escaping context) {
  if (context == IN_STRING || (context == IN_FIELD && c < 0x20))
    return string_escape(c);
  if (context == IN_TERMINAL)
    return c == '\n' ? "\n" : NULL;
  return context == IN_XML ? xml_escape(c) : NULL;
}

static void append_character(GString *out, gunichar c, Escaping context) {
  const char *escape = short_escape(c, context);
  if (escape)
    g_string_append(out, escape);
  else if (is_control(c) || (context == IN_IRI && c < 0x80 && strchr(" <>\"{}|^`\\", (int)c)))
    g_string_append_printf(out, "\\u%04X", c);
  else
    g_string_append_unichar(out, c);
}

/* Whether a byte stands for itself in every context. */
static inline unsigned is_plain(unsigned char c) {
  static const bool plain[256] = {['#'] = true,
                                  ['\'' ... ';'] = true,
                                  ['?' ... '['] = true,
                                  ['_'] = true,
                                  ['a' ... 'z'] = true};
  return plain[c];
}

/* Tests four bytes at a time, with one branch for all four. */
static inline const char *skip_plain(const char *text, const char *end) {
  const unsigned char *at = (const unsigned char *)text;
  while (end - (const char *)at >= 4 &&
         (is_plain(at[0]) & is_plain(at[1]) & is_plain(at[2]) & is_plain(at[3])))
    at += 4;
  while ((const char *)at < end && is_plain(*at))
    at++;
  return (const char *)at;
}

static void append_escaped(GString *out, const char *text, size_t length, Escaping context) {
  const char *end = text + length;
  while (text < end) {
    const char *run = text;
    text = skip_plain(text, end);
    g_string_append_len(out, run, text - run);
    if (text == end)
      break;
    const gunichar c = *text ? g_utf8_get_char_validated(text, end - text) : 0;
    const bool valid = c <= 0x10FFFF;
    append_character(out, valid ? c : REPLACEMENT, context);
    text = valid ? g_utf8_next_char(text) : text + 1;
  }
}

void append_quoted(GString *out, const char *text, size_t length) {
  g_string_append_c(out, '"');
  append_escaped(out, text, length, IN_STRING);
  g_string_append_c(out, '"');
}

void append_iri(GString *out, const char *text, size_t length) {
  g_string_append_c(out, '<');
  append_escaped(out, text, length, IN_IRI);
  g_string_append_c(out, '>');
}

void append_xml(GString *out, const char *text) {
  append_escaped(out, text, strlen(text), IN_XML);
}

void append_field(GString *out, const char *text) {
  append_escaped(out, text, strlen(text), IN_FIELD);
}

char *shex_printable(const char *text) {
  g_return_val_if_fail(text, NULL);
  GString *out = g_string_new(NULL);
  append_escaped(out, text, strlen(text), IN_TERMINAL);
  return g_string_free(out, FALSE);
}
