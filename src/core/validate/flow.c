/* The lower bounds leave some vertices a surplus and others a lack; Dinic's algorithm then tries
 * to carry the one to the other. */
#include "core/validate/flow.h"

#define NO_EDGE UINT32_MAX

void flow_clear(Flow *flow) {
  vector_clear(&flow->vertices);
  vector_clear(&flow->edges);
  vector_clear(&flow->work);
}

void flow_reset(Flow *flow) {
  flow->vertices.count = flow->edges.count = flow->steps = 0;
  flow->impossible = false;
}

uint32_t flow_add_vertex(Flow *flow) {
  vector_push(&flow->vertices, (FlowVertex){.first = NO_EDGE});
  return (uint32_t)flow->vertices.count - 1;
}

static void add_edge(Flow *flow, uint32_t from, uint32_t to, int64_t room) {
  FlowVertex *vertex = &flow->vertices.items[from];
  vector_push(&flow->edges, (FlowEdge){to, vertex->first, room});
  vertex->first = (uint32_t)flow->edges.count - 1;
}

uint32_t flow_add_pipe(Flow *flow, uint32_t from, uint32_t to, Range range) {
  if (range_is_empty(range)) {
    flow->impossible = true;
    range = (Range){0, 0};
  }
  add_edge(flow, from, to, range.high - range.low);
  add_edge(flow, to, from, 0);
  flow->vertices.items[from].surplus -= range.low;
  flow->vertices.items[to].surplus += range.low;
  flow->steps += 2;
  return (uint32_t)flow->edges.count - 2;
}

/* Numbers the vertices by their distance from one with surplus flow. Returns whether a vertex that
 * lacks flow can be reached. */
static bool find_levels(Flow *flow) {
  FlowVertex *vertices = flow->vertices.items;
  Numbers *queue = &flow->work;
  bool reached = false;
  queue->count = 0;
  for (uint32_t v = 0; v < flow->vertices.count; v++) {
    vertices[v].current = vertices[v].first;
    vertices[v].level = vertices[v].surplus > 0;
    if (vertices[v].level)
      vector_push(queue, v);
  }
  for (size_t head = 0; head < queue->count; head++) {
    const FlowVertex *from = &vertices[queue->items[head]];
    reached |= from->surplus < 0;
    for (uint32_t e = from->first; e != NO_EDGE; e = flow->edges.items[e].next) {
      const FlowEdge edge = flow->edges.items[e];
      if (!edge.room || vertices[edge.to].level)
        continue;
      vertices[edge.to].level = from->level + 1;
      vector_push(queue, edge.to);
    }
  }
  flow->steps += flow->edges.count;
  return reached;
}

/* Carries as much as it can along the edges in `work`. */
static void augment(Flow *flow, FlowVertex *from, FlowVertex *to) {
  int64_t amount = MIN(from->surplus, -to->surplus);
  for (size_t i = 0; i < flow->work.count; i++)
    amount = MIN(amount, flow->edges.items[flow->work.items[i]].room);
  for (size_t i = 0; i < flow->work.count; i++) {
    flow->edges.items[flow->work.items[i]].room -= amount;
    flow->edges.items[flow->work.items[i] ^ 1].room += amount;
  }
  from->surplus -= amount;
  to->surplus += amount;
  flow->work.count = 0;
}

static void push_from(Flow *flow, FlowVertex *start) {
  FlowVertex *vertices = flow->vertices.items;
  Numbers *path = &flow->work;
  path->count = 0;
  while (start->surplus > 0 && start->current != NO_EDGE) {
    FlowVertex *at = path->count ? &vertices[flow->edges.items[vector_last(path)].to] : start;
    flow->steps++;
    if (at->surplus < 0) {
      augment(flow, start, at);
    } else if (at->current == NO_EDGE) {
      at->level = 0;
      path->count--;
    } else {
      const FlowEdge edge = flow->edges.items[at->current];
      if (edge.room && vertices[edge.to].level == at->level + 1)
        vector_push(path, at->current);
      else
        at->current = edge.next;
    }
  }
}

bool flow_circulate(Flow *flow) {
  while (!flow->impossible && find_levels(flow))
    for (size_t v = 0; v < flow->vertices.count; v++)
      push_from(flow, &flow->vertices.items[v]);
  for (size_t v = 0; v < flow->vertices.count; v++)
    if (flow->vertices.items[v].surplus)
      return false;
  return !flow->impossible;
}
