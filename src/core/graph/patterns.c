#include "core/graph/patterns.h"

#include "core/graph/graph-private.h"

#include <stdlib.h>

const Source *graph_source(const Graph *graph) {
  return graph->lazy.source;
}

Index *graph_index_at_hand(Graph *graph) {
  const bool has_all =
      graph->index.is_behind ? graph_update_index(graph) : lazy_has_read_all(&graph->lazy);
  const bool is_filtered = graph->whole ? graph_filter(graph) != NULL : graph->filter != NULL;
  return has_all && !graph->slice && !is_filtered ? &graph->index : NULL;
}

bool graph_can_sample(const Graph *graph) {
  return graph->lazy.source && graph->lazy.source->class->sample && !graph->slice;
}

static int compare_triples(const void *left, const void *right) {
  const Triple *a = left;
  const Triple *b = right;
  if (a->subject != b->subject)
    return a->subject < b->subject ? -1 : 1;
  if (a->predicate != b->predicate)
    return a->predicate < b->predicate ? -1 : 1;
  return (a->object > b->object) - (a->object < b->object);
}

static bool is_match(Triple triple, Triple pattern) {
  return (!pattern.subject || triple.subject == pattern.subject) &&
         (!pattern.predicate || triple.predicate == pattern.predicate) &&
         (!pattern.object || triple.object == pattern.object);
}

bool graph_sample(Graph *graph, Triple pattern, size_t most, Triples *matches, bool *is_all,
                  GError **error) {
  Source *source = graph->lazy.source;
  Triples rows = {0};
  *is_all = false;
  const bool read = !graph_can_sample(graph) ||
                    source->class->sample(source, pattern, most, &rows, is_all, error);
  if (rows.count)
    qsort(rows.items, rows.count, sizeof(Triple), compare_triples);
  for (size_t i = 0; i < rows.count; i++)
    if (is_match(rows.items[i], pattern) &&
        (!i || compare_triples(&rows.items[i - 1], &rows.items[i])))
      vector_push(matches, rows.items[i]);
  vector_clear(&rows);
  return read;
}

bool graph_index_if_cheaper(Graph *graph, double cost, GError **error) {
  enum { LEAST_COST = 4096 };
  Lazy *lazy = &graph->lazy;
  if (!graph_can_sample(graph) || lazy->is_indexed || cost < LEAST_COST)
    return true;
  Source *source = lazy->source;
  if (!source->class->estimate_size)
    return graph_expect(graph, (size_t)MIN(cost, 1e15) / ROWS_PER_LOOK_UP, error);
  uint64_t size = 0;
  if (!source->class->estimate_size(source, &size, error))
    return false;
  if ((double)size > cost || size > lazy->cache_size || lazy->outgrows_cache)
    return true;
  Triples triples = {0};
  bool is_all = false;
  const bool read =
      source->class->sample(source, (Triple){0}, lazy->cache_size + 1, &triples, &is_all, error);
  lazy->is_indexed = read && is_all;
  lazy->outgrows_cache = read && !is_all;
  if (lazy->is_indexed)
    index_add(&graph->index, &triples, terms_count(graph_terms(graph)));
  vector_clear(&triples);
  return read;
}

bool graph_read_ahead(Graph *graph, const TermId *nodes, size_t count, GError **error) {
  if (!graph->lazy.source || graph->lazy.source->batch_size <= 1)
    return true;
  for (size_t i = 0; i < count; i++) {
    Arcs arcs;
    if (terms_get(graph_terms(graph), nodes[i])->kind <= TERM_BLANK &&
        graph_arcs(graph, (Request){nodes[i], ARCS_OUT, NO_TERM}, &arcs, error) == FETCH_FAILED)
      return false;
  }
  return graph_flush(graph, error);
}
