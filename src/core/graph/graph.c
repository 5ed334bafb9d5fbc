#include "core/graph/graph-private.h"

enum { DEFAULT_CACHE_SIZE = 1000000 };

shex_graph *shex_graph_new(void) {
  Graph *graph = g_new(Graph, 1);
  *graph = (Graph){.dictionary = {.terms = terms_new(), .names = names_new(NULL)},
                   .lazy = {.cache_size = DEFAULT_CACHE_SIZE}};
  g_atomic_ref_count_init(&graph->references);
  return graph;
}

Graph *graph_new_for_source(Source *source) {
  Graph *graph = shex_graph_new();
  source->graph = graph;
  lazy_set_source(&graph->lazy, source, &graph->mentions.outgoing);
  return graph;
}

Graph *graph_new_for_source_beside(Source *source, Graph *owner) {
  Graph *graph = graph_new_for_source(source);
  terms_free(graph->dictionary.terms);
  graph->dictionary.terms = graph_terms(owner);
  graph->dictionary.owner = shex_graph_ref(owner);
  return graph;
}

shex_graph *shex_graph_ref(shex_graph *graph) {
  g_return_val_if_fail(graph, NULL);
  g_atomic_ref_count_inc(&graph->references);
  return graph;
}

static void dictionary_clear(Dictionary *dictionary) {
  names_free(dictionary->names);
  if (!dictionary->owner)
    terms_free(dictionary->terms);
  shex_graph_unref(dictionary->owner);
}

void shex_graph_unref(shex_graph *graph) {
  if (!graph || !g_atomic_ref_count_dec(&graph->references))
    return;
  lazy_clear(&graph->lazy);
  index_clear(&graph->index);
  dataset_clear(&graph->dataset);
  origins_clear(&graph->origins);
  graph_names_clear(&graph->graph_names);
  mentions_clear(&graph->mentions);
  slice_free(graph->slice);
  if (graph->filter)
    graph->filter->free(graph->filter);
  if (graph->read_settings)
    graph->read_settings->free(graph->read_settings);
  dictionary_clear(&graph->dictionary);
  shex_graph_unref(graph->whole);
  g_free(graph);
}

void shex_graph_set_threads(shex_graph *graph, unsigned threads) {
  g_return_if_fail(graph);
  graph->threads = threads;
}

void shex_graph_set_cache_size(shex_graph *graph, size_t triples) {
  g_return_if_fail(graph);
  graph->lazy.cache_size = triples;
}

Terms *graph_terms(const Graph *graph) {
  return graph->dictionary.terms;
}

const Names *graph_names(const Graph *graph) {
  return graph->whole ? graph_names(graph->whole) : graph->dictionary.names;
}

uint32_t graph_generation(const Graph *graph) {
  return graph->generation;
}

bool graph_takes_triples(const Graph *graph) {
  return graph && !graph->lazy.source && !graph->whole;
}

GraphAttachment **graph_read_settings(Graph *graph) {
  return &graph->read_settings;
}

void graph_note_added(Graph *graph) {
  graph->index.is_behind = true;
  graph_names_forget_list(&graph->graph_names);
  graph->generation++;
}

void graph_add(Graph *graph, const Term *subject, const Term *predicate, const Term *object) {
  graph_add_quad(graph, (DataQuad){subject->id, predicate->id, object->id, NO_TERM, 0});
}

void graph_add_quad(Graph *graph, DataQuad quad) {
  dataset_add(&graph->dataset, quad.graph, (Triple){quad.subject, quad.predicate, quad.object, 0});
  graph_note_added(graph);
}

bool graph_update_index(Graph *graph) {
  if (G_UNLIKELY(graph->index.is_behind)) {
    dataset_update_index(&graph->dataset, &graph->index, terms_count(graph->dictionary.terms));
    graph->index.is_behind = false;
  }
  return lazy_has_read_all(&graph->lazy);
}

bool graph_expect(Graph *graph, size_t nodes, GError **error) {
  return graph_update_index(graph) || lazy_expect(&graph->lazy, &graph->index, nodes, error);
}

const ArcTable *graph_arcs_at_hand(const Graph *graph) {
  return lazy_has_read_all(&graph->lazy) && !graph->index.is_behind && !graph->slice
             ? &graph->index.out.table
             : NULL;
}

bool graph_has_indexed(const Graph *graph, TermId node) {
  return lazy_has_read(&graph->lazy, node);
}

bool graph_has_incoming_at_hand(const Graph *graph) {
  return graph->index.in.table.starts != NULL;
}

unsigned graph_threads(const Graph *graph) {
  return graph->threads;
}

Fetch graph_arcs(Graph *graph, Request request, Arcs *arcs, GError **error) {
  Fetch fetch = FETCH_READY;
  const bool sorted = request.scope == ARCS_SORTED;
  request.scope = sorted ? ARCS_OUT : request.scope; /* a cache keeps all arcs sorted */
  const bool whole = graph_update_index(graph);
  if (!whole && !lazy_expect(&graph->lazy, &graph->index, 1, error))
    return FETCH_FAILED;
  if (!whole && !lazy_has_read(&graph->lazy, request.node))
    fetch = cache_arcs(graph->lazy.cache, request, arcs, error);
  else if (request.scope == ARCS_IN)
    *arcs = index_incoming(&graph->index, request.node, request.predicate);
  else if (sorted)
    *arcs = index_sorted(&graph->index, request.node);
  else
    *arcs = adjacency_get(&graph->index.out, request.node);
  if (graph->slice && fetch == FETCH_READY)
    slice_note_arcs(graph, request, *arcs);
  return fetch;
}

Fetch graph_arcs_now(Graph *graph, Request request, Arcs *arcs, GError **error) {
  const Fetch fetch = graph_arcs(graph, request, arcs, error);
  if (fetch != FETCH_PENDING)
    return fetch;
  return graph_flush(graph, error) ? graph_arcs(graph, request, arcs, error) : FETCH_FAILED;
}

bool graph_batch_is_full(const Graph *graph) {
  return graph->lazy.cache && cache_batch_is_full(graph->lazy.cache);
}

bool graph_flush(Graph *graph, GError **error) {
  return !graph->lazy.cache || cache_flush(graph->lazy.cache, error);
}

void graph_trim(Graph *graph) {
  if (graph->lazy.cache)
    cache_trim(graph->lazy.cache, graph->lazy.cache_size);
}

const char *graph_why_unknowable(const Graph *graph, TermId node) {
  return graph->lazy.cache ? cache_why_unknowable(graph->lazy.cache, node) : NULL;
}

/* A schema may mention thousands of predicates, and only a source or a slice has use for them. */
bool graph_heeds_mentions(const Graph *graph) {
  return graph->slice || graph->lazy.source;
}

void graph_mention(Graph *graph, const Term *predicate) {
  const TermId id = terms_import(graph->dictionary.terms, predicate)->id;
  if (mentions_add_outgoing(&graph->mentions, id) && graph->lazy.cache)
    cache_forget_all(graph->lazy.cache);
}

void graph_mention_inverse(Graph *graph, const Term *predicate) {
  const TermId id = terms_import(graph->dictionary.terms, predicate)->id;
  if (mentions_add_incoming(&graph->mentions, id) && graph_runs_queries(graph))
    graph_forget_all(graph);
}

const TermIds *graph_inverse_mentions(const Graph *graph) {
  return &graph->mentions.incoming;
}

void graph_forget_all(Graph *graph) {
  graph->generation++;
  if (!graph->lazy.source)
    return;
  graph_names_forget_list(&graph->graph_names);
  lazy_forget_all(&graph->lazy, &graph->index);
}

void graph_forget_triple(Graph *graph, TermId subject, TermId predicate, TermId object) {
  if (!graph->lazy.source)
    return;
  graph_names_forget_list(&graph->graph_names);
  lazy_forget_triple(&graph->lazy, (Triple){subject, predicate, object, 0});
}

bool graph_lacks(const Graph *graph, const Term *term) {
  const TripleFilter *filter = graph_filter(graph);
  return graph->origins.terms_read && term->id >= graph->origins.terms_read &&
         (!filter || term->kind != TERM_IRI ||
          (filter->may_name && filter->may_name(filter, term->text, term->length)));
}

bool graph_has_lasting_labels(const Graph *graph) {
  if (graph->whole)
    return graph_has_lasting_labels(graph->whole);
  return graph->lazy.source ? graph->lazy.source->has_lasting_labels : graph_has_lines(graph);
}

bool graph_has_lines(const Graph *graph) {
  return graph->whole ? graph_has_lines(graph->whole) : graph->origins.line_count > 0;
}

Location graph_locate(const Graph *graph, Arc arc) {
  return graph->whole ? graph_locate(graph->whole, arc) : origins_locate(&graph->origins, arc.line);
}
