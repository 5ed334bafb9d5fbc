#include "tools/rdfshex/run.h"

static Exit run_on_selection(int argc, char **argv, bool extracts, const char *summary) {
  g_auto(RunFlags) flags = {.extracts = extracts};
  g_auto(Selection) selection = {0};
  g_autoptr(GOptionContext) context = g_option_context_new("-s SCHEMA DATA...");
  g_option_context_set_summary(context, summary);
  selection_add(&selection, context);
  run_flags_add(&flags, context);
  RunSettings settings;
  if (!parse_options(context, argc, argv, &flags.data) ||
      !run_flags_check(&flags, selection_map_file(&selection), &settings))
    return EXIT_TROUBLE;
  selection.allow_undefined = flags.schema_flags.allow_undefined;
  return run(&flags, settings, &selection);
}

Exit command_validate(int argc, char **argv) {
  return run_on_selection(argc, argv, false,
                          "Says whether the selected nodes conform to their shapes, and why not.");
}

Exit command_extract(int argc, char **argv) {
  return run_on_selection(argc, argv, true,
                          "Writes the triples by which the selected pairs conform, as N-Triples.");
}
