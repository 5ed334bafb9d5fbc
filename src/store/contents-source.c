#include "store/contents-source.h"

#include "core/graph/arc-query.h"

/* The quads are in memory already, so the graph's cache only saves sorting them again. */
enum { CACHED_TRIPLES = 1 << 12 };

Quad quad_of_pattern(Pattern pattern, TermId node, TermId context) {
  if (pattern.focus == FOCUS_SUBJECT)
    return (Quad){{node, pattern.predicate, pattern.other, context}, ANY_SPELLING};
  return (Quad){{pattern.other, pattern.predicate, node, context}, ANY_SPELLING};
}

static TermId copy_id(const Terms *from, Terms *to, TermId id) {
  return from == to || !id ? id : terms_import(to, terms_get(from, id))->id;
}

/* The graph of one context has a dictionary of its own. */
static TermId id_in_contents(const ContentsSource *self, TermId id) {
  return copy_id(graph_terms(self->source.graph), self->contents->terms, id);
}

static Quad own_pattern(const ContentsSource *self, Pattern pattern, TermId node) {
  pattern.predicate = id_in_contents(self, pattern.predicate);
  pattern.other = id_in_contents(self, pattern.other);
  return quad_of_pattern(pattern, id_in_contents(self, node), self->context);
}

static Quad pattern_of_request(const ContentsSource *self, Request request) {
  const Pattern pattern = request.scope == ARCS_IN
                              ? (Pattern){FOCUS_OBJECT, request.predicate, NO_TERM}
                              : (Pattern){FOCUS_SUBJECT, NO_TERM, NO_TERM};
  return own_pattern(self, pattern, request.node);
}

/* Requests are batched only while some statements are still unread. */
static bool read_requests(ContentsSource *self, const Request *requests, size_t count,
                          GError **error) {
  const LazyReader *lazy_reader = self->contents->lazy_reader;
  const bool needs_queries = lazy_reader && !lazy_reader_has_all(lazy_reader);
  self->source.batch_size = needs_queries ? ARC_QUERY_NODES : 1;
  if (!needs_queries)
    return true;
  g_autofree Quad *patterns = g_new(Quad, count);
  for (size_t i = 0; i < count; i++)
    patterns[i] = pattern_of_request(self, requests[i]);
  return contents_read(self->contents, patterns, count, error);
}

static bool fetch_arcs(Source *source, const Request *requests, FetchedArcs *answers, size_t count,
                       const TermIds *mentioned G_GNUC_UNUSED, GError **error) {
  ContentsSource *self = (ContentsSource *)source;
  const Terms *from = self->contents->terms;
  Terms *to = graph_terms(source->graph);
  self->has_read = true;
  if (!read_requests(self, requests, count, error))
    return false;
  for (size_t i = 0; i < count; i++) {
    const QuadPart far = requests[i].scope == ARCS_IN ? SUBJECT : OBJECT;
    Matches matches =
        contents_find(self->contents, self->moment, pattern_of_request(self, requests[i]));
    for (Quad quad; matches_next(&matches, &quad);)
      vector_push(&answers[i].arcs, (Arc){copy_id(from, to, quad.parts[PREDICATE]),
                                          copy_id(from, to, quad.parts[far]), 0});
    answers[i].complete = true;
  }
  return true;
}

static bool select_nodes(Source *source, Pattern pattern, TermIds *nodes, GError **error) {
  const ContentsSource *self = (ContentsSource *)source;
  const Quad wanted = own_pattern(self, pattern, NO_TERM);
  if (!contents_read(self->contents, &wanted, 1, error))
    return false;
  const QuadPart focus = pattern.focus == FOCUS_SUBJECT ? SUBJECT : OBJECT;
  Matches matches = contents_find(self->contents, self->moment, wanted);
  for (Quad quad; matches_next(&matches, &quad);)
    vector_push(nodes,
                copy_id(self->contents->terms, graph_terms(source->graph), quad.parts[focus]));
  return true;
}

/* Reads the matches, or more than `most` of them. */
static bool find_some(ContentsSource *self, Triple pattern, size_t most, Matches *matches,
                      bool *is_read, GError **error) {
  const Quad wanted = own_pattern(self, (Pattern){FOCUS_SUBJECT, pattern.predicate, pattern.object},
                                  pattern.subject);
  LazyReader *lazy_reader = self->contents->lazy_reader;
  self->has_read = true;
  *is_read = true;
  if (most >= G_MAXINT
          ? !contents_read(self->contents, &wanted, 1, error)
          : lazy_reader && !lazy_reader_read_some(lazy_reader, wanted, most, is_read, error))
    return false;
  *matches = contents_find(self->contents, self->moment, wanted);
  return true;
}

static bool sample_triples(Source *source, Triple pattern, size_t most, Triples *triples,
                           bool *is_all, GError **error) {
  ContentsSource *self = (ContentsSource *)source;
  const Terms *from = self->contents->terms;
  Terms *to = graph_terms(source->graph);
  Matches matches;
  if (!find_some(self, pattern, most, &matches, is_all, error))
    return false;
  for (Quad quad; triples->count < most && matches_next(&matches, &quad);)
    vector_push(triples, (Triple){copy_id(from, to, quad.parts[SUBJECT]),
                                  copy_id(from, to, quad.parts[PREDICATE]),
                                  copy_id(from, to, quad.parts[OBJECT]), 0});
  *is_all &= triples->count < most;
  return true;
}

static bool sample_graphs(Source *source, Triple pattern, size_t most, TermIds *names, bool *is_all,
                          GError **error) {
  ContentsSource *self = (ContentsSource *)source;
  Matches matches;
  if (!find_some(self, pattern, most, &matches, is_all, error))
    return false;
  for (Quad quad; names->count < most && matches_next(&matches, &quad);) {
    const TermId context = quad.parts[CONTEXT] == DEFAULT_CONTEXT ? NO_TERM : quad.parts[CONTEXT];
    vector_push(names, copy_id(self->contents->terms, graph_terms(source->graph), context));
  }
  *is_all &= names->count < most;
  return true;
}

/* The graph without a name is listed even if it is empty, which would take a search to tell. */
static bool list_graphs(Source *source, TermIds *names, GError **error) {
  const ContentsSource *self = (ContentsSource *)source;
  vector_push(names, NO_TERM);
  return self->context || contents_list_named(self->contents, names, error);
}

static bool has_triples(Source *source, bool *has_any, GError **error) {
  const ContentsSource *self = (ContentsSource *)source;
  return contents_has_match(self->contents, (Quad){.parts[CONTEXT] = self->context}, has_any,
                            error);
}

static ContentsSource *source_new(Contents *contents, Moment moment, TermId context);

static Source *open_graphs(Source *source, const Term *const *names, size_t count, GError **error) {
  const ContentsSource *self = (ContentsSource *)source;
  if (count != 1 || (self->context && names[0])) {
    fail(error, SHEX_CODE_UNSUPPORTED, "the graphs of an open store are opened one at a time");
    return NULL;
  }
  /* The graph of one context has all its triples in its default graph. */
  if (self->context)
    return &source_new(self->contents, self->moment, self->context)->source;
  const TermId context =
      names[0] ? terms_import(self->contents->terms, names[0])->id : DEFAULT_CONTEXT;
  return &source_new(self->contents, self->moment, context)->source;
}

static void free_source(Source *source) {
  g_free(source);
}

static ContentsSource *source_new(Contents *contents, Moment moment, TermId context) {
  static const SourceClass class = {.fetch = fetch_arcs,
                                    .select = select_nodes,
                                    .sample = sample_triples,
                                    .sample_graphs = sample_graphs,
                                    .list_graphs = list_graphs,
                                    .open_graphs = open_graphs,
                                    .has_triples = has_triples,
                                    .free = free_source};
  ContentsSource *self = g_new(ContentsSource, 1);
  *self = (ContentsSource){{.class = &class, .batch_size = 1}, contents, moment, context, false};
  return self;
}

Graph *contents_new_graph(Contents *contents, Moment moment, ContentsSource **source) {
  ContentsSource *own = source_new(contents, moment, NO_TERM);
  Graph *graph = graph_new_for_source_beside(&own->source, contents->dictionary);
  shex_graph_set_cache_size(graph, CACHED_TRIPLES);
  if (source)
    *source = own;
  return graph;
}
