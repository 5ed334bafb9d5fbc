#include "tools/rdfshex/schema-flags.h"

static Exit check_schema(const SchemaFlags *flags, const char *path) {
  g_autoptr(shex_schema) schema = schema_flags_load(flags, path);
  if (!schema)
    return EXIT_TROUBLE;
  g_auto(GStrv) warnings = shex_schema_lint(schema);
  for (char **warning = warnings; *warning; warning++)
    print_line(stderr, "%s", *warning);
  const size_t shapes = shex_schema_get_label_count(schema);
  print_line(stdout, "%s: well defined, %zu %s", path, shapes, shapes == 1 ? "shape" : "shapes");
  fflush(stdout);
  return EXIT_AS_EXPECTED;
}

Exit command_check(int argc, char **argv) {
  g_auto(SchemaFlags) flags = {0};
  g_auto(GStrv) paths = NULL;
  g_autoptr(GOptionContext) context = g_option_context_new("SCHEMA...");
  g_option_context_set_summary(context, "Parses schemas, resolves their imports, checks that they "
                                        "are well defined,\nand warns of likely mistakes.");
  schema_flags_add(&flags, context);
  if (!parse_options(context, argc, argv, &paths))
    return EXIT_TROUBLE;
  if (!*paths)
    return usage_error("name a schema to check");
  Exit status = EXIT_AS_EXPECTED;
  for (char **path = paths; *path; path++)
    status = worse_exit(status, check_schema(&flags, *path));
  return worse_exit(status, finish_output());
}
