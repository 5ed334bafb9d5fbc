#include "rdfshex/run.h"

Exit command_validate(int argc, char **argv) {
  g_auto(RunFlags) flags = {0};
  g_auto(Selection) selection = {0};
  g_autoptr(GOptionContext) context = g_option_context_new("-s SCHEMA DATA...");
  g_option_context_set_summary(
      context, "Says whether the selected nodes conform to their shapes, and why not.");
  selection_add(&selection, context);
  run_flags_add(&flags, context);
  Settings settings;
  if (!parse_options(context, argc, argv, &flags.data) ||
      !run_flags_check(&flags, selection_map_file(&selection), &settings))
    return EXIT_TROUBLE;
  return run(&flags, settings, &selection);
}
