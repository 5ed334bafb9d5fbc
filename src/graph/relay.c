#include "graph/relay.h"

#include <pthread.h>

/* A thread that had to wait is woken only for half a ring of work, since waking is slow. */
enum { RING = 4, WORTH_WAKING = RING / 2, PARCELS_BEFORE_A_THREAD = 8 };

struct Relay {
  Unpacker unpacker;
  bool threaded;
  pthread_t thread;

  pthread_mutex_t lock; /* for the rest */
  pthread_cond_t changed;
  Parcel ring[RING];
  size_t passed, unpacked;
  bool finished, failed;
};

Relay *relay_new(Intake *intake) {
  Relay *relay = g_new(Relay, 1);
  *relay = (Relay){.unpacker = {.intake = intake},
                   .lock = PTHREAD_MUTEX_INITIALIZER,
                   .changed = PTHREAD_COND_INITIALIZER};
  return relay;
}

static void *unpack_until_finished(void *data) {
  Relay *relay = data;
  pthread_mutex_lock(&relay->lock);
  while (!relay->finished || relay->unpacked < relay->passed) {
    if (relay->unpacked == relay->passed) {
      pthread_cond_wait(&relay->changed, &relay->lock);
      continue;
    }
    Parcel *parcel = &relay->ring[relay->unpacked % RING];
    pthread_mutex_unlock(&relay->lock);
    unpack(&relay->unpacker, parcel);
    pthread_mutex_lock(&relay->lock);
    relay->failed = relay->unpacker.error != NULL;
    if (relay->passed - ++relay->unpacked == RING - WORTH_WAKING)
      pthread_cond_signal(&relay->changed);
  }
  pthread_mutex_unlock(&relay->lock);
  return NULL;
}

static bool pass_to_thread(Relay *relay, Parcel *parcel) {
  pthread_mutex_lock(&relay->lock);
  while (relay->passed - relay->unpacked == RING)
    pthread_cond_wait(&relay->changed, &relay->lock);
  pthread_mutex_unlock(&relay->lock);
  parcel_move(&relay->ring[relay->passed % RING], parcel);
  pthread_mutex_lock(&relay->lock);
  if (++relay->passed - relay->unpacked == WORTH_WAKING)
    pthread_cond_signal(&relay->changed);
  const bool well = !relay->failed;
  pthread_mutex_unlock(&relay->lock);
  return well;
}

bool relay_pass(Relay *relay, Parcel *parcel) {
  if (relay->threaded)
    return pass_to_thread(relay, parcel);
  unpack(&relay->unpacker, parcel);
  const bool well = !relay->unpacker.error;
  relay->unpacked = ++relay->passed;
  /* If a thread cannot be had, this one goes on alone. */
  if (relay->passed == PARCELS_BEFORE_A_THREAD && relay->unpacker.intake->graph->threads > 1)
    relay->threaded = pthread_create(&relay->thread, NULL, unpack_until_finished, relay) == 0;
  return well;
}

bool relay_finish(Relay *relay, GError **error) {
  if (relay->threaded) {
    pthread_mutex_lock(&relay->lock);
    relay->finished = true;
    pthread_cond_signal(&relay->changed);
    pthread_mutex_unlock(&relay->lock);
    pthread_join(relay->thread, NULL);
  }
  const bool well = !relay->unpacker.error;
  if (!well)
    g_propagate_error(error, g_steal_pointer(&relay->unpacker.error));
  for (size_t i = 0; i < RING; i++)
    parcel_clear(&relay->ring[i]);
  unpacker_clear(&relay->unpacker);
  pthread_cond_destroy(&relay->changed);
  pthread_mutex_destroy(&relay->lock);
  g_free(relay);
  return well;
}
