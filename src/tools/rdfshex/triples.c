#include "tools/rdfshex/data.h"
#include "tools/rdfshex/memory.h"
#include "tools/rdfshex/schema-flags.h"

typedef struct {
  SchemaFlags loader_flags; /* only its import maps and the network */
  char **graphs, **data;
  char *input, *base, *context, *direction;
} TriplesFlags;

static void triples_flags_clear(TriplesFlags *flags) {
  schema_flags_clear(&flags->loader_flags);
  g_strfreev(flags->graphs);
  g_strfreev(flags->data);
  g_free(flags->input);
  g_free(flags->base);
  g_free(flags->context);
  g_free(flags->direction);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(TriplesFlags, triples_flags_clear)

static Exit print_triples(const TriplesFlags *flags) {
  static const char *const modes[] = {[SHEX_DIRECTION_DROP] = "drop",
                                      [SHEX_DIRECTION_RDF12] = "rdf12",
                                      [SHEX_DIRECTION_I18N_DATATYPE] = "i18n-datatype",
                                      [SHEX_DIRECTION_COMPOUND_LITERAL] = "compound-literal",
                                      NULL};
  const int mode = flags->direction ? parse_choice("--direction", flags->direction, modes) : 0;
  g_autoptr(shex_loader) loader = mode < 0 ? NULL : schema_flags_new_loader(&flags->loader_flags);
  if (!loader)
    return EXIT_TROUBLE;
  Progress progress;
  progress_init(&progress);
  memory_watch(0);
  g_autoptr(shex_graph) graph = data_new_graph(loader, &progress);
  shex_graph_set_jsonld_context(graph, flags->context);
  shex_graph_set_direction_mode(graph, (shex_direction_mode)mode);
  g_autoptr(GError) error = NULL;
  const DataChoice choice = {flags->graphs, flags->input, flags->base};
  const bool read = data_read(graph, (const char *const *)flags->data, choice, false, &error);
  progress_hide(&progress);
  return read && shex_graph_write_nquads(graph, stdout, &error) ? finish_output()
                                                                : report_error(error);
}

Exit command_triples(int argc, char **argv) {
  g_auto(TriplesFlags) flags = {0};
  const GOptionEntry entries[] = {
      TEXT_OPTION("input", 'i', &flags.input, "SYNTAX", "The data's syntax, such as jsonld"),
      TEXT_OPTION("base", 0, &flags.base, "IRI", "The data's base (default: each file)"),
      LIST_OPTION("graph", 0, &flags.graphs, "IRI", "Read only this graph, or 'default'"),
      TEXT_OPTION("context", 0, &flags.context, "FILE", "A JSON-LD context to apply first"),
      TEXT_OPTION("direction", 0, &flags.direction, "MODE",
                  "JSON-LD's @direction: drop, rdf12, i18n-datatype or compound-literal"),
      {0}};
  g_autoptr(GOptionContext) context = g_option_context_new("DATA...");
  g_option_context_set_summary(context, "Prints the data as it was read, as canonical N-Quads.");
  g_option_context_add_main_entries(context, entries, NULL);
  schema_flags_add_for_loader(&flags.loader_flags, context);
  if (!parse_options(context, argc, argv, &flags.data))
    return EXIT_TROUBLE;
  if (!flags.data[0])
    return usage_error("name a data file, or '-' for standard input");
  return count_standard_inputs(flags.data) > 1 ? usage_error("standard input can be read only once")
                                               : print_triples(&flags);
}
