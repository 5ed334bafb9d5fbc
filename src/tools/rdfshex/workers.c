#include "tools/rdfshex/workers.h"

typedef struct {
  bool done;
  GError *error;
} TaskOutcome;

typedef struct {
  const Tasks *tasks;
  pthread_mutex_t lock; /* for the rest */
  TaskOutcome *outcomes;
  size_t started, reported;
  bool hopeless; /* every further task would fail in the same way */
  Exit status;
} Workers;

static void finish_task(Workers *workers, size_t position, Exit status, GError *error) {
  const Tasks *tasks = workers->tasks;
  workers->outcomes[position] = (TaskOutcome){true, error};
  const bool is_late = error_has_code(error, SHEX_CODE_TIME_LIMIT);
  workers->status = worse_exit(workers->status, is_late ? EXIT_UNDECIDED : status);
  for (; workers->reported < tasks->count && workers->outcomes[workers->reported].done;
       workers->reported++) {
    g_autoptr(GError) own = workers->outcomes[workers->reported].error;
    if (own && !workers->hopeless) {
      progress_hide(tasks->progress);
      report_error(own);
    }
    workers->hopeless |= g_error_matches(own, SHEX_ERROR, SHEX_ERROR_LABEL) ||
                         error_has_code(own, SHEX_CODE_TIME_LIMIT);
  }
  if (workers->reported < tasks->count)
    progress_show(tasks->progress, "validating: %zu of %zu %s", workers->reported, tasks->count,
                  tasks->noun);
}

static void *work(void *data) {
  Workers *workers = data;
  pthread_mutex_lock(&workers->lock);
  while (workers->started < workers->tasks->count && !workers->hopeless) {
    const size_t position = workers->started++;
    GError *error = NULL;
    pthread_mutex_unlock(&workers->lock);
    const Exit status = workers->tasks->task(workers->tasks->job, position, &error);
    pthread_mutex_lock(&workers->lock);
    finish_task(workers, position, status, error);
  }
  pthread_mutex_unlock(&workers->lock);
  return NULL;
}

/* If a thread cannot be had, the others do its share. */
Exit run_tasks(const Tasks *tasks) {
  enum { STACK_BYTES = 8 << 20 };
  g_autofree TaskOutcome *outcomes = g_new0(TaskOutcome, tasks->count);
  Workers workers = {.tasks = tasks, .lock = PTHREAD_MUTEX_INITIALIZER, .outcomes = outcomes};
  const size_t wanted = (size_t)MIN(tasks->threads, MAX(tasks->count, 1)) - 1;
  g_autofree pthread_t *threads = g_new(pthread_t, wanted + 1);
  /* GLib makes a lock for the first GError, in a way that ThreadSanitizer takes for a race. */
  g_error_free(g_error_new_literal(SHEX_ERROR, SHEX_ERROR_IO, ""));
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, STACK_BYTES);
  size_t count = 0;
  while (count < wanted && pthread_create(&threads[count], &attributes, work, &workers) == 0)
    count++;
  pthread_attr_destroy(&attributes);
  work(&workers);
  while (count)
    pthread_join(threads[--count], NULL);
  progress_hide(tasks->progress);
  return workers.status;
}
