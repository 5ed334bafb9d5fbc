#include "core/base/problems.h"

enum { MOST_PROBLEMS_SHOWN = 200 };

GString *problems_start(Problems *problems, shex_error_code code, Location where) {
  if (++problems->count > MOST_PROBLEMS_SHOWN)
    return NULL;
  if (problems->lines) {
    g_string_append_c(problems->lines, '\n');
  } else {
    problems->lines = g_string_new(NULL);
    problems->code = code;
  }
  append_location(problems->lines, where);
  return problems->lines;
}

void problems_add(Problems *problems, shex_error_code code, Location where, const char *format,
                  ...) {
  GString *out = problems_start(problems, code, where);
  va_list arguments;
  va_start(arguments, format);
  if (out)
    g_string_append_vprintf(out, format, arguments);
  va_end(arguments);
}

void problems_take_error(Problems *problems, GError *error) {
  problems_add(problems, (shex_error_code)error->code, (Location){0}, "%s", error->message);
  g_error_free(error);
}

bool problems_finish(Problems *problems, GError **error) {
  if (!problems->count)
    return true;
  if (problems->count > MOST_PROBLEMS_SHOWN)
    g_string_append_printf(problems->lines, "\n... and %zu more",
                           problems->count - MOST_PROBLEMS_SHOWN);
  fail(error, problems->code, "%s", problems->lines->str);
  g_string_free(problems->lines, TRUE);
  *problems = (Problems){0};
  return false;
}
