#include "tools/rdfshex/run.h"

Exit command_typing(int argc, char **argv) {
  g_auto(RunFlags) flags = {0};
  g_autoptr(GOptionContext) context = g_option_context_new("-s SCHEMA DATA...");
  g_option_context_set_summary(context, "Lists every node with every label that it satisfies.");
  run_flags_add(&flags, context);
  RunSettings settings;
  if (!parse_options(context, argc, argv, &flags.data) || !run_flags_check(&flags, NULL, &settings))
    return EXIT_TROUBLE;
  return run(&flags, settings, NULL);
}
