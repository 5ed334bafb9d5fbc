#include "read/turtle/batch-queue.h"

#include <pthread.h>

/* A thread that had to wait is woken only for half a ring of work, since waking is slow. */
enum { RING = 4, WORTH_WAKING = RING / 2, BATCHES_BEFORE_A_THREAD = 8 };

struct BatchQueue {
  Interner *interner;
  bool threaded;
  pthread_t thread;

  pthread_mutex_t lock; /* for the rest */
  pthread_cond_t changed;
  TripleBatch ring[RING];
  size_t passed, interned;
  bool finished, failed;
};

BatchQueue *batch_queue_new(Interner *interner) {
  BatchQueue *queue = g_new(BatchQueue, 1);
  *queue = (BatchQueue){
      .interner = interner, .lock = PTHREAD_MUTEX_INITIALIZER, .changed = PTHREAD_COND_INITIALIZER};
  return queue;
}

static void *intern_until_finished(void *data) {
  BatchQueue *queue = data;
  pthread_mutex_lock(&queue->lock);
  while (!queue->finished || queue->interned < queue->passed) {
    if (queue->interned == queue->passed) {
      pthread_cond_wait(&queue->changed, &queue->lock);
      continue;
    }
    TripleBatch *batch = &queue->ring[queue->interned % RING];
    pthread_mutex_unlock(&queue->lock);
    interner_add(queue->interner, batch);
    pthread_mutex_lock(&queue->lock);
    queue->failed = queue->interner->error != NULL;
    if (queue->passed - ++queue->interned == RING - WORTH_WAKING)
      pthread_cond_signal(&queue->changed);
  }
  pthread_mutex_unlock(&queue->lock);
  return NULL;
}

static bool pass_to_thread(BatchQueue *queue, TripleBatch *batch) {
  pthread_mutex_lock(&queue->lock);
  while (queue->passed - queue->interned == RING)
    pthread_cond_wait(&queue->changed, &queue->lock);
  pthread_mutex_unlock(&queue->lock);
  triple_batch_move(&queue->ring[queue->passed % RING], batch);
  pthread_mutex_lock(&queue->lock);
  if (++queue->passed - queue->interned == WORTH_WAKING)
    pthread_cond_signal(&queue->changed);
  const bool ok = !queue->failed;
  pthread_mutex_unlock(&queue->lock);
  return ok;
}

bool batch_queue_push(BatchQueue *queue, TripleBatch *batch) {
  if (queue->threaded)
    return pass_to_thread(queue, batch);
  interner_add(queue->interner, batch);
  const bool ok = !queue->interner->error;
  queue->interned = ++queue->passed;
  /* If a thread cannot be had, this one goes on alone. Parts are handed over on the caller's. */
  if (queue->passed == BATCHES_BEFORE_A_THREAD &&
      graph_threads(queue->interner->reading->graph) > 1 &&
      !graph_series(queue->interner->reading->graph))
    queue->threaded = pthread_create(&queue->thread, NULL, intern_until_finished, queue) == 0;
  return ok;
}

bool batch_queue_finish(BatchQueue *queue, GError **error) {
  if (queue->threaded) {
    pthread_mutex_lock(&queue->lock);
    queue->finished = true;
    pthread_cond_signal(&queue->changed);
    pthread_mutex_unlock(&queue->lock);
    pthread_join(queue->thread, NULL);
  }
  const bool ok = !queue->interner->error;
  if (!ok)
    g_propagate_error(error, g_steal_pointer(&queue->interner->error));
  for (size_t i = 0; i < RING; i++)
    triple_batch_clear(&queue->ring[i]);
  pthread_cond_destroy(&queue->changed);
  pthread_mutex_destroy(&queue->lock);
  g_free(queue);
  return ok;
}
