/* A line on the terminal that shows how a long run is getting on. */
#ifndef SHEX_TOOLS_RDFSHEX_PROGRESS_H
#define SHEX_TOOLS_RDFSHEX_PROGRESS_H

#include "tools/rdfshex/command.h"

#include <pthread.h>

typedef struct {
  pthread_mutex_t lock;
  bool enabled, visible;
  gint64 next_time;
  const shex_graph *graph;          /* whose reading is followed, or NULL */
  gint64 file_start;                /* when the present file was first reported on */
  uint64_t first_bytes, last_bytes; /* of that file: done then, and at the last report */
} Progress;

/* It stays silent unless standard error is a terminal. */
void progress_init(Progress *progress);

/* Both may be called from any thread. */
void progress_show(Progress *progress, const char *format, ...) G_GNUC_PRINTF(2, 3);
void progress_hide(Progress *progress);

/* A shex_progress_func, for a Progress. */
bool progress_report(shex_phase phase, uint64_t done, void *progress);

/* Makes progress_report the graph's callback, with the share of a file that has been read. */
void progress_follow(Progress *progress, shex_graph *graph);

/* A shex_warning_func, for a Progress. It writes to standard error. */
void progress_warn(const char *message, void *progress);

#endif
