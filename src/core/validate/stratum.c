#include "core/validate/stratum.h"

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

static size_t queue_length(Queue *queue) {
  if (queue->head == queue->ids.count)
    queue->head = queue->ids.count = 0;
  return queue->ids.count - queue->head;
}

static PairId queue_take(Queue *queue) {
  return queue_length(queue) ? queue->ids.items[queue->head++] : NO_PAIR;
}

static void queue_take_over(Queue *queue, Numbers *ids) {
  for (size_t i = 0; i < ids->count; i++)
    vector_push(&queue->ids, ids->items[i]);
  ids->count = 0;
}

/* The first queue that has pairs, among those that come before a fetch. Or else `fresh`. */
static Queue *light_queue(Stratum *stratum) {
  if (queue_length(&stratum->near))
    return &stratum->near;
  return queue_length(&stratum->woken[0]) ? &stratum->woken[0] : &stratum->fresh;
}

/* The same among all queues. */
static Queue *next_queue(Stratum *stratum) {
  Queue *queue = light_queue(stratum);
  for (size_t i = 1; !queue_length(queue) && !stratum->blocked.count && i < WEIGHT_COUNT; i++)
    queue = &stratum->woken[i];
  return queue;
}

PairId stratum_take(Stratum *stratum, Graph *graph, GError **error) {
  PairId id = queue_take(&stratum->fetched);
  if (id || !stratum->waiting.count)
    return id ? id : queue_take(next_queue(stratum));
  if (!graph_batch_is_full(graph) && (id = queue_take(light_queue(stratum))))
    return id;
  queue_take_over(&stratum->fetched, &stratum->waiting);
  return graph_flush(graph, error) ? queue_take(&stratum->fetched) : NO_PAIR;
}

size_t stratum_take_many(Stratum *stratum, size_t least, size_t most, const PairId **ids) {
  Queue *queue = next_queue(stratum);
  const size_t count = MIN(queue_length(queue), most);
  if (count < least)
    return 0;
  *ids = queue->ids.items + queue->head;
  queue->head += count;
  return count;
}

bool stratum_unblock(Stratum *stratum) {
  const bool any = stratum->blocked.count > 0;
  queue_take_over(&stratum->fresh, &stratum->blocked);
  return any;
}
