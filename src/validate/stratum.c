#include "validate/stratum.h"

void stratum_clear(Stratum *stratum) {
  vector_clear(&stratum->fetched.ids);
  vector_clear(&stratum->near.ids);
  vector_clear(&stratum->fresh.ids);
  for (size_t i = 0; i < WEIGHT_COUNT; i++)
    vector_clear(&stratum->woken[i].ids);
  vector_clear(&stratum->waiting);
  vector_clear(&stratum->blocked);
  vector_clear(&stratum->unsettled);
  *stratum = (Stratum){0};
}

static PairId queue_take(Queue *queue) {
  if (queue->head < queue->ids.count)
    return queue->ids.items[queue->head++];
  queue->head = queue->ids.count = 0;
  return NO_PAIR;
}

static void queue_take_over(Queue *queue, Numbers *ids) {
  for (size_t i = 0; i < ids->count; i++)
    vector_push(&queue->ids, ids->items[i]);
  ids->count = 0;
}

PairId stratum_take(Stratum *stratum, Graph *graph, GError **error) {
  PairId id = queue_take(&stratum->fetched);
  if (!id && !(stratum->waiting.count && graph_batch_is_full(graph))) {
    id = queue_take(&stratum->near);
    id = id ? id : queue_take(&stratum->woken[0]);
    id = id ? id : queue_take(&stratum->fresh);
  }
  if (!id && stratum->waiting.count) {
    queue_take_over(&stratum->fetched, &stratum->waiting);
    return graph_flush(graph, error) ? queue_take(&stratum->fetched) : NO_PAIR;
  }
  for (size_t weight = 1; !id && !stratum->blocked.count && weight < WEIGHT_COUNT; weight++)
    id = queue_take(&stratum->woken[weight]);
  return id;
}

bool stratum_unblock(Stratum *stratum) {
  const bool any = stratum->blocked.count > 0;
  queue_take_over(&stratum->fresh, &stratum->blocked);
  return any;
}
