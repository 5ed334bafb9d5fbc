/* The graph's state, for the files of this folder. */
#ifndef SHEX_GRAPH_GRAPH_PRIVATE_H
#define SHEX_GRAPH_GRAPH_PRIVATE_H

#include "graph/cache.h"
#include "graph/index.h"

/* The lines of all files are numbered in one series, to fit an arc. */
typedef struct {
  char *name;
  uint32_t lines_before;
} DataFile;

typedef struct Slice Slice;

struct shex_graph {
  grefcount references;
  Terms *terms;
  Names *names;
  uint32_t generation;

  Index index;
  Triples unindexed;
  VECTOR(DataFile) files;
  uint32_t line_count;
  TermId terms_read; /* the terms from here on are in no file */

  /* A graph on a source answers from the cache until it has been indexed in one pass. After
   * that, the nodes that changed since are in `stale` and still go to the cache. */
  Source *source;
  Cache *cache;
  size_t cache_size;
  bool indexed;
  GHashTable *stale;
  TermIds mentioned, inverse_mentions;
  GHashTable *mentioned_set;

  Slice *slice;
  unsigned threads;
  shex_progress_func progress;
  void *progress_data;
};

/* Whether the index has every arc, now that the triples waiting for it have been added. */
bool graph_update_index(Graph *graph);

void slice_free(Slice *slice);
void slice_note_arcs(Graph *graph, Request request, Arcs arcs);

/* Notes triples that make the pattern select the same nodes from the slice. */
bool slice_note_selection(Graph *graph, Pattern pattern, const TermId *nodes, size_t count,
                          GError **error);

#endif
