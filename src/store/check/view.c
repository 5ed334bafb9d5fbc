#include "store/check/view.h"

#include "core/graph/arc-query.h"
#include "core/graph/source.h"

/* The quads are in memory already, so the graph's cache only saves sorting them again. */
enum { CACHED_TRIPLES = 1 << 12 };

typedef struct {
  Source source;
  View *view;
} ViewSource;

Quad view_pattern(const View *view, Pattern pattern, TermId node) {
  if (pattern.focus == FOCUS_SUBJECT)
    return (Quad){{node, pattern.predicate, pattern.other, view->context}, ANY_SPELLING};
  return (Quad){{pattern.other, pattern.predicate, node, view->context}, ANY_SPELLING};
}

static Quad pattern_of_request(const View *view, Request request) {
  const Pattern pattern = request.scope == ARCS_IN
                              ? (Pattern){FOCUS_OBJECT, request.predicate, NO_TERM}
                              : (Pattern){FOCUS_SUBJECT, NO_TERM, NO_TERM};
  return view_pattern(view, pattern, request.node);
}

/* Requests are batched only while some statements are still unread. */
static bool read_requests(Source *source, const Request *requests, size_t count, GError **error) {
  const View *view = ((ViewSource *)source)->view;
  const LazyReader *lazy_reader = view->contents->lazy_reader;
  const bool needs_queries = lazy_reader && !lazy_reader_has_all(lazy_reader);
  source->batch_size = needs_queries ? ARC_QUERY_NODES : 1;
  if (!needs_queries)
    return true;
  g_autofree Quad *patterns = g_new(Quad, count);
  for (size_t i = 0; i < count; i++)
    patterns[i] = pattern_of_request(view, requests[i]);
  return contents_read(view->contents, patterns, count, error);
}

static bool fetch_arcs(Source *source, const Request *requests, FetchedArcs *answers, size_t count,
                       const TermIds *mentioned G_GNUC_UNUSED, GError **error) {
  View *view = ((ViewSource *)source)->view;
  view->has_read = true;
  if (!read_requests(source, requests, count, error))
    return false;
  for (size_t i = 0; i < count; i++) {
    const QuadPart far = requests[i].scope == ARCS_IN ? SUBJECT : OBJECT;
    Matches matches =
        contents_find(view->contents, view->moment, pattern_of_request(view, requests[i]));
    for (Quad quad; matches_next(&matches, &quad);)
      vector_push(&answers[i].arcs, (Arc){quad.parts[PREDICATE], quad.parts[far], 0});
    answers[i].complete = true;
  }
  return true;
}

static bool select_nodes(Source *source, Pattern pattern, TermIds *nodes, GError **error) {
  const View *view = ((ViewSource *)source)->view;
  const Quad wanted = view_pattern(view, pattern, NO_TERM);
  if (!contents_read(view->contents, &wanted, 1, error))
    return false;
  Matches matches = contents_find(view->contents, view->moment, wanted);
  for (Quad quad; matches_next(&matches, &quad);)
    vector_push(nodes, quad.parts[pattern.focus == FOCUS_SUBJECT ? SUBJECT : OBJECT]);
  return true;
}

static void free_source(Source *source) {
  g_free(source);
}

View *view_new(Contents *contents, const StoreSettings *settings, Moment moment) {
  static const SourceClass class = {
      .fetch = fetch_arcs, .select = select_nodes, .free = free_source};
  View *view = g_new(View, 1);
  ViewSource *source = g_new(ViewSource, 1);
  *source = (ViewSource){{.class = &class, .batch_size = 1}, view};
  g_autoptr(shex_graph) graph = graph_new_for_source_beside(&source->source, contents->dictionary);
  shex_graph_set_cache_size(graph, CACHED_TRIPLES);
  *view = (View){contents, moment, .validator = shex_validator_new(settings->schema, graph)};
  shex_validator_set_step_budget(view->validator, settings->step_budget);
  validator_track_changes(view->validator);
  return view;
}

void view_free(View *view) {
  if (view)
    shex_validator_free(view->validator);
  g_free(view);
}

void view_forget(View *view) {
  shex_validator_refresh(view->validator);
  view->has_read = false;
}

void view_set_context(View *view, TermId context) {
  if (view->context != context)
    view_forget(view);
  view->context = context;
}

void view_note_change(View *view, Quad quad) {
  if (view->has_read && (!view->context || view->context == context_of(quad)))
    validator_note_triple(view->validator, quad.parts[SUBJECT], quad.parts[PREDICATE],
                          quad.parts[OBJECT]);
}
