#include "core/syntax/json-writer.h"

#include "core/base/escape.h"

#include <inttypes.h>
#include <string.h>

static void start_line(const JsonWriter *writer) {
  g_string_append_c(writer->out, '\n');
  for (unsigned level = 0; level < writer->depth; level++)
    g_string_append(writer->out, "  ");
}

/* Appends what stands between the last thing written and the next key or value. */
static GString *separate(JsonWriter *writer) {
  if (!writer->follows_key && writer->follows_value)
    g_string_append_len(writer->out, ", ", writer->style == JSON_ONE_LINE ? 2 : 1);
  if (!writer->follows_key && writer->depth && writer->style == JSON_INDENTED)
    start_line(writer);
  writer->follows_key = false;
  writer->follows_value = true;
  return writer->out;
}

void json_write_open(JsonWriter *writer, char bracket) {
  g_string_append_c(separate(writer), bracket);
  writer->depth++;
  writer->follows_value = false;
}

void json_write_close(JsonWriter *writer, char bracket) {
  writer->depth--;
  if (writer->style == JSON_INDENTED)
    start_line(writer);
  g_string_append_c(writer->out, bracket);
  writer->follows_value = true;
}

static void append_with_fewest_escapes(GString *out, const char *text, size_t length) {
  static const char special[] = "\b\t\n\f\r\"\\";
  g_string_append_c(out, '"');
  for (size_t i = 0; i < length; i++) {
    const char c = text[i];
    const char *found = c && c <= '\\' ? strchr(special, c) : NULL;
    if (found)
      g_string_append_c(g_string_append_c(out, '\\'), "btnfr\"\\"[found - special]);
    else if ((unsigned char)c < ' ')
      g_string_append_printf(out, "\\u%04x", c);
    else
      g_string_append_c(out, c);
  }
  g_string_append_c(out, '"');
}

void json_write_string(JsonWriter *writer, const char *text, size_t length) {
  if (writer->style == JSON_ONE_LINE)
    append_quoted(separate(writer), text, length);
  else
    append_with_fewest_escapes(separate(writer), text, length);
}

JsonWriter *json_write_key(JsonWriter *writer, const char *name) {
  json_write_string(writer, name, strlen(name));
  g_string_append_len(writer->out, ": ", writer->style == JSON_CANONICAL ? 1 : 2);
  writer->follows_key = true;
  return writer;
}

void json_write_integer(JsonWriter *writer, int64_t number) {
  g_string_append_printf(separate(writer), "%" PRId64, number);
}

void json_write_bare(JsonWriter *writer, const char *text) {
  g_string_append(separate(writer), text);
}

void json_write_member(JsonWriter *writer, const char *name, const char *text) {
  if (text)
    json_write_string(json_write_key(writer, name), text, strlen(text));
}
