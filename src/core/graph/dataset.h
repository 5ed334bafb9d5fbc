/* Triples in the order in which they were read, each with the name of its graph. */
#ifndef SHEX_CORE_GRAPH_DATASET_H
#define SHEX_CORE_GRAPH_DATASET_H

#include "core/graph/index.h"

/* The triples from `first` up to the next run's are in one graph. */
typedef struct {
  uint32_t first;
  TermId graph;
} GraphRun;

typedef VECTOR(GraphRun) GraphRuns;

/* All zeroes is an empty dataset. The triples before the first run are in the default graph, so
 * data without named graphs has no runs. Such data moves into the index, and is not kept twice. */
typedef struct {
  Triples triples;
  GraphRuns runs;
  bool has_moved_triples; /* the index has triples of the default graph that are not here */

  /* Made by dataset_group. The spans of one graph are chained, and numbered from 1. */
  GHashTable *first_span; /* by the graph's name */
  VECTOR(uint32_t) next_span;
} Dataset;

void dataset_clear(Dataset *dataset);

/* Returns where up to `count` more triples of a graph go. The caller then raises their count. */
static inline Triple *dataset_make_room(Dataset *dataset, TermId graph, size_t count) {
  if (G_UNLIKELY(graph != (dataset->runs.count ? vector_last(&dataset->runs).graph : NO_TERM)))
    vector_push(&dataset->runs, (GraphRun){(uint32_t)dataset->triples.count, graph});
  vector_reserve(&dataset->triples, dataset->triples.count + count);
  return dataset->triples.items + dataset->triples.count;
}

static inline void dataset_add(Dataset *dataset, TermId graph, Triple triple) {
  *dataset_make_room(dataset, graph, 1) = triple;
  dataset->triples.count++;
}

/* Keeps only the first `count` triples. */
void dataset_truncate(Dataset *dataset, size_t count);

/* Makes `index` hold the merge of all graphs. */
void dataset_update_index(Dataset *dataset, Index *index, TermId term_count);

/* Copies back the triples that have moved into `index`, so that the dataset is whole. */
void dataset_restore(Dataset *dataset, const Index *index);

/* Prepares a whole dataset for dataset_append_graph, and appends the names of its graphs in the
 * order of first appearance, with the default graph first. */
void dataset_group(Dataset *dataset, TermIds *names);

void dataset_append_graph(const Dataset *dataset, TermId name, Triples *triples);

/* Appends each quad of a whole dataset once. */
void dataset_append_quads(const Dataset *dataset, DataQuads *quads);

#endif
