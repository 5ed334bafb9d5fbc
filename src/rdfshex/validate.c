#include "rdfshex/run.h"

/* Lists, so that a repeated option is noticed and not lost. */
typedef struct {
  char **map_files, **map_texts, **nodes, **labels;
} Selection;

static void selection_clear(Selection *selection) {
  g_strfreev(selection->map_files);
  g_strfreev(selection->map_texts);
  g_strfreev(selection->nodes);
  g_strfreev(selection->labels);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Selection, selection_clear)

static guint count_of(char **list) {
  return list ? g_strv_length(list) : 0;
}

static const char *first_of(char *const *list) {
  return list ? list[0] : NULL;
}

static bool is_single(const Selection *selection) {
  return count_of(selection->map_files) + count_of(selection->map_texts) +
             MAX(count_of(selection->nodes), count_of(selection->labels)) <=
         1;
}

static shex_map *read_selection(const Selection *selection, GError **error) {
  if (selection->map_files)
    return shex_map_new_from_file(selection->map_files[0], error);
  if (selection->map_texts)
    return shex_map_new_from_string(selection->map_texts[0], -1, error);
  return shex_map_new_for_node(first_of(selection->nodes), first_of(selection->labels), error);
}

Exit command_validate(int argc, char **argv) {
  g_auto(RunFlags) flags = {0};
  g_auto(Selection) selection = {0};
  const GOptionEntry entries[] = {
      LIST_OPTION("map", 'm', &selection.map_files, "FILE", "A shape map, compact or JSON"),
      LIST_OPTION("map-text", 'M', &selection.map_texts, "TEXT", "A shape map, given here"),
      LIST_OPTION("node", 'n', &selection.nodes, "NODE", "One node (default: every IRI subject)"),
      LIST_OPTION("shape", 'l', &selection.labels, "LABEL", "Its shape (default: START)"),
      {0}};
  g_autoptr(GOptionContext) context = g_option_context_new("-s SCHEMA DATA...");
  g_option_context_set_summary(context, "Says whether the selected nodes conform to their shapes, "
                                        "and why not. '-' reads standard input.");
  g_option_context_add_main_entries(context, entries, NULL);
  run_flags_add(&flags, context);
  Settings settings;
  if (!parse_options(context, argc, argv, &flags.data) ||
      !run_flags_check(&flags, first_of(selection.map_files), &settings))
    return EXIT_TROUBLE;
  if (!is_single(&selection))
    return usage_error("select with one --map, one --map-text, or one --node and --shape");
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_map) map = read_selection(&selection, &error);
  return map ? run(&flags, &settings, map) : report_error(error);
}
