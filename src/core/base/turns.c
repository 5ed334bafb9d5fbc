#include "core/base/turns.h"

#include <sched.h>

/* Spin before sleeping: most waits are shorter than the time that waking a thread takes. */
enum { TRIES_BEFORE_SLEEP = 2000 };

void turns_wait(Turns *turns, size_t turn) {
  for (unsigned i = 0; i < TRIES_BEFORE_SLEEP; i++) {
    if (atomic_load(&turns->now) >= turn)
      return;
    sched_yield();
  }
  pthread_mutex_lock(&turns->lock);
  while (atomic_load(&turns->now) < turn)
    pthread_cond_wait(&turns->changed, &turns->lock);
  pthread_mutex_unlock(&turns->lock);
}

void turns_pass(Turns *turns) {
  pthread_mutex_lock(&turns->lock);
  atomic_fetch_add(&turns->now, 1);
  pthread_cond_broadcast(&turns->changed);
  pthread_mutex_unlock(&turns->lock);
}

void turns_clear(Turns *turns) {
  pthread_cond_destroy(&turns->changed);
  pthread_mutex_destroy(&turns->lock);
}
