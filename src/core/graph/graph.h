/* One interface to all data: the arcs out of a node and into it. */
#ifndef SHEX_CORE_GRAPH_GRAPH_H
#define SHEX_CORE_GRAPH_GRAPH_H

#include "core/base/error.h"
#include "core/base/vector.h"
#include "core/syntax/names.h"
#include "core/syntax/text.h"

#include <redland-shex/graph.h>

typedef shex_graph Graph;

/* A triple seen from one end: `value` is the other end. */
typedef struct {
  TermId predicate;
  TermId value;
  uint32_t line; /* for graph_locate; 0 if unknown */
} Arc;

/* Those of one predicate together, without repeats. Valid until graph_trim or a change. */
typedef struct {
  const Arc *items;
  uint32_t count;
} Arcs;

typedef VECTOR(TermId) TermIds;

typedef enum {
  ARCS_MENTIONED, /* outgoing: at least those with a predicate given to graph_mention */
  ARCS_OUT,       /* outgoing: all */
  ARCS_SORTED,    /* the same, by the ids of their predicates and then of their values */
  ARCS_IN         /* incoming, with one predicate */
} ArcScope;

typedef struct {
  TermId node;
  ArcScope scope;
  TermId predicate; /* for ARCS_IN */
} Request;

typedef enum {
  FETCH_READY,
  FETCH_PENDING,    /* noted for the next batch: ask again after graph_flush */
  FETCH_UNKNOWABLE, /* the source cannot tell: see graph_why_unknowable */
  FETCH_FAILED      /* the error is set */
} Fetch;

/* The dictionary of the graph's terms. Anyone may add to it; it never shrinks. */
Terms *graph_terms(const Graph *graph);

/* The prefixes of the files read, and the base of the first. */
const Names *graph_names(const Graph *graph);

/* Changes whenever all that was read must be forgotten. */
uint32_t graph_generation(const Graph *graph);

/* Whether it is from shex_graph_new, so that triples can be added. `graph` may be NULL. */
bool graph_takes_triples(const Graph *graph);

/* What a higher layer keeps for as long as the graph lives: the first member of its own struct. */
typedef struct GraphAttachment GraphAttachment;
struct GraphAttachment {
  void (*free)(GraphAttachment *attachment);
};

/* Where the graph keeps the settings of its readers (read/settings.h); NULL is there at first. */
GraphAttachment **graph_read_settings(Graph *graph);

/* Adds a triple to a graph from shex_graph_new. */
void graph_add(Graph *graph, const Term *subject, const Term *predicate, const Term *object);

/* The same for a triple of any graph of the dataset. Its line is not kept. */
void graph_add_quad(Graph *graph, DataQuad quad);

/* Adds all the triples of `graph` to a graph of files, under that name. Blank nodes stay apart. */
bool graph_add_as_named(Graph *dataset, Graph *graph, TermId name, GError **error);

/* Appends every quad once: those of files in the order in which they were read. Their lines are
 * for graph_locate. */
bool graph_quads(Graph *graph, DataQuads *quads, GError **error);

/* The names of the graphs that have triples, with NO_TERM first if the default graph has any.
 * Valid until the graph changes. NULL on failure. */
const TermIds *graph_list_graphs(Graph *graph, GError **error);

Fetch graph_arcs(Graph *graph, Request request, Arcs *arcs, GError **error);

/* The arcs of node n are arcs[starts[n]] up to arcs[starts[n + 1]]. */
typedef struct {
  uint32_t *starts;
  Arc *arcs;
  TermId nodes; /* ids from here on have no arcs */
} ArcTable;

static inline Arcs arc_table_get(const ArcTable *table, TermId node) {
  if (node >= table->nodes)
    return (Arcs){0};
  const uint32_t start = table->starts[node];
  return (Arcs){table->arcs + start, table->starts[node + 1] - start};
}

/* A short cut to the outgoing arcs of all nodes, which several threads may take at once. Valid
 * until the graph changes. Where it is NULL, ask graph_arcs. */
const ArcTable *graph_arcs_at_hand(const Graph *graph);

/* Whether a node's arcs can be had without asking a source. */
bool graph_has_indexed(const Graph *graph, TermId node);

/* For a graph whose arcs are at hand: whether several threads may also call graph_arcs. */
bool graph_has_incoming_at_hand(const Graph *graph);

/* As shex_graph_set_threads has set them. */
unsigned graph_threads(const Graph *graph);

/* As graph_arcs, but never FETCH_PENDING. */
Fetch graph_arcs_now(Graph *graph, Request request, Arcs *arcs, GError **error);

/* Whether enough requests are pending to fill a batch. */
bool graph_batch_is_full(const Graph *graph);
bool graph_flush(Graph *graph, GError **error);

/* Lets the cache drop arcs. Call it only while no Arcs are in use. */
void graph_trim(Graph *graph);

const char *graph_why_unknowable(const Graph *graph, TermId node);

/* Says that a shape has an outgoing constraint on `predicate`, a term of any dictionary. */
void graph_mention(Graph *graph, const Term *predicate);
bool graph_heeds_mentions(const Graph *graph);

/* The same for an inverse constraint. An endpoint cannot be asked about a blank node later, so it
 * reads the incoming arcs with these predicates when it first meets one. */
void graph_mention_inverse(Graph *graph, const Term *predicate);
const TermIds *graph_inverse_mentions(const Graph *graph);

/* Says that about so many nodes will be asked for, which may make one pass the better way. */
bool graph_expect(Graph *graph, size_t nodes, GError **error);

/* Forgets what was read from the source: everything, or the arcs at the ends of one triple. */
void graph_forget_all(Graph *graph);
void graph_forget_triple(Graph *graph, TermId subject, TermId predicate, TermId object);

typedef enum { FOCUS_SUBJECT, FOCUS_OBJECT } FocusEnd;

/* The nodes at one end of the triples that match. NO_TERM matches anything. */
typedef struct {
  FocusEnd focus;
  TermId predicate;
  TermId other; /* the term at the other end */
} Pattern;

/* Each appends distinct nodes, in a repeatable order. */
bool graph_select(Graph *graph, Pattern pattern, TermIds *nodes, GError **error);
bool graph_all_nodes(Graph *graph, TermIds *nodes, GError **error);

/* The first member of each filter's own struct. */
typedef struct IriFilter IriFilter;
struct IriFilter {
  bool (*keeps)(IriFilter *filter, const char *iri);
};

/* Lets a source leave out of graph_select the IRIs that `filter` does not keep, so that they take
 * no memory. NULL ends that. */
void graph_filter_selections(Graph *graph, IriFilter *filter);

/* Whether the source runs SPARQL itself. If so, graph_query appends the first column of a SELECT.
 */
bool graph_runs_queries(const Graph *graph);
bool graph_query(Graph *graph, const char *query, TermIds *nodes, GError **error);

/* Whether the graph was read from files, and it is known that none of them has the term. */
bool graph_lacks(const Graph *graph, const Term *term);

/* Whether every process that opens this data gives its blank nodes the same labels. */
bool graph_has_lasting_labels(const Graph *graph);

/* Where an arc was read. */
bool graph_has_lines(const Graph *graph);
Location graph_locate(const Graph *graph, Arc arc);

/* Counts triples that a reader or source has read, and now and then tells the progress callback. */
bool graph_count_read(Graph *graph, size_t triples, GError **error);

/* What can stop the work on a graph. */
typedef struct {
  shex_progress_func progress;
  void *progress_data;
  gint64 deadline; /* on the monotonic clock; 0 for none */
} Supervision;

Supervision graph_get_supervision(const Graph *graph);
void graph_set_supervision(Graph *graph, Supervision supervision);

/* The graph's own deadline, or else that of its dataset. */
gint64 graph_deadline(const Graph *graph);

/* Tells the progress callback. Returns false, with the error set, if it cancels or time is up. */
bool graph_progress(Graph *graph, shex_phase phase, uint64_t done, GError **error);

#endif
