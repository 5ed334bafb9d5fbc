/* Lets threads act one after another, in an order that they know. Turns count from 0. */
#ifndef SHEX_CORE_BASE_TURNS_H
#define SHEX_CORE_BASE_TURNS_H

#include <pthread.h>
#include <stdatomic.h>
#include <stddef.h>

typedef struct {
  pthread_mutex_t lock;
  pthread_cond_t changed;
  atomic_size_t now;
} Turns;

#define TURNS_INITIALIZER                                                                          \
  { PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER, 0 }

/* Returns once so many turns have been passed. The thread then sees all that was done in them. */
void turns_wait(Turns *turns, size_t turn);

/* How many have been passed by now. The thread then sees all that was done in them. */
static inline size_t turns_passed(Turns *turns) {
  return atomic_load(&turns->now);
}

void turns_pass(Turns *turns);
void turns_clear(Turns *turns);

#endif
