#include "core/base/error.h"

#include "core/base/escape.h"

#include <string.h>

GQuark shex_error_quark(void) {
  return g_quark_from_static_string("shex-error-quark");
}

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

G_GNUC_PRINTF(4, 0)
static void set_error(GError **error, shex_error_code code, Location where, const char *format,
                      va_list arguments) {
  g_autoptr(GString) message = g_string_new(NULL);
  append_location(message, where);
  g_string_append_vprintf(message, format, arguments);
  g_autofree char *printable = shex_printable(message->str);
  g_set_error_literal(error, SHEX_ERROR, (int)code, printable);
}

bool fail(GError **error, shex_error_code code, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  set_error(error, code, (Location){0}, format, arguments);
  va_end(arguments);
  return false;
}

bool fail_at(GError **error, shex_error_code code, Location where, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  set_error(error, code, where, format, arguments);
  va_end(arguments);
  return false;
}
