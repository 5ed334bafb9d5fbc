#include "core/base/error.h"

#include <pthread.h>

/* GLib keeps an extended error's own data just before the GError, at a multiple of two words. */
typedef struct {
  Diagnostic *diagnostics;
  gsize padding;
} ErrorData;

static Diagnostic **diagnostics_of(const GError *error) {
  return &((ErrorData *)error - 1)->diagnostics;
}

static void init_data(GError *error) {
  *diagnostics_of(error) = NULL;
}

static void copy_data(const GError *from, GError *to) {
  *diagnostics_of(to) = diagnostic_copy(*diagnostics_of(from));
}

static void clear_data(GError *error) {
  shex_diagnostic_free(*diagnostics_of(error));
}

static GQuark domain;

/* G_DEFINE_EXTENDED_ERROR would change the domain's name. */
static void register_domain(void) {
  domain = g_error_domain_register_static("shex-error-quark", sizeof(ErrorData), init_data,
                                          copy_data, clear_data);
}

GQuark shex_error_quark(void) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, register_domain);
  return domain;
}

const shex_diagnostic *shex_error_get_diagnostic(const GError *error) {
  g_return_val_if_fail(error, NULL);
  return error->domain == SHEX_ERROR ? *diagnostics_of(error) : NULL;
}

char *shex_error_to_string(const GError *error, const char *const *spellings) {
  g_return_val_if_fail(error, NULL);
  const Diagnostic *diagnostics = shex_error_get_diagnostic(error);
  g_autoptr(GString) text = g_string_new(diagnostics ? NULL : error->message);
  diagnostics_append(text, diagnostics, spellings);
  return shex_printable(text->str);
}

static void reword(GError *error) {
  char *message = shex_error_to_string(error, NULL);
  g_free(error->message);
  error->message = message;
}

bool fail_with(GError **error, Diagnostic *diagnostics) {
  GError *failure = g_error_new_literal(SHEX_ERROR, (int)code_to_error_code(diagnostics->code), "");
  *diagnostics_of(failure) = diagnostics;
  reword(failure);
  g_propagate_error(error, failure);
  return false;
}

bool fail(GError **error, shex_code code, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  if (error)
    fail_with(error, diagnostic_new_valist(code, (Location){0}, format, arguments));
  va_end(arguments);
  return false;
}

bool fail_at(GError **error, shex_code code, Location where, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  if (error)
    fail_with(error, diagnostic_new_valist(code, where, format, arguments));
  va_end(arguments);
  return false;
}

bool fail_with_hint(GError **error, shex_code code, const char *name, const char *message,
                    const char *const *pieces) {
  Diagnostic *diagnostic = diagnostic_new(code, location_at(name, 0, 0), "%s", message);
  diagnostic->hint = g_strdupv((char **)pieces);
  return fail_with(error, diagnostic);
}

void shex_error_set(GError **error, shex_code code, const char *file, const char *format, ...) {
  g_return_if_fail(format);
  va_list arguments;
  va_start(arguments, format);
  fail_with(error, diagnostic_new_valist(code, location_at(file, 0, 0), format, arguments));
  va_end(arguments);
}

Diagnostic *error_copy_diagnostics(const GError *error) {
  const Diagnostic *own = shex_error_get_diagnostic(error);
  if (own)
    return diagnostic_copy(own);
  const bool has_code =
      error->domain == SHEX_ERROR && (unsigned)error->code <= SHEX_ERROR_UNDECIDED;
  return diagnostic_new(has_code ? (shex_code)error->code : SHEX_CODE_IO, (Location){0}, "%s",
                        error->message);
}

G_GNUC_PRINTF(3, 0)
static Diagnostic *new_effect(const GError *cause, Location where, const char *format,
                              va_list arguments) {
  Diagnostic *causes = error_copy_diagnostics(cause);
  Diagnostic *effect = diagnostic_new_valist(causes->code, where, format, arguments);
  effect->cause = causes;
  return effect;
}

bool fail_because(GError **error, const GError *cause, Location where, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  fail_with(error, new_effect(cause, where, format, arguments));
  va_end(arguments);
  return false;
}

void shex_error_wrap(GError **error, const char *format, ...) {
  g_return_if_fail(format);
  if (!error || !*error)
    return;
  g_autoptr(GError) cause = g_steal_pointer(error);
  va_list arguments;
  va_start(arguments, format);
  fail_with(error, new_effect(cause, (Location){0}, format, arguments));
  va_end(arguments);
}

bool fail_again(GError **error, const GError *failure, Location where) {
  Diagnostic *copy = error_copy_diagnostics(failure);
  if (where.file && copy->where.file) {
    Diagnostic *cause = copy;
    copy = diagnostic_new(cause->code, where, NULL);
    copy->cause = cause;
  } else if (where.file) {
    copy->where = location_in(g_strdup(where.file), where);
  }
  return fail_with(error, copy);
}

bool error_is(const GError *error, shex_code code) {
  const Diagnostic *diagnostic = error ? shex_error_get_diagnostic(error) : NULL;
  return diagnostic && diagnostic->code == code;
}

void error_add_hint(GError *error, const char *hint) {
  if (!error || !hint)
    return;
  diagnostic_add_hint(*diagnostics_of(error), "%s", hint);
  reword(error);
}

void error_add_note(GError *error, const char *format, ...) {
  if (!error)
    return;
  va_list arguments;
  va_start(arguments, format);
  Diagnostic *note = diagnostic_new_valist(SHEX_CODE_NOTE, (Location){0}, format, arguments);
  va_end(arguments);
  note->severity = SHEX_SEVERITY_INFO;
  Diagnostic *all = error_copy_diagnostics(error);
  diagnostic_chain(&all, note);
  clear_data(error);
  *diagnostics_of(error) = all;
  reword(error);
}
