/* The graph's state, for the files of this folder. */
#ifndef SHEX_CORE_GRAPH_GRAPH_PRIVATE_H
#define SHEX_CORE_GRAPH_GRAPH_PRIVATE_H

#include "core/graph/cache.h"
#include "core/graph/dataset.h"
#include "core/graph/filter.h"
#include "core/graph/index.h"

/* The lines of all files are numbered in one series, to fit an arc. */
typedef struct {
  char *name;
  uint32_t lines_before;
} DataFile;

typedef struct Slice Slice;

struct shex_graph {
  gatomicrefcount references;
  Graph *whole; /* the dataset that this is one graph of, which has the names and files; or NULL */
  Terms *terms;
  Graph *terms_owner; /* the graph that `terms` is borrowed from, or NULL */
  Names *names;
  uint32_t generation;

  Index index;
  Dataset dataset; /* what was read; without named graphs, only what the index lacks */
  bool index_is_behind;
  GHashTable *chosen;  /* the graphs to read, each with whether it was met; NULL for all */
  TermIds graph_names; /* for graph_list_graphs */
  bool graphs_are_listed;
  VECTOR(DataFile) files;
  uint32_t line_count;
  TermId terms_read; /* the terms from here on are in no file */

  /* A graph on a source answers from the cache until it has been indexed in one pass. After
   * that, the nodes that changed since are in `stale` and still go to the cache. */
  Source *source;
  Source *whole_source; /* what `source` has some graphs of, after shex_graph_choose_graphs */
  Cache *cache;
  size_t cache_size;
  bool indexed;
  GHashTable *stale;
  TermIds mentioned, inverse_mentions;
  GHashTable *mentioned_set;

  TripleFilter *filter;
  Slice *slice;
  unsigned threads;
  unsigned scan_width;     /* for tests: a ScanWidth, or 0 for the widest */
  bool uses_grammar_alone; /* for tests: no quick parser runs */
  shex_progress_func progress;
  void *progress_data;
  uint64_t triples_read, triples_reported;
  const Text *text_being_read;
  shex_loader *loader;
  char *jsonld_context;
  shex_direction_mode direction_mode;
  shex_warning_func warn;
  void *warn_data;
  shex_diagnostic_func diagnose;
  void *diagnose_data;
};

/* Whether the index has every arc, now that the triples waiting for it have been added. */
bool graph_update_index(Graph *graph);

/* Makes the graph read `source`, which it then owns. */
void graph_set_source(Graph *graph, Source *source);

/* Whether the triples of this graph of a file are wanted. `name` is NULL for the default graph. */
bool graph_is_chosen(Graph *graph, const Term *name);

/* Sorts the nodes from `first` on by their text, and drops repeats. A source may answer in any
 * order, and the ids of new terms follow that order. */
void sort_distinct(const Graph *graph, TermIds *nodes, size_t first);

void slice_free(Slice *slice);
void slice_note_arcs(Graph *graph, Request request, Arcs arcs);

/* Notes triples that make the pattern select the same nodes from the slice. */
bool slice_note_selection(Graph *graph, Pattern pattern, const TermId *nodes, size_t count,
                          GError **error);

#endif
