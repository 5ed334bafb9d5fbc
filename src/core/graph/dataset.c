#include "core/graph/dataset.h"

/* Triples of one graph that lie together. Span 0 is what comes before the first run. */
typedef struct {
  size_t first, end;
  TermId graph;
} TripleSpan;

static TripleSpan span_at(const Dataset *dataset, size_t number) {
  const GraphRuns *runs = &dataset->runs;
  const GraphRun run = number ? runs->items[number - 1] : (GraphRun){0, NO_TERM};
  return (TripleSpan){run.first,
                      number < runs->count ? runs->items[number].first : dataset->triples.count,
                      run.graph};
}

void dataset_clear(Dataset *dataset) {
  vector_clear(&dataset->triples);
  vector_clear(&dataset->runs);
  vector_clear(&dataset->next_span);
  g_clear_pointer(&dataset->first_span, g_hash_table_unref);
  dataset->has_moved_triples = false;
}

void dataset_truncate(Dataset *dataset, size_t count) {
  dataset->triples.count = count;
  while (dataset->runs.count && vector_last(&dataset->runs).first >= count)
    dataset->runs.count--;
}

void dataset_restore(Dataset *dataset, const Index *index) {
  if (!dataset->has_moved_triples)
    return;
  Triples moved = {0};
  index_append_triples(index, &moved);
  for (size_t i = 0; i < moved.count; i++)
    dataset_add(dataset, NO_TERM, moved.items[i]);
  vector_clear(&moved);
  dataset->has_moved_triples = false;
}

void dataset_update_index(Dataset *dataset, Index *index, TermId term_count) {
  if (dataset->runs.count || dataset->first_span) {
    dataset_restore(dataset, index);
    index_rebuild(index, &dataset->triples, term_count);
  } else {
    index_add(index, &dataset->triples, term_count);
    dataset->has_moved_triples = true;
  }
}

static uint32_t first_span_of(const Dataset *dataset, TermId name) {
  return GPOINTER_TO_UINT(g_hash_table_lookup(dataset->first_span, GUINT_TO_POINTER(name)));
}

void dataset_group(Dataset *dataset, TermIds *names) {
  const size_t span_count = dataset->runs.count + 1;
  g_clear_pointer(&dataset->first_span, g_hash_table_unref);
  dataset->first_span = g_hash_table_new(NULL, NULL);
  vector_extend(&dataset->next_span, span_count);
  for (size_t number = span_count; number-- > 0;) {
    const TripleSpan span = span_at(dataset, number);
    if (span.first == span.end)
      continue;
    dataset->next_span.items[number] = first_span_of(dataset, span.graph);
    g_hash_table_insert(dataset->first_span, GUINT_TO_POINTER(span.graph),
                        GUINT_TO_POINTER(number + 1));
  }
  if (first_span_of(dataset, NO_TERM))
    vector_push(names, NO_TERM);
  for (size_t number = 1; number < span_count; number++) {
    const TermId name = span_at(dataset, number).graph;
    if (name && first_span_of(dataset, name) == number + 1)
      vector_push(names, name);
  }
}

void dataset_append_graph(const Dataset *dataset, TermId name, Triples *triples) {
  for (uint32_t link = first_span_of(dataset, name); link;
       link = dataset->next_span.items[link - 1]) {
    const TripleSpan span = span_at(dataset, link - 1);
    for (size_t i = span.first; i < span.end; i++)
      vector_push(triples, dataset->triples.items[i]);
  }
}

static guint hash_quad(gconstpointer key) {
  const DataQuad *quad = key;
  const uint64_t ends = (uint64_t)quad->subject << 32 | quad->object;
  const uint64_t rest = (uint64_t)quad->predicate << 32 | quad->graph;
  return (guint)((ends * 0x9E3779B97F4A7C15U + rest * 0xC2B2AE3D27D4EB4FU) >> 32);
}

static gboolean quads_are_equal(gconstpointer left, gconstpointer right) {
  const DataQuad *a = left;
  const DataQuad *b = right;
  return a->subject == b->subject && a->predicate == b->predicate && a->object == b->object &&
         a->graph == b->graph;
}

void dataset_append_quads(const Dataset *dataset, DataQuads *quads) {
  g_autoptr(GHashTable) seen = g_hash_table_new(hash_quad, quads_are_equal);
  /* The table points into the vector, which must therefore not move. */
  vector_reserve(quads, quads->count + dataset->triples.count);
  for (size_t number = 0; number <= dataset->runs.count; number++) {
    const TripleSpan span = span_at(dataset, number);
    for (size_t i = span.first; i < span.end; i++) {
      const Triple triple = dataset->triples.items[i];
      DataQuad *quad = &quads->items[quads->count];
      *quad = (DataQuad){triple.subject, triple.predicate, triple.object, span.graph, triple.line};
      if (!g_hash_table_contains(seen, quad))
        quads->count += g_hash_table_add(seen, quad);
    }
  }
}
