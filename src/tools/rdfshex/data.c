#include "tools/rdfshex/data.h"

#include <string.h>

shex_graph *data_new_graph(shex_loader *loader, Progress *progress) {
  shex_graph *graph = shex_graph_new();
  shex_graph_set_loader(graph, loader);
  shex_graph_set_threads(graph, g_get_num_processors());
  shex_graph_set_warning_handler(graph, progress_warn, progress);
  progress_follow(progress, graph);
  return graph;
}

bool data_read(shex_graph *graph, const char *const *paths, DataChoice choice, bool allows_empty,
               GError **error) {
  if (choice.graphs && !shex_graph_choose_graphs(graph, (const char *const *)choice.graphs, error))
    return false;
  for (; *paths; paths++)
    if (!shex_graph_read_file(graph, *paths, choice.input, choice.base, error))
      return false;
  return allows_empty || shex_graph_check_chosen_graphs(graph, error);
}

unsigned count_standard_inputs(char **paths) {
  unsigned count = 0;
  for (; paths && *paths; paths++)
    count += strcmp(*paths, "-") == 0;
  return count;
}
