#include "core/base/digraph.h"

#define UNSET UINT32_MAX

static void group_edges(Digraph *graph) {
  graph->starts = g_new0(uint32_t, (size_t)graph->size + 2);
  graph->outgoing = g_new(uint32_t, graph->edges.count + 1);
  for (size_t i = 0; i < graph->edges.count; i++)
    graph->starts[graph->edges.items[i].from + 2]++;
  for (size_t v = 2; v < (size_t)graph->size + 2; v++)
    graph->starts[v] += graph->starts[v - 1];
  for (uint32_t i = 0; i < graph->edges.count; i++)
    graph->outgoing[graph->starts[graph->edges.items[i].from + 1]++] = i;
}

typedef struct {
  uint32_t number; /* from 1, in the order of the visits */
  uint32_t lowest; /* the lowest number that it reaches among the open vertices */
  uint32_t next_edge;
} Visit;

/* Tarjan's algorithm, with its own stack. */
typedef struct {
  Digraph *graph;
  Visit *visits;
  Numbers path, open;
  uint32_t visited, ordered;
} ComponentWalk;

static void arrive(ComponentWalk *walk, uint32_t vertex) {
  walk->visited++;
  walk->visits[vertex] = (Visit){walk->visited, walk->visited, walk->graph->starts[vertex]};
  walk->graph->component[vertex] = UNSET;
  vector_push(&walk->path, vertex);
  vector_push(&walk->open, vertex);
}

static void leave(ComponentWalk *walk) {
  const uint32_t vertex = vector_pop(&walk->path);
  const Visit visit = walk->visits[vertex];
  if (visit.lowest < visit.number) {
    Visit *parent = &walk->visits[vector_last(&walk->path)];
    parent->lowest = MIN(parent->lowest, visit.lowest);
    return;
  }
  for (uint32_t member = UNSET; member != vertex;) {
    member = vector_pop(&walk->open);
    walk->graph->component[member] = vertex;
    walk->graph->order[walk->ordered++] = member;
  }
}

static void step(ComponentWalk *walk) {
  const Digraph *graph = walk->graph;
  const uint32_t vertex = vector_last(&walk->path);
  Visit *visit = &walk->visits[vertex];
  if (visit->next_edge == graph->starts[vertex + 1]) {
    leave(walk);
    return;
  }
  const uint32_t next = graph->edges.items[graph->outgoing[visit->next_edge++]].to;
  if (!walk->visits[next].number)
    arrive(walk, next);
  else if (graph->component[next] == UNSET)
    visit->lowest = MIN(visit->lowest, walk->visits[next].number);
}

void digraph_analyse(Digraph *graph) {
  group_edges(graph);
  graph->component = g_new(uint32_t, (size_t)graph->size + 1);
  graph->order = g_new(uint32_t, (size_t)graph->size + 1);
  ComponentWalk walk = {.graph = graph, .visits = g_new0(Visit, (size_t)graph->size + 1)};
  for (uint32_t root = 0; root < graph->size; root++) {
    if (!walk.visits[root].number)
      arrive(&walk, root);
    while (walk.path.count)
      step(&walk);
  }
  g_free(walk.visits);
  vector_clear(&walk.path);
  vector_clear(&walk.open);
}

void digraph_clear(Digraph *graph) {
  vector_clear(&graph->edges);
  g_free(graph->starts);
  g_free(graph->outgoing);
  g_free(graph->component);
  g_free(graph->order);
  *graph = (Digraph){0};
}

bool digraph_on_cycle(const Digraph *graph, uint32_t edge) {
  const DigraphEdge ends = graph->edges.items[edge];
  return graph->component[ends.from] == graph->component[ends.to];
}

void digraph_cycle(const Digraph *graph, uint32_t edge, Numbers *cycle) {
  const DigraphEdge ends = graph->edges.items[edge];
  g_autofree uint32_t *reached_by = g_new0(uint32_t, graph->size); /* an edge, plus 1 */
  Numbers queue = {0};
  reached_by[ends.to] = edge + 1;
  vector_push(&queue, ends.to);
  for (size_t head = 0; head < queue.count && !reached_by[ends.from]; head++) {
    const uint32_t vertex = queue.items[head];
    for (uint32_t i = graph->starts[vertex]; i < graph->starts[vertex + 1]; i++) {
      const uint32_t next = graph->edges.items[graph->outgoing[i]].to;
      if (reached_by[next])
        continue;
      reached_by[next] = graph->outgoing[i] + 1;
      vector_push(&queue, next);
    }
  }
  queue.count = 0;
  for (uint32_t at = ends.from; at != ends.to; at = graph->edges.items[reached_by[at] - 1].from)
    vector_push(&queue, reached_by[at] - 1);
  vector_push(cycle, edge);
  while (queue.count)
    vector_push(cycle, vector_pop(&queue));
  vector_clear(&queue);
}
