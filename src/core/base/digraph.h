/* Cycles in a directed graph of any depth. */
#ifndef SHEX_CORE_BASE_DIGRAPH_H
#define SHEX_CORE_BASE_DIGRAPH_H

#include "core/base/vector.h"

#include <stdbool.h>
#include <stdint.h>

typedef VECTOR(uint32_t) Numbers;

typedef struct {
  uint32_t from, to;
} DigraphEdge;

/* Set `size`, push edges, then call digraph_analyse. Edges are known by their position. */
typedef struct {
  uint32_t size;
  VECTOR(DigraphEdge) edges;
  uint32_t *starts, *outgoing; /* v's edges are outgoing[starts[v]] up to outgoing[starts[v + 1]] */
  uint32_t *component;         /* of each vertex: those on a common cycle share one */
  uint32_t *order;             /* the vertices by component, each after all that it leads to */
} Digraph;

void digraph_analyse(Digraph *graph);
void digraph_clear(Digraph *graph);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Digraph, digraph_clear)

bool digraph_on_cycle(const Digraph *graph, uint32_t edge);

/* Appends the edges of a shortest cycle that starts with `edge`, which is on one. */
void digraph_cycle(const Digraph *graph, uint32_t edge, Numbers *cycle);

#endif
