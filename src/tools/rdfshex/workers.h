/* Runs numbered tasks on several threads, and reports their errors in the order of the tasks. */
#ifndef SHEX_TOOLS_RDFSHEX_WORKERS_H
#define SHEX_TOOLS_RDFSHEX_WORKERS_H

#include "tools/rdfshex/progress.h"

typedef struct Job Job;

typedef struct {
  Exit (*task)(Job *job, size_t position, GError **error);
  Job *job;
  size_t count;
  const char *noun; /* for the progress line, such as "files" */
  uint64_t threads;
  Progress *progress;
} Tasks;

/* Returns the worst of the tasks' statuses. */
Exit run_tasks(const Tasks *tasks);

#endif
