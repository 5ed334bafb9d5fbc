/* What a graph needs from data that is kept elsewhere. */
#ifndef SHEX_CORE_GRAPH_SOURCE_H
#define SHEX_CORE_GRAPH_SOURCE_H

#include "core/graph/graph.h"

typedef struct Source Source;

/* A source's answer to one request, empty at first. Order and repeats do not matter. */
typedef struct {
  VECTOR(Arc) arcs;
  const char *unknowable; /* why there is no answer, in words that outlive the source's use */
  bool complete;          /* for ARCS_MENTIONED: these are all the outgoing arcs anyway */
} FetchedArcs;

typedef struct {
  TermId subject, predicate, object;
  uint32_t line;
} Triple;

typedef VECTOR(Triple) Triples;

/* Terms go into graph_terms(source->graph). A function that fails sets the error: what it could
 * not read is never an empty answer. */
typedef struct {
  /* Answers `count` requests. For ARCS_MENTIONED, `mentioned` lists the predicates needed. */
  bool (*fetch)(Source *source, const Request *requests, FetchedArcs *answers, size_t count,
                const TermIds *mentioned, GError **error);

  /* Appends the nodes of a pattern. Repeats do not matter. */
  bool (*select)(Source *source, Pattern pattern, TermIds *nodes, GError **error);

  /* Optional: appends the first column of a SELECT query. Repeats do not matter. */
  bool (*query)(Source *source, const char *query, TermIds *nodes, GError **error);

  /* Optional, both or neither: whether to stop asking node by node, when about `nodes` more are
   * wanted (SIZE_MAX for a pattern); and every triple, for the graph to index. */
  bool (*prefers_one_pass)(Source *source, size_t nodes);
  bool (*read_all)(Source *source, Triples *triples, GError **error);

  /* Optional: fills an empty list with at least the triples that match, but stops after `most`
   * rows, and sets `is_all` to whether there are no more. Repeats do not matter. */
  bool (*sample)(Source *source, Triple pattern, size_t most, Triples *triples, bool *is_all,
                 GError **error);

  /* Optional, with `sample`: about how many triples there are, if that costs next to nothing. */
  bool (*estimate_size)(Source *source, uint64_t *size, GError **error);

  /* Optional, with `open_graphs` and `has_triples`: as `sample`, but gives only the graph of each
   * row, or NO_TERM for the default graph. */
  bool (*sample_graphs)(Source *source, Triple pattern, size_t most, TermIds *names, bool *is_all,
                        GError **error);

  /* The next four are optional, for a source with named graphs. NO_TERM, or a NULL term, names
   * the default graph. */

  /* Appends the names of the graphs that have triples. Repeats do not matter. */
  bool (*list_graphs)(Source *source, TermIds *names, GError **error);

  /* A new source for the merge of some of this one's graphs. The names last only for the call.
   * `source` outlives the new source, which may therefore borrow its connection. */
  Source *(*open_graphs)(Source *source, const Term *const *names, size_t count, GError **error);

  /* Whether there is any triple. A source with open_graphs has this too. */
  bool (*has_triples)(Source *source, bool *has_triples, GError **error);

  /* Appends every triple with its graph. This is used in place of list_graphs unless
   * prefers_one_pass refuses, and each graph is then cut from that copy. */
  bool (*read_quads)(Source *source, DataQuads *quads, GError **error);

  void (*free)(Source *source);
} SourceClass;

/* The first member of each source's own struct. */
struct Source {
  const SourceClass *class;
  size_t batch_size;       /* above 1, requests wait until the validator runs out of other work */
  bool has_lasting_labels; /* its blank nodes have the same labels in every process */
  Graph *graph;            /* set by graph_new_for_source */
  IriFilter *selection_filter; /* or NULL; see graph_filter_selections */
};

/* NULL for a graph of files. */
const Source *graph_source(const Graph *graph);

/* A graph that owns `source`. */
Graph *graph_new_for_source(Source *source);

/* The same, but it shares the dictionary of `owner`, to which it takes a reference. */
Graph *graph_new_for_source_beside(Source *source, Graph *owner);

#endif
