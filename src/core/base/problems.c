#include "core/base/problems.h"

enum { MOST_PROBLEMS_SHOWN = 200 };

Diagnostic *problems_add(Problems *problems, shex_code code, Location where, const char *format,
                         ...) {
  if (++problems->count > MOST_PROBLEMS_SHOWN)
    return NULL;
  va_list arguments;
  va_start(arguments, format);
  Diagnostic *problem = diagnostic_new_valist(code, where, format, arguments);
  va_end(arguments);
  diagnostic_chain(&problems->list, problem);
  return problem;
}

void problems_take_error(Problems *problems, GError *error) {
  if (++problems->count <= MOST_PROBLEMS_SHOWN)
    diagnostic_chain(&problems->list, error_copy_diagnostics(error));
  g_error_free(error);
}

bool problems_finish(Problems *problems, GError **error) {
  if (!problems->count)
    return true;
  fail_with(error, problems->list);
  if (error && problems->count > MOST_PROBLEMS_SHOWN)
    error_add_note(*error, "... and %zu more", problems->count - MOST_PROBLEMS_SHOWN);
  *problems = (Problems){0};
  return false;
}
