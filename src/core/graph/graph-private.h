/* The parts of a graph, for the files of this folder.
 *
 * A graph of files has its triples in `dataset` and `index`. A graph on a source has only what
 * `lazy` has read of it so far. */
#ifndef SHEX_CORE_GRAPH_GRAPH_PRIVATE_H
#define SHEX_CORE_GRAPH_GRAPH_PRIVATE_H

#include "core/graph/dataset.h"
#include "core/graph/filter.h"
#include "core/graph/lazy.h"
#include "core/graph/mentions.h"
#include "core/graph/monitor.h"
#include "core/graph/named-graphs.h"
#include "core/graph/origins.h"
#include "core/graph/parts.h"
#include "core/graph/slice.h"

/* The terms, and how the data abbreviates them. */
typedef struct {
  Terms *terms;
  Graph *owner; /* the graph that `terms` is borrowed from, or NULL */
  Names *names;
} Dictionary;

struct shex_graph {
  gatomicrefcount references;
  Graph *whole; /* the dataset that this is one graph of, which has the names and files; or NULL */
  uint32_t generation;
  unsigned threads;

  Dictionary dictionary;
  Dataset dataset; /* the triples as they were read; without named graphs, what the index lacks */
  Index index;
  Origins origins;
  GraphNames graph_names;
  Lazy lazy;
  Mentions mentions;
  Monitor monitor;
  GraphParts parts;

  /* Each of these may be NULL. */
  TripleFilter *filter;
  Slice *slice;
  GraphAttachment *read_settings;
};

/* Says that `dataset` has new triples. */
void graph_note_added(Graph *graph);

/* Whether the index has every arc, now that the triples waiting for it have been added. */
bool graph_update_index(Graph *graph);

/* Sorts the nodes from `first` on by their text, and drops repeats. A source may answer in any
 * order, and the ids of new terms follow that order. */
void sort_distinct(const Graph *graph, TermIds *nodes, size_t first);

#endif
