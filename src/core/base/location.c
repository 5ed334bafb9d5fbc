#include "core/base/location.h"

#include "core/base/escape.h"

#include <string.h>

void append_location(GString *out, Location where) {
  if (!where.file)
    return;
  g_string_append(out, where.file);
  if (where.line)
    g_string_append_printf(out, ":%u", where.line);
  if (where.line && where.column)
    g_string_append_printf(out, ":%u", where.column);
  g_string_append(out, ": ");
}

void append_short_location(GString *out, Location where, const char *brackets) {
  if (!where.file)
    return;
  const char *slash = strrchr(where.file, '/');
  g_string_append_c(g_string_append_c(out, ' '), brackets[0]);
  append_field(out, slash && slash[1] ? slash + 1 : where.file);
  if (where.line)
    g_string_append_printf(out, ":%u", where.line);
  g_string_append_c(out, brackets[1]);
}

const char *location_get(Location where, unsigned *line, unsigned *column) {
  if (line)
    *line = where.line;
  if (column)
    *column = where.column;
  return where.file;
}
