#include "rdfshex/run.h"

#include "rdfshex/progress.h"

typedef struct {
  bool done;
  GError *error;
} Outcome;

/* A graph is all the data, or with --each one file. */
typedef struct {
  const RunFlags *flags;
  const Settings *settings;
  shex_schema *schema;
  const shex_map *map;
  shex_writer *writer;
  Progress progress;
  size_t graph_count;

  pthread_mutex_t lock; /* for the rest */
  Outcome *outcomes;
  size_t started, reported;
  bool hopeless; /* every further graph would fail in the same way */
  Exit status;
} Job;

static shex_graph *open_graph(Job *job, size_t position, GError **error) {
  const RunFlags *flags = job->flags;
  const bool remote = remote_flags_given(flags->remote);
  g_autoptr(shex_graph) graph =
      remote ? remote_flags_open(flags->remote, flags->data[0], error) : shex_graph_new();
  if (!graph)
    return NULL;
  if (!flags->each)
    shex_graph_set_progress(graph, progress_report, &job->progress);
  shex_graph_set_threads(graph, (unsigned)MIN(job->settings->jobs / job->graph_count, UINT_MAX));
  if (flags->slice)
    shex_graph_record_slice(graph);
  for (size_t i = position; !remote && flags->data[i] && (i == position || !flags->each); i++)
    if (!shex_graph_read_file(graph, flags->data[i], flags->input, flags->base, error))
      return NULL;
  return g_steal_pointer(&graph);
}

static void print_action_output(const char *name G_GNUC_UNUSED, const char *text, void *progress) {
  progress_hide(progress);
  print_line(stderr, "%s", text);
}

static Exit exit_for(const shex_report *report) {
  Exit status = EXIT_AS_EXPECTED;
  for (size_t i = 0; i < shex_report_get_count(report); i++) {
    if (shex_report_get_status(report, i) == SHEX_STATUS_UNDECIDED)
      return EXIT_UNDECIDED;
    if (!shex_report_is_expected(report, i))
      status = EXIT_UNEXPECTED;
  }
  return status;
}

static shex_report *make_report(const Job *job, shex_validator *validator, const char *file,
                                GError **error) {
  if (!job->map)
    return shex_validator_get_typing(validator, error);
  g_autoptr(shex_report) report = shex_validator_validate(validator, job->map, error);
  if (!report || shex_report_get_count(report) || job->flags->allow_empty)
    return g_steal_pointer(&report);
  g_set_error(error, SHEX_ERROR, SHEX_ERROR_UNSUPPORTED,
              "%s: nothing was selected; --allow-empty accepts that", file ? file : "rdfshex");
  return NULL;
}

static Exit validate_graph(Job *job, size_t position, GError **error) {
  const char *file = job->flags->each ? job->flags->data[position] : NULL;
  g_autoptr(shex_graph) graph = open_graph(job, position, error);
  g_autoptr(shex_validator) validator = graph ? shex_validator_new(job->schema, graph) : NULL;
  g_autoptr(shex_report) report = NULL;
  if (validator) {
    shex_validator_set_step_budget(validator, job->settings->step_budget);
    shex_validator_set_print_handler(validator, print_action_output, &job->progress);
    report = make_report(job, validator, file, error);
    shex_graph_set_progress(graph, NULL, NULL);
  }
  progress_hide(&job->progress);
  if (!report && file)
    shex_writer_add_error(job->writer, position, file, (*error)->message);
  if (!report || !shex_writer_add(job->writer, position, report, file, error) ||
      (job->flags->slice && !shex_graph_save_slice(graph, job->flags->slice, error)))
    return EXIT_TROUBLE;
  return exit_for(report);
}

/* Errors come out in the order of the files, as results do. */
static void finish_graph(Job *job, size_t position, Exit status, GError *error) {
  job->outcomes[position] = (Outcome){true, error};
  job->status = worse_exit(job->status, status);
  for (; job->reported < job->graph_count && job->outcomes[job->reported].done; job->reported++) {
    g_autoptr(GError) own = job->outcomes[job->reported].error;
    if (own && !job->hopeless)
      report_error(own);
    job->hopeless |= g_error_matches(own, SHEX_ERROR, SHEX_ERROR_LABEL);
  }
  if (job->reported < job->graph_count)
    progress_show(&job->progress, "validating: %zu of %zu files", job->reported, job->graph_count);
}

static void *work(void *data) {
  Job *job = data;
  pthread_mutex_lock(&job->lock);
  while (job->started < job->graph_count && !job->hopeless) {
    const size_t position = job->started++;
    GError *error = NULL;
    pthread_mutex_unlock(&job->lock);
    const Exit status = validate_graph(job, position, &error);
    pthread_mutex_lock(&job->lock);
    finish_graph(job, position, status, error);
  }
  pthread_mutex_unlock(&job->lock);
  return NULL;
}

/* If a thread cannot be had, the others do its share. */
static void work_in_threads(Job *job) {
  enum { STACK_BYTES = 8 << 20 };
  const size_t wanted = (size_t)MIN(job->settings->jobs, job->graph_count) - 1;
  g_autofree pthread_t *threads = g_new(pthread_t, wanted + 1);
  /* GLib makes a lock for the first GError, in a way that ThreadSanitizer takes for a race. */
  g_error_free(g_error_new_literal(SHEX_ERROR, SHEX_ERROR_IO, ""));
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, STACK_BYTES);
  size_t count = 0;
  while (count < wanted && pthread_create(&threads[count], &attributes, work, job) == 0)
    count++;
  pthread_attr_destroy(&attributes);
  work(job);
  while (count)
    pthread_join(threads[--count], NULL);
}

Exit run(const RunFlags *flags, const Settings *settings, const shex_map *map) {
  g_autoptr(shex_schema) schema = schema_flags_load(&flags->schema_flags, flags->schemas[0]);
  if (!schema)
    return EXIT_TROUBLE;
  g_autoptr(shex_writer) writer = shex_writer_new(stdout, settings->format, settings->write_flags);
  const size_t graph_count = flags->each ? g_strv_length(flags->data) : 1;
  g_autofree Outcome *outcomes = g_new0(Outcome, graph_count);
  Job job = {.flags = flags,
             .settings = settings,
             .schema = schema,
             .map = map,
             .writer = writer,
             .graph_count = graph_count,
             .lock = PTHREAD_MUTEX_INITIALIZER,
             .outcomes = outcomes};
  progress_init(&job.progress);
  work_in_threads(&job);
  progress_hide(&job.progress);
  g_autoptr(GError) error = NULL;
  if (!flags->each && job.status == EXIT_TROUBLE)
    return EXIT_TROUBLE;
  return shex_writer_finish(writer, &error) ? job.status : report_error(error);
}
