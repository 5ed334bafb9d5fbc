#include "tools/rdfshex/command.h"

#include <errno.h>
#include <locale.h>
#include <string.h>

Exit worse_exit(Exit a, Exit b) {
  return a == EXIT_TROUBLE || b == EXIT_TROUBLE ? EXIT_TROUBLE : MAX(a, b);
}

void print_line(FILE *stream, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *line = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  g_autofree char *printable = shex_printable(line);
  fprintf(stream, "%s\n", printable);
}

char *describe_error(const GError *error) {
  static const char *const FLAGS_FOR_FUNCTIONS[] = {"shex_loader_set_allow_net",
                                                    "--allow-net",
                                                    "shex_loader_add_import_map",
                                                    "--import-map PREFIX=DIR (or IRI=FILE)",
                                                    "shex_schema_options_set_allow_net",
                                                    "--allow-net",
                                                    "shex_schema_options_add_import_map",
                                                    "--import-map PREFIX=DIR (or IRI=FILE)",
                                                    "shex_schema_options_set_base",
                                                    "--schema-base",
                                                    "shex_sparql_set_allow_services",
                                                    "--allow-net",
                                                    NULL};
  return shex_error_to_string(error, FLAGS_FOR_FUNCTIONS);
}

bool error_has_code(const GError *error, shex_code code) {
  const shex_diagnostic *first = error ? shex_error_get_diagnostic(error) : NULL;
  return first && shex_diagnostic_get_code(first) == code;
}

Exit report_error(const GError *error) {
  g_autofree char *message = describe_error(error);
  const shex_diagnostic *first = shex_error_get_diagnostic(error);
  /* "cannot load <x>: ..." names its document as well. */
  const bool placed = first && (shex_diagnostic_get_location(first, NULL, NULL) ||
                                (error->code == SHEX_ERROR_IO && shex_diagnostic_get_cause(first)));
  print_line(stderr, "%s%s", placed ? "" : "rdfshex: ", message);
  return error_has_code(error, SHEX_CODE_TIME_LIMIT) ? EXIT_UNDECIDED : EXIT_TROUBLE;
}

Exit usage_error(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *message = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  print_line(stderr, "rdfshex: %s\nTry '%s --help'.", message, g_get_prgname());
  return EXIT_TROUBLE;
}

Exit finish_output(void) {
  if (fflush(stdout) == 0 && !ferror(stdout))
    return EXIT_AS_EXPECTED;
  print_line(stderr, "rdfshex: cannot write the output: %s", g_strerror(errno));
  return EXIT_TROUBLE;
}

/* GLib does not take "-j4" for "-j 4", as make's users expect. */
static char **copy_arguments(int argc, char **argv) {
  char **copy = g_new0(char *, (size_t)argc + 1);
  bool options = true;
  for (int i = 0; i < argc; i++) {
    options &= strcmp(argv[i], "--") != 0;
    const bool jobs = options && g_str_has_prefix(argv[i], "-j") && g_ascii_isdigit(argv[i][2]);
    copy[i] = jobs ? g_strconcat("--jobs=", argv[i] + 2, NULL) : g_strdup(argv[i]);
  }
  return copy;
}

bool parse_options(GOptionContext *context, int argc, char **argv, char ***operands) {
  const GOptionEntry entries[] = {LIST_OPTION(G_OPTION_REMAINING, 0, operands, NULL, NULL), {0}};
  g_auto(GStrv) arguments = copy_arguments(argc, argv);
  g_autoptr(GError) error = NULL;
  g_option_context_add_main_entries(context, entries, NULL);
  /* GLib's own help would print its ellipsis and quotes as '?' in the C locale. */
  setlocale(LC_CTYPE, "");
  if (!g_option_context_parse_strv(context, &arguments, &error))
    usage_error("%s", error->message);
  else if (!*operands)
    *operands = g_new0(char *, 1);
  setlocale(LC_CTYPE, "C");
  return !error;
}

int parse_choice(const char *option, const char *value, const char *const *names) {
  for (int i = 0; names[i]; i++)
    if (g_ascii_strcasecmp(names[i], value) == 0)
      return i;
  g_autofree char *list = g_strjoinv(", ", (char **)names);
  usage_error("%s cannot be '%s'; it is one of %s", option, value, list);
  return -1;
}

bool parse_format(const char *text, shex_format *format) {
  static const char *const names[] = {
      [SHEX_FORMAT_TEXT] = "text",   [SHEX_FORMAT_TSV] = "tsv",
      [SHEX_FORMAT_JSON] = "json",   [SHEX_FORMAT_SHAPEMAP] = "shapemap",
      [SHEX_FORMAT_JUNIT] = "junit", [SHEX_FORMAT_CAUSES] = "causes",
      [SHEX_FORMAT_HTML] = "html",   NULL};
  const int chosen = text ? parse_choice("--format", text, names) : SHEX_FORMAT_TEXT;
  *format = chosen < 0 ? SHEX_FORMAT_TEXT : (shex_format)chosen;
  return chosen >= 0;
}

bool parse_number(const char *option, const char *text, uint64_t low, uint64_t *number) {
  guint64 value = *number;
  if (text && !g_ascii_string_to_unsigned(text, 10, low, G_MAXUINT64, &value, NULL)) {
    usage_error("%s takes a whole number from %" G_GUINT64_FORMAT " up, not '%s'", option,
                (guint64)low, text);
    return false;
  }
  *number = value;
  return true;
}
