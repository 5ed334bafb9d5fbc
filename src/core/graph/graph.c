#include "core/graph/graph-private.h"

enum { DEFAULT_CACHE_SIZE = 1000000, TRIPLES_PER_REPORT = 2048 };

shex_graph *shex_graph_new(void) {
  Graph *graph = g_new(Graph, 1);
  *graph = (Graph){.terms = terms_new(),
                   .names = names_new(NULL),
                   .cache_size = DEFAULT_CACHE_SIZE,
                   .mentioned_set = g_hash_table_new(NULL, NULL)};
  g_atomic_ref_count_init(&graph->references);
  return graph;
}

void graph_set_source(Graph *graph, Source *source) {
  cache_free(graph->cache);
  graph->source = source;
  graph->cache = cache_new(source, &graph->mentioned);
  source->graph = graph;
}

Graph *graph_new_for_source(Source *source) {
  Graph *graph = shex_graph_new();
  graph_set_source(graph, source);
  return graph;
}

Graph *graph_new_for_source_beside(Source *source, Graph *owner) {
  Graph *graph = graph_new_for_source(source);
  terms_free(graph->terms);
  graph->terms = owner->terms;
  graph->terms_owner = shex_graph_ref(owner);
  return graph;
}

shex_graph *shex_graph_ref(shex_graph *graph) {
  g_return_val_if_fail(graph, NULL);
  g_atomic_ref_count_inc(&graph->references);
  return graph;
}

static void drop_index(Graph *graph) {
  index_clear(&graph->index);
  graph->indexed = false;
  g_clear_pointer(&graph->stale, g_hash_table_unref);
}

void shex_graph_unref(shex_graph *graph) {
  if (!graph || !g_atomic_ref_count_dec(&graph->references))
    return;
  cache_free(graph->cache);
  if (graph->source)
    graph->source->class->free(graph->source);
  if (graph->whole_source)
    graph->whole_source->class->free(graph->whole_source);
  drop_index(graph);
  slice_free(graph->slice);
  if (graph->filter)
    graph->filter->free(graph->filter);
  for (size_t i = 0; i < graph->files.count; i++)
    g_free(graph->files.items[i].name);
  vector_clear(&graph->files);
  dataset_clear(&graph->dataset);
  g_clear_pointer(&graph->chosen, g_hash_table_unref);
  vector_clear(&graph->graph_names);
  vector_clear(&graph->mentioned);
  vector_clear(&graph->inverse_mentions);
  g_hash_table_unref(graph->mentioned_set);
  names_free(graph->names);
  if (!graph->terms_owner)
    terms_free(graph->terms);
  shex_graph_unref(graph->terms_owner);
  shex_loader_unref(graph->loader);
  g_free(graph->jsonld_context);
  shex_graph_unref(graph->whole);
  g_free(graph);
}

void shex_graph_set_progress(shex_graph *graph, shex_progress_func func, void *user_data) {
  g_return_if_fail(graph);
  graph->progress = func;
  graph->progress_data = user_data;
}

void shex_graph_set_warning_handler(shex_graph *graph, shex_warning_func func, void *user_data) {
  g_return_if_fail(graph);
  graph->warn = func;
  graph->warn_data = user_data;
}

void shex_graph_set_diagnostic_handler(shex_graph *graph, shex_diagnostic_func func,
                                       void *user_data) {
  g_return_if_fail(graph);
  graph->diagnose = func;
  graph->diagnose_data = user_data;
}

void shex_graph_set_loader(shex_graph *graph, shex_loader *loader) {
  g_return_if_fail(graph);
  shex_loader *old = graph->loader;
  graph->loader = loader ? shex_loader_ref(loader) : NULL;
  shex_loader_unref(old);
}

bool shex_graph_get_file_progress(const shex_graph *graph, uint64_t *done, uint64_t *total) {
  g_return_val_if_fail(graph && done && total, false);
  const Text *text = graph->text_being_read;
  *done = text ? text->stored_read : 0;
  *total = text ? text->stored_size : 0;
  return text != NULL;
}

void shex_graph_set_threads(shex_graph *graph, unsigned threads) {
  g_return_if_fail(graph);
  graph->threads = threads;
}

void shex_graph_set_cache_size(shex_graph *graph, size_t triples) {
  g_return_if_fail(graph);
  graph->cache_size = triples;
}

bool graph_progress(Graph *graph, shex_phase phase, uint64_t done, GError **error) {
  return !graph->progress || graph->progress(phase, done, graph->progress_data) ||
         fail(error, SHEX_CODE_CANCELLED, "cancelled");
}

bool graph_count_read(Graph *graph, size_t triples, GError **error) {
  graph->triples_read += triples;
  if (graph->triples_read - graph->triples_reported < TRIPLES_PER_REPORT)
    return true;
  graph->triples_reported = graph->triples_read;
  return graph_progress(graph, SHEX_PHASE_READING, graph->triples_read, error);
}

Terms *graph_terms(const Graph *graph) {
  return graph->terms;
}

const Names *graph_names(const Graph *graph) {
  return graph->whole ? graph_names(graph->whole) : graph->names;
}

uint32_t graph_generation(const Graph *graph) {
  return graph->generation;
}

void graph_add(Graph *graph, const Term *subject, const Term *predicate, const Term *object) {
  graph_add_quad(graph, (DataQuad){subject->id, predicate->id, object->id, NO_TERM, 0});
}

void graph_add_quad(Graph *graph, DataQuad quad) {
  dataset_add(&graph->dataset, quad.graph, (Triple){quad.subject, quad.predicate, quad.object, 0});
  graph->index_is_behind = true;
  graph->graphs_are_listed = false;
  graph->generation++;
}

bool graph_update_index(Graph *graph) {
  if (G_UNLIKELY(graph->index_is_behind)) {
    dataset_update_index(&graph->dataset, &graph->index, terms_count(graph->terms));
    graph->index_is_behind = false;
  }
  return !graph->source || (graph->indexed && !graph->stale);
}

static bool index_source_if_cheaper(Graph *graph, size_t nodes, GError **error) {
  Source *source = graph->source;
  if (!source->class->prefers_one_pass || !source->class->prefers_one_pass(source, nodes))
    return true;
  drop_index(graph);
  Triples triples = {0};
  graph->indexed = source->class->read_all(source, &triples, error);
  if (graph->indexed)
    index_add(&graph->index, &triples, terms_count(graph->terms));
  vector_clear(&triples);
  return graph->indexed;
}

bool graph_expect(Graph *graph, size_t nodes, GError **error) {
  if (graph_update_index(graph) || (graph->indexed && nodes < SIZE_MAX))
    return true;
  return index_source_if_cheaper(graph, nodes, error);
}

static bool index_has(const Graph *graph, TermId node) {
  return graph->indexed &&
         !(graph->stale && g_hash_table_contains(graph->stale, GUINT_TO_POINTER(node)));
}

const ArcTable *graph_arcs_at_hand(const Graph *graph) {
  const bool is_whole = !graph->source || (graph->indexed && !graph->stale);
  return is_whole && !graph->index_is_behind && !graph->slice ? &graph->index.out.table : NULL;
}

bool graph_has_indexed(const Graph *graph, TermId node) {
  return !graph->source || index_has(graph, node);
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
  if (!whole && !graph->indexed && !index_source_if_cheaper(graph, 1, error))
    return FETCH_FAILED;
  if (!whole && !index_has(graph, request.node))
    fetch = cache_arcs(graph->cache, request, arcs, error);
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
  return graph->cache && cache_batch_is_full(graph->cache);
}

bool graph_flush(Graph *graph, GError **error) {
  return !graph->cache || cache_flush(graph->cache, error);
}

void graph_trim(Graph *graph) {
  if (graph->cache)
    cache_trim(graph->cache, graph->cache_size);
}

const char *graph_why_unknowable(const Graph *graph, TermId node) {
  return graph->cache ? cache_why_unknowable(graph->cache, node) : NULL;
}

/* Only a source and a slice care, and a schema may mention thousands. */
bool graph_heeds_mentions(const Graph *graph) {
  return graph->slice || graph->source;
}

void graph_mention(Graph *graph, const Term *predicate) {
  const TermId id = terms_import(graph->terms, predicate)->id;
  if (!g_hash_table_add(graph->mentioned_set, GUINT_TO_POINTER(id)))
    return;
  vector_push(&graph->mentioned, id);
  if (graph->cache)
    cache_forget_all(graph->cache);
}

void graph_mention_inverse(Graph *graph, const Term *predicate) {
  const TermId id = terms_import(graph->terms, predicate)->id;
  for (size_t i = 0; i < graph->inverse_mentions.count; i++)
    if (graph->inverse_mentions.items[i] == id)
      return;
  vector_push(&graph->inverse_mentions, id);
  if (graph_runs_queries(graph))
    graph_forget_all(graph);
}

const TermIds *graph_inverse_mentions(const Graph *graph) {
  return &graph->inverse_mentions;
}

void graph_forget_all(Graph *graph) {
  graph->generation++;
  if (!graph->source)
    return;
  drop_index(graph);
  graph->graphs_are_listed = false;
  cache_forget_all(graph->cache);
}

void graph_forget_triple(Graph *graph, TermId subject, TermId predicate, TermId object) {
  if (!graph->source)
    return;
  graph->graphs_are_listed = false;
  cache_forget_triple(graph->cache, (Triple){subject, predicate, object, 0});
  if (!graph->indexed)
    return;
  if (!graph->stale)
    graph->stale = g_hash_table_new(NULL, NULL);
  g_hash_table_add(graph->stale, GUINT_TO_POINTER(subject));
  g_hash_table_add(graph->stale, GUINT_TO_POINTER(object));
}

bool graph_lacks(const Graph *graph, const Term *term) {
  const TripleFilter *filter = graph_filter(graph);
  return graph->terms_read && term->id >= graph->terms_read &&
         (!filter || term->kind != TERM_IRI ||
          (filter->may_name && filter->may_name(filter, term->text, term->length)));
}

bool graph_has_lasting_labels(const Graph *graph) {
  if (graph->whole)
    return graph_has_lasting_labels(graph->whole);
  return graph->source ? graph->source->has_lasting_labels : graph_has_lines(graph);
}

bool graph_has_lines(const Graph *graph) {
  return graph->whole ? graph_has_lines(graph->whole) : graph->line_count > 0;
}

Location graph_locate(const Graph *graph, Arc arc) {
  if (graph->whole)
    return graph_locate(graph->whole, arc);
  for (size_t i = graph->files.count; i-- > 0;) {
    const DataFile *file = &graph->files.items[i];
    if (arc.line > file->lines_before)
      return location_at(file->name, arc.line - file->lines_before, 0);
  }
  return (Location){0};
}
