#include "tools/rdfshex/data.h"
#include "tools/rdfshex/store-command.h"

enum { TRIPLES_IN_A_PART = 200000 };

typedef struct {
  StoreCommand command;
  char **graphs, **data;
  char *input, *base;
  gboolean removes, replaces;
} Load;

static void load_clear(Load *load) {
  store_command_clear(&load->command);
  g_strfreev(load->graphs);
  g_strfreev(load->data);
  g_free(load->input);
  g_free(load->base);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Load, load_clear)

static bool begin(StoreCommand *command, GError **error) {
  return store_command_open(command, error) && shex_store_begin(command->store, error) &&
         (!store_command_wants_empty(command) || shex_store_clear(command->store, error));
}

/* The store is opened only for the first part, so that a syntax error in small data leaves it
 * untouched and unlocked. */
static bool write_part(shex_graph *graph, void *data, GError **error) {
  Load *load = data;
  const shex_store_action action = load->removes    ? SHEX_STORE_REMOVE
                                   : load->replaces ? SHEX_STORE_REPLACE
                                                    : SHEX_STORE_ADD;
  return (load->command.store || begin(&load->command, error)) &&
         shex_store_write(load->command.store, action, graph, error);
}

static bool write_data(Load *load, GError **error) {
  g_autoptr(shex_graph) graph = data_new_graph(load->command.loader, &load->command.progress);
  shex_graph_keep_spelling(graph);
  shex_graph_read_in_parts(graph, TRIPLES_IN_A_PART, write_part, load);
  const DataChoice choice = {load->graphs, load->input, load->base};
  const bool written = data_read(graph, (const char *const *)load->data, choice, false, error) &&
                       write_part(graph, load, error);
  load->command.progress.graph = NULL;
  return written;
}

static Exit run_load(Load *load) {
  StoreCommand *command = &load->command;
  g_autoptr(GError) error = NULL;
  if (write_data(load, &error) && (load->removes || store_command_check_targets(command, &error)))
    store_command_commit(command, &error);
  return store_command_finish(command, error,
                              load->removes    ? "removed"
                              : load->replaces ? "replaced"
                                               : "added");
}

Exit command_load(int argc, char **argv) {
  g_auto(Load) load = {0};
  const GOptionEntry entries[] = {
      FLAG_OPTION("remove", 0, &load.removes, "Take the data's triples out of the store"),
      FLAG_OPTION("replace", 0, &load.replaces,
                  "Put the data in the place of all that the store says of its subjects"),
      TEXT_OPTION("input", 'i', &load.input, "SYNTAX", "The data's syntax"),
      TEXT_OPTION("base", 0, &load.base, "IRI", "The data's base (default: each file)"),
      LIST_OPTION("graph", 0, &load.graphs, "IRI", "Use only this graph of the data"),
      {0}};
  g_autoptr(GOptionContext) context =
      g_option_context_new("[-s SCHEMA -m MAP] --storage NAME --into STORE DATA...");
  g_option_context_set_summary(
      context, "Adds the data to a store as one unit, or else nothing if that would "
               "break a target. Exits with 1 if it is refused.");
  store_command_add_flags(&load.command, context);
  g_option_context_add_main_entries(context, entries, NULL);
  if (!parse_options(context, argc, argv, &load.data))
    return EXIT_TROUBLE;
  if (load.removes && load.replaces)
    return usage_error("give --remove or --replace, not both");
  if (!load.data[0])
    return usage_error("name a data file, or '-' for standard input");
  return store_command_start(&load.command, load.data) ? run_load(&load) : EXIT_TROUBLE;
}
