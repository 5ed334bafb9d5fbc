#include "report/formats/html-text.h"

#include "core/base/escape.h"
#include "core/syntax/text.h"

#include <string.h>

void append_html(GString *out, const char *text, size_t longest) {
  size_t length = strnlen(text, longest);
  while (length && !starts_character(text[length]))
    length--;
  g_autofree char *start = g_strndup(text, length);
  append_xml(out, start);
  g_string_append(out, text[length] ? "..." : "");
}
