/* What a graph tells its caller while it works: progress, and warnings. */
#ifndef SHEX_CORE_GRAPH_MONITOR_H
#define SHEX_CORE_GRAPH_MONITOR_H

#include "core/graph/graph.h"

/* All zeroes tells nothing. */
typedef struct {
  Supervision supervision;
  uint64_t triples_read, triples_reported;
  const Text *text_being_read; /* or NULL */

  shex_warning_func warn;
  void *warn_data;
  shex_diagnostic_func diagnose;
  void *diagnose_data;
} Monitor;

/* Tells of something in the data that gives no triple. */
void monitor_warn(const Monitor *monitor, shex_code code, Location where, const char *message);

#endif
