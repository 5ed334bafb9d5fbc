/* A line on the terminal that shows how a long run is getting on. */
#ifndef SHEX_RDFSHEX_PROGRESS_H
#define SHEX_RDFSHEX_PROGRESS_H

#include "rdfshex/command.h"

#include <pthread.h>

typedef struct {
  pthread_mutex_t lock;
  bool enabled, visible;
  gint64 next_time;
} Progress;

/* It stays silent unless standard error is a terminal. */
void progress_init(Progress *progress);

/* Both may be called from any thread. */
void progress_show(Progress *progress, const char *format, ...) G_GNUC_PRINTF(2, 3);
void progress_hide(Progress *progress);

/* A shex_progress_func, for a Progress. */
bool progress_report(shex_phase phase, uint64_t done, void *progress);

#endif
