#include "core/base/diagnostic.h"

#include <string.h>

#define BEFORE_HINT "; "

/* Takes `words`, and puts them after any hint so far. */
static void take_hint(Diagnostic *diagnostic, char *words) {
  if (!diagnostic->hint) {
    diagnostic->hint = g_memdup2((char *[]){words, NULL}, 2 * sizeof(char *));
    return;
  }
  g_autofree char *before = shex_diagnostic_get_hint(diagnostic, NULL);
  g_autofree char *added = words;
  g_clear_pointer(&diagnostic->hint, g_strfreev);
  take_hint(diagnostic, g_strconcat(before, BEFORE_HINT, added, NULL));
}

/* The start of the format takes the first of the arguments, and gives the start of the text. */
G_GNUC_PRINTF(2, 0)
static void set_message(Diagnostic *diagnostic, const char *format, va_list arguments) {
  const char *separator = strstr(format, BEFORE_HINT);
  va_list again;
  va_copy(again, arguments);
  diagnostic->message = g_strdup_vprintf(format, arguments);
  if (separator) {
    g_autofree char *whole = diagnostic->message;
    g_autofree char *start = g_strndup(format, (gsize)(separator - format));
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wformat-nonliteral"
    diagnostic->message = g_strdup_vprintf(start, again);
#pragma GCC diagnostic pop
    take_hint(diagnostic, g_strdup(whole + strlen(diagnostic->message) + strlen(BEFORE_HINT)));
  }
  va_end(again);
}

Diagnostic *diagnostic_new_valist(shex_code code, Location where, const char *format,
                                  va_list arguments) {
  Diagnostic *diagnostic = g_new(Diagnostic, 1);
  *diagnostic = (Diagnostic){.code = code, .where = location_in(g_strdup(where.file), where)};
  if (format)
    set_message(diagnostic, format, arguments);
  return diagnostic;
}

Diagnostic *diagnostic_new(shex_code code, Location where, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  Diagnostic *diagnostic = diagnostic_new_valist(code, where, format, arguments);
  va_end(arguments);
  return diagnostic;
}

Diagnostic *diagnostic_copy(const Diagnostic *list) {
  Diagnostic *copy = NULL;
  for (Diagnostic **end = &copy; list; list = list->next, end = &(*end)->next) {
    *end = g_new(Diagnostic, 1);
    **end = (Diagnostic){.code = list->code,
                         .severity = list->severity,
                         .where = location_in(g_strdup(list->where.file), list->where),
                         .message = g_strdup(list->message),
                         .hint = g_strdupv(list->hint),
                         .excerpt = g_strdup(list->excerpt),
                         .related = diagnostic_copy(list->related),
                         .cause = diagnostic_copy(list->cause)};
  }
  return copy;
}

void shex_diagnostic_free(shex_diagnostic *diagnostic) {
  while (diagnostic) {
    Diagnostic *next = diagnostic->next;
    g_free((char *)diagnostic->where.file);
    g_free(diagnostic->message);
    g_strfreev(diagnostic->hint);
    g_free(diagnostic->excerpt);
    shex_diagnostic_free(diagnostic->related);
    shex_diagnostic_free(diagnostic->cause);
    g_free(diagnostic);
    diagnostic = next;
  }
}

void diagnostic_chain(Diagnostic **list, Diagnostic *more) {
  while (*list)
    list = &(*list)->next;
  *list = more;
}

void diagnostic_add_hint(Diagnostic *diagnostic, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  take_hint(diagnostic, g_strdup_vprintf(format, arguments));
  va_end(arguments);
}

void diagnostic_add_related(Diagnostic *diagnostic, Location where, const char *message) {
  Diagnostic *related = diagnostic_new(SHEX_CODE_NOTE, where, "%s", message);
  related->severity = SHEX_SEVERITY_INFO;
  diagnostic_chain(&diagnostic->related, related);
}

static void append_function(GString *out, const char *name, const char *const *spellings) {
  while (spellings && *spellings && strcmp(*spellings, name) != 0)
    spellings += 2;
  if (spellings && *spellings)
    g_string_append(out, spellings[1]);
  else
    g_string_append_printf(out, "%s()", name);
}

static void append_hint(GString *out, char *const *pieces, const char *const *spellings) {
  for (size_t i = 0; pieces[i]; i++)
    if (i % 2)
      append_function(out, pieces[i], spellings);
    else
      g_string_append(out, pieces[i]);
}

static void append_one(GString *out, const Diagnostic *diagnostic, const char *const *spellings) {
  append_location(out, diagnostic->where);
  if (diagnostic->severity == SHEX_SEVERITY_WARNING)
    g_string_append(out, "warning: ");
  if (diagnostic->message)
    g_string_append(g_string_append(out, diagnostic->message), diagnostic->cause ? ": " : "");
  diagnostics_append(out, diagnostic->cause, spellings);
  if (diagnostic->hint)
    append_hint(g_string_append(out, BEFORE_HINT), diagnostic->hint, spellings);
  if (diagnostic->excerpt)
    g_string_append(out, diagnostic->excerpt);
}

void diagnostics_append(GString *out, const Diagnostic *list, const char *const *spellings) {
  for (; list; list = list->next) {
    append_one(out, list, spellings);
    g_string_append(out, list->next ? "\n" : "");
  }
}

char *shex_diagnostic_to_string(const shex_diagnostic *diagnostic, const char *const *spellings) {
  g_return_val_if_fail(diagnostic, NULL);
  g_autoptr(GString) text = g_string_new(NULL);
  append_one(text, diagnostic, spellings);
  return shex_printable(text->str);
}

const shex_diagnostic *shex_diagnostic_get_next(const shex_diagnostic *diagnostic) {
  g_return_val_if_fail(diagnostic, NULL);
  return diagnostic->next;
}

shex_code shex_diagnostic_get_code(const shex_diagnostic *diagnostic) {
  g_return_val_if_fail(diagnostic, SHEX_CODE_NOTE);
  return diagnostic->code;
}

shex_severity shex_diagnostic_get_severity(const shex_diagnostic *diagnostic) {
  g_return_val_if_fail(diagnostic, SHEX_SEVERITY_ERROR);
  return diagnostic->severity;
}

const char *shex_diagnostic_get_location(const shex_diagnostic *diagnostic, unsigned *line,
                                         unsigned *column) {
  g_return_val_if_fail(diagnostic, NULL);
  return location_get(diagnostic->where, line, column);
}

void shex_diagnostic_get_end(const shex_diagnostic *diagnostic, unsigned *line, unsigned *column) {
  g_return_if_fail(diagnostic);
  Location end = diagnostic->where;
  end.column += end.width;
  location_get(end, line, column);
}

const char *shex_diagnostic_get_message(const shex_diagnostic *diagnostic) {
  g_return_val_if_fail(diagnostic, NULL);
  return diagnostic->message ? diagnostic->message : shex_diagnostic_get_message(diagnostic->cause);
}

char *shex_diagnostic_get_hint(const shex_diagnostic *diagnostic, const char *const *spellings) {
  g_return_val_if_fail(diagnostic, NULL);
  if (!diagnostic->hint)
    return NULL;
  GString *hint = g_string_new(NULL);
  append_hint(hint, diagnostic->hint, spellings);
  return g_string_free(hint, FALSE);
}

const shex_diagnostic *shex_diagnostic_get_related(const shex_diagnostic *diagnostic) {
  g_return_val_if_fail(diagnostic, NULL);
  return diagnostic->related;
}

const shex_diagnostic *shex_diagnostic_get_cause(const shex_diagnostic *diagnostic) {
  g_return_val_if_fail(diagnostic, NULL);
  return diagnostic->cause;
}
