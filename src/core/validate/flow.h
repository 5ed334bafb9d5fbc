/* Finds a circulation that keeps every pipe within its range. */
#ifndef SHEX_CORE_VALIDATE_FLOW_H
#define SHEX_CORE_VALIDATE_FLOW_H

#include "core/base/digraph.h"
#include "core/compile/range.h"

typedef struct {
  uint32_t to, next;
  int64_t room;
} FlowEdge;

typedef struct {
  uint32_t first, current; /* edges */
  uint32_t level;
  int64_t surplus; /* what the lower bounds bring in, less what they take out */
} FlowVertex;

/* All zeroes is an empty network. */
typedef struct {
  VECTOR(FlowVertex) vertices;
  VECTOR(FlowEdge) edges; /* each is followed by its reverse */
  Numbers work;
  bool impossible;
  uint64_t steps; /* the work done since flow_reset */
} Flow;

void flow_clear(Flow *flow);
void flow_reset(Flow *flow);

uint32_t flow_add_vertex(Flow *flow);
uint32_t flow_add_pipe(Flow *flow, uint32_t from, uint32_t to, Range range);

/* The pipe that was added after `pipe`. */
static inline uint32_t flow_next_pipe(uint32_t pipe) {
  return pipe + 2;
}

/* Returns whether there is a circulation. */
bool flow_circulate(Flow *flow);

/* What the circulation puts through a pipe, beyond the low end of its range. */
static inline int64_t flow_above_minimum(const Flow *flow, uint32_t pipe) {
  return flow->edges.items[pipe + 1].room;
}

#endif
