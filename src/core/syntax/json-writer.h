/* The writer of JSON. It appends as it goes, so a large output is never a tree in memory. */
#ifndef SHEX_CORE_SYNTAX_JSON_WRITER_H
#define SHEX_CORE_SYNTAX_JSON_WRITER_H

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

typedef enum {
  JSON_ONE_LINE, /* a space follows each comma and colon; strings are safe for a terminal */
  JSON_INDENTED, /* a line for each member and item; strings have only the escapes JSON needs */
  JSON_CANONICAL /* no spaces, and the same strings: the spelling of RFC 8785 */
} JsonStyle;

/* Set `out` and `style`, and leave the rest zero. The writer adds the commas. */
typedef struct {
  GString *out;
  JsonStyle style;
  unsigned depth;
  bool follows_value; /* in the array or object that is open */
  bool follows_key;
} JsonWriter;

/* `bracket` is one of "[{" for the first, and one of "]}" for the second. */
void json_write_open(JsonWriter *writer, char bracket);
void json_write_close(JsonWriter *writer, char bracket);

/* Returns the writer, so that the call for the value can wrap this one. */
JsonWriter *json_write_key(JsonWriter *writer, const char *name);

void json_write_string(JsonWriter *writer, const char *text, size_t length);
void json_write_integer(JsonWriter *writer, int64_t number);

/* A number, true, false or null, as `text` spells it. */
void json_write_bare(JsonWriter *writer, const char *text);

/* A key with a string. A NULL `text` leaves the member out. */
void json_write_member(JsonWriter *writer, const char *name, const char *text);

#endif
