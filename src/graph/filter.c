#include "graph/graph-private.h"

bool graph_takes_filter(const Graph *graph) {
  return !graph->source && !graph->whole && !graph->terms_read && !graph->filter && !graph->slice;
}

void graph_set_filter(Graph *graph, TripleFilter *filter) {
  graph->filter = filter;
}

const TripleFilter *graph_filter(const Graph *graph) {
  return graph->whole ? graph_filter(graph->whole) : graph->filter;
}

bool graph_require_whole(const Graph *graph, const char *purpose, GError **error) {
  return !graph_filter(graph) ||
         fail(error, SHEX_ERROR_UNSUPPORTED,
              "%s needs triples that shex_graph_keep_only() has left out", purpose);
}
