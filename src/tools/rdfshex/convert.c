#include "tools/rdfshex/schema-flags.h"

static Exit convert(const char *path, const SchemaFlags *flags, shex_syntax syntax) {
  g_autoptr(shex_loader) loader = schema_flags_new_loader(flags);
  if (!loader)
    return EXIT_TROUBLE;
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_document) document =
      shex_document_new_with_loader(path, flags->base, loader, &error);
  g_autofree char *text = document ? shex_document_to_string(document, syntax, &error) : NULL;
  if (!text)
    return report_error(error);
  fputs(text, stdout);
  return finish_output();
}

Exit command_convert(int argc, char **argv) {
  static const char *const syntaxes[] = {[SHEX_SYNTAX_SHEXC] = "shexc",
                                         [SHEX_SYNTAX_SHEXJ] = "shexj",
                                         [SHEX_SYNTAX_SHEXR] = "shexr",
                                         [SHEX_SYNTAX_DOT] = "dot",
                                         NULL};
  g_autofree char *to = NULL;
  g_auto(SchemaFlags) flags = {0};
  g_auto(GStrv) paths = NULL;
  const GOptionEntry entries[] = {
      TEXT_OPTION("to", 't', &to, "SYNTAX", "shexc, shexj, shexr or dot"),
      TEXT_OPTION("schema-base", 0, &flags.base, "IRI", "The schema's base (default: its file)"),
      {"base", 0, G_OPTION_FLAG_HIDDEN, G_OPTION_ARG_FILENAME, &flags.base, NULL, NULL},
      {0}};
  g_autoptr(GOptionContext) context = g_option_context_new("SCHEMA");
  g_option_context_set_summary(context, "Writes a schema in another syntax, or draws it. Imports "
                                        "are kept, not followed.");
  g_option_context_add_main_entries(context, entries, NULL);
  schema_flags_add_for_loader(&flags, context);
  if (!parse_options(context, argc, argv, &paths))
    return EXIT_TROUBLE;
  if (g_strv_length(paths) != 1)
    return usage_error("name one schema to convert");
  if (!to)
    return usage_error("name the syntax to write: --to shexc, shexj, shexr or dot");
  const int syntax = parse_choice("--to", to, syntaxes);
  return syntax < 0 ? EXIT_TROUBLE : convert(paths[0], &flags, (shex_syntax)syntax);
}
