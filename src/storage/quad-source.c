#include "storage/quad-source.h"

#include "graph/source.h"

/* The quads are in memory already, so the graph's cache only saves sorting them again. */
enum { CACHED_TRIPLES = 1 << 12 };

typedef struct {
  Source source;
  const Quads *quads;
} QuadSource;

Quad quad_for_pattern(Pattern pattern, TermId node) {
  if (pattern.focus == FOCUS_SUBJECT)
    return (Quad){{node, pattern.predicate, pattern.other}, ANY_SPELLING};
  return (Quad){{pattern.other, pattern.predicate, node}, ANY_SPELLING};
}

static bool fetch_arcs(Source *source, const Request *requests, Answer *answers, size_t count,
                       const TermIds *mentioned G_GNUC_UNUSED, GError **error G_GNUC_UNUSED) {
  for (size_t i = 0; i < count; i++) {
    const bool incoming = requests[i].scope == ARCS_IN;
    const Pattern pattern = incoming ? (Pattern){FOCUS_OBJECT, requests[i].predicate, NO_TERM}
                                     : (Pattern){FOCUS_SUBJECT, NO_TERM, NO_TERM};
    QuadCursor cursor =
        quads_find(((QuadSource *)source)->quads, quad_for_pattern(pattern, requests[i].node));
    for (Quad quad; quad_cursor_next(&cursor, &quad);)
      vector_push(&answers[i].arcs,
                  (Arc){quad.parts[PREDICATE], quad.parts[incoming ? SUBJECT : OBJECT], 0});
    answers[i].complete = true;
  }
  return true;
}

static bool select_nodes(Source *source, Pattern pattern, TermIds *nodes,
                         GError **error G_GNUC_UNUSED) {
  QuadCursor cursor = quads_find(((QuadSource *)source)->quads, quad_for_pattern(pattern, NO_TERM));
  for (Quad quad; quad_cursor_next(&cursor, &quad);)
    vector_push(nodes, quad.parts[pattern.focus == FOCUS_SUBJECT ? SUBJECT : OBJECT]);
  return true;
}

static void free_source(Source *source) {
  g_free(source);
}

Graph *graph_new_for_quads(const Quads *quads) {
  static const SourceClass class = {
      .fetch = fetch_arcs, .select = select_nodes, .free = free_source};
  QuadSource *source = g_new(QuadSource, 1);
  *source = (QuadSource){{.class = &class, .batch_size = 1}, quads};
  Graph *graph = graph_new_for_source(&source->source);
  shex_graph_set_cache_size(graph, CACHED_TRIPLES);
  return graph;
}
