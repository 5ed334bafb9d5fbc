#include "core/graph/graph-private.h"

bool graph_takes_filter(const Graph *graph) {
  return graph_takes_triples(graph) && !graph->origins.terms_read && !graph->filter &&
         !graph->slice;
}

void graph_set_filter(Graph *graph, TripleFilter *filter) {
  graph->filter = filter;
}

const TripleFilter *graph_filter(const Graph *graph) {
  return graph->whole ? graph_filter(graph->whole) : graph->filter;
}

bool graph_require_whole(const Graph *graph, const char *purpose, GError **error) {
  return !graph_filter(graph) ||
         fail(error, SHEX_CODE_UNSUPPORTED,
              "%s needs triples that shex_graph_keep_only() has left out", purpose);
}

bool graph_require_plain(const Graph *graph, GError **error) {
  return !graph_terms(graph->whole ? graph->whole : graph)->keeps_spelling ||
         fail(error, SHEX_CODE_UNSUPPORTED,
              "a graph that keeps spelling is for a store, and cannot be validated or queried");
}

Keeping filter_decide(const TripleFilter *filter, TermKind kind, const char *text, size_t length,
                      Triple last, Triple triple) {
  if (kind == TERM_IRI ? filter->may_name && filter->may_name(filter, text, length)
                       : kind != TERM_LITERAL)
    return KEEP_TRIPLE;
  if (last.subject == triple.subject &&
      filter_leaves_nothing(filter, last.predicate == triple.predicate))
    return KEEP_NOTHING;
  return filter->has_closed_shape ? KEEP_TRIPLE : KEEP_STAND_IN;
}

size_t shorten_value(const char *text, size_t length, char shortened[SHORTENED_BYTES]) {
  enum { SHA256_BYTES = 32, KEPT = SHORTENED_BYTES - SHA256_BYTES - 1 };
  G_STATIC_ASSERT((int)KEPT > (int)LONGEST_DISPLAYED);
  g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
  gsize digest_length = SHA256_BYTES;
  memcpy(shortened, text, KEPT);
  shortened[KEPT] = '\xFF';
  g_checksum_update(checksum, (const guchar *)text, (gssize)length);
  g_checksum_get_digest(checksum, (guint8 *)shortened + KEPT + 1, &digest_length);
  return SHORTENED_BYTES;
}
