#include "tools/rdfshex/run.h"

#include "tools/rdfshex/data.h"
#include "tools/rdfshex/folders.h"
#include "tools/rdfshex/memory.h"
#include "tools/rdfshex/workers.h"

#include <float.h>
#include <stdatomic.h>

/* The data of one task, or with --each-graph alone of all the tasks. */
typedef struct {
  const char *file; /* with --each; otherwise NULL */
  shex_graph *whole;
  GPtrArray *names; /* of its graphs, with --each-graph; otherwise NULL */
  atomic_bool has_selected;
} TaskData;

struct Job {
  const RunFlags *flags;
  const RunSettings *settings;
  shex_schema *schema;
  const shex_map *map;
  shex_loader *loader;
  char **files;
  shex_writer *writer;
  Progress progress;
  TaskData *shared;
  atomic_bool is_out_of_time;
};

static void dataset_clear(TaskData *dataset) {
  g_clear_pointer(&dataset->names, g_ptr_array_unref);
  shex_graph_unref(dataset->whole);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(TaskData, dataset_clear)

static bool read_data(const Job *job, const TaskData *dataset, GError **error) {
  const RunFlags *flags = job->flags;
  const char *const alone[] = {dataset->file, NULL};
  const bool reads_all_files = !dataset->file && !remote_flags_given(flags->remote);
  return data_read(dataset->whole, reads_all_files ? (const char *const *)job->files : alone,
                   (DataChoice){flags->graphs, flags->input, flags->base}, flags->allow_empty,
                   error);
}

static bool open_dataset(Job *job, TaskData *dataset, GError **error) {
  const RunFlags *flags = job->flags;
  const bool remote = remote_flags_given(flags->remote);
  shex_graph *graph = dataset->whole =
      remote ? remote_flags_open(flags->remote, job->files[0], error) : shex_graph_new();
  if (!graph)
    return false;
  if (!dataset->file)
    progress_follow(&job->progress, graph);
  shex_graph_set_time_limit(graph, remote_flags_seconds_left(flags->remote, false));
  shex_graph_set_loader(graph, job->loader);
  shex_graph_set_jsonld_context(graph, flags->context);
  shex_graph_set_warning_handler(graph, progress_warn, &job->progress);
  shex_graph_set_threads(graph, job->settings->threads_for_a_graph);
  if (flags->slice)
    shex_graph_record_slice(graph);
  const bool shows_values = flags->extracts || job->settings->format == SHEX_FORMAT_JSON;
  if (job->map && !flags->keep_all && !flags->witness)
    shex_graph_keep_only(graph, job->schema, job->map,
                         shows_values ? SHEX_KEEP_WHOLE_VALUES : SHEX_KEEP_SHORT_VALUES);
  return read_data(job, dataset, error) &&
         (!flags->each_graph || (dataset->names = shex_graph_list_graphs(graph, error)));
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

static bool check_selection(const Job *job, const TaskData *dataset, GError **error) {
  if (dataset->has_selected || !job->map || job->flags->allow_empty)
    return true;
  shex_error_set(error, SHEX_CODE_UNSUPPORTED, dataset->file,
                 "nothing was selected; --allow-empty accepts that");
  return false;
}

static shex_report *make_report(const Job *job, shex_validator *validator, GError **error) {
  if (job->map)
    return shex_validator_validate(validator, job->map, error);
  return job->flags->exact ? shex_validator_get_exact_typing(validator, error)
                           : shex_validator_get_typing(validator, error);
}

static bool write_extract(const shex_report *report, GError **error) {
  const size_t count = shex_report_get_count(report);
  size_t left_out = 0;
  for (size_t i = 0; i < count; i++)
    left_out += shex_report_get_status(report, i) != SHEX_STATUS_CONFORMANT;
  g_autoptr(shex_extract) extract = shex_report_extract(report, error);
  if (extract && left_out)
    print_line(stderr,
               "rdfshex: %zu of %zu pairs are not conformant, and are left out; 'rdfshex validate' "
               "says why",
               left_out, count);
  return extract && shex_extract_write(extract, stdout, error);
}

/* The validation of one graph. `name` counts only with --each-graph. */
typedef struct {
  Job *job;
  TaskData *dataset;
  const shex_term *name;
  size_t position;
  Exit status;
} GraphTask;

/* With --each-graph, most graphs may well have nothing to select. */
static bool write_report(shex_report *report, void *data, GError **error) {
  GraphTask *run = data;
  Job *job = run->job;
  progress_hide(&job->progress);
  if (shex_report_get_selected_count(report))
    run->dataset->has_selected = true;
  if (run->dataset->names)
    shex_report_set_graph(report, run->name);
  else if (!check_selection(job, run->dataset, error))
    return false;
  run->status = worse_exit(run->status, exit_for(report));
  return job->flags->extracts
             ? write_extract(report, error)
             : shex_writer_add_part(job->writer, run->position, report, run->dataset->file, error);
}

/* Rows without reasons need nothing of the pairs after them, so they go out as they come. */
static bool writes_in_parts(const Job *job) {
  const shex_format format = job->settings->format;
  return job->map && !job->flags->extracts &&
         (format == SHEX_FORMAT_TSV || format == SHEX_FORMAT_SHAPEMAP);
}

static bool validate_and_write(GraphTask *run, shex_graph *graph, GError **error) {
  enum { PAIRS_IN_A_PART = 1 << 16 };
  Job *job = run->job;
  g_autoptr(shex_validator) validator = shex_validator_new(job->schema, graph);
  shex_validator_set_step_budget(validator, job->settings->step_budget);
  shex_validator_set_print_handler(validator, print_action_output, &job->progress);
  if (writes_in_parts(job))
    return shex_validator_validate_in_parts(validator, job->map, PAIRS_IN_A_PART, write_report, run,
                                            error);
  g_autoptr(shex_report) report = make_report(job, validator, error);
  shex_graph_set_progress(graph, NULL, NULL);
  return report && write_report(report, run, error);
}

static Exit validate_graph(Job *job, TaskData *dataset, const shex_term *name, size_t position,
                           GError **error) {
  g_autoptr(shex_graph) graph = dataset->names
                                    ? shex_graph_new_for_graph(dataset->whole, name, error)
                                    : shex_graph_ref(dataset->whole);
  GraphTask run = {job, dataset, name, position, EXIT_AS_EXPECTED};
  const bool written = graph && validate_and_write(&run, graph, error);
  progress_hide(&job->progress);
  return written && (!job->flags->slice || shex_graph_save_slice(graph, job->flags->slice, error))
             ? run.status
             : EXIT_TROUBLE;
}

static Exit validate_dataset(Job *job, TaskData *dataset, size_t position, GError **error) {
  if (!open_dataset(job, dataset, error))
    return EXIT_TROUBLE;
  if (!dataset->names)
    return validate_graph(job, dataset, NULL, position, error);
  Exit status = EXIT_AS_EXPECTED;
  for (guint i = 0; i < dataset->names->len && status != EXIT_TROUBLE; i++)
    status =
        worse_exit(status, validate_graph(job, dataset, dataset->names->pdata[i], position, error));
  return status == EXIT_TROUBLE || check_selection(job, dataset, error) ? status : EXIT_TROUBLE;
}

/* `source` is what could not be validated, if the output goes on without it. */
static void end_position(Job *job, size_t position, const char *source, const GError *error) {
  if (error_has_code(error, SHEX_CODE_TIME_LIMIT))
    job->is_out_of_time = true;
  g_autofree char *message = error && source ? describe_error(error) : NULL;
  if (message)
    shex_writer_add_error(job->writer, position, source, message);
  else if (!error)
    shex_writer_end(job->writer, position);
}

/* A small graph is done before its own check of the time comes up. */
static bool has_time(const Job *job, GError **error) {
  if (remote_flags_seconds_left(job->flags->remote, false) != DBL_MIN)
    return true;
  shex_error_set(error, SHEX_CODE_TIME_LIMIT, NULL, "the time limit has passed");
  return false;
}

static Exit dataset_task(Job *job, size_t position, GError **error) {
  g_auto(TaskData) dataset = {.file = job->flags->each ? job->files[position] : NULL};
  const Exit status =
      has_time(job, error) ? validate_dataset(job, &dataset, position, error) : EXIT_TROUBLE;
  end_position(job, position, dataset.file, *error);
  return status;
}

static Exit graph_task(Job *job, size_t position, GError **error) {
  const shex_term *name = job->shared->names->pdata[position];
  const Exit status =
      has_time(job, error) ? validate_graph(job, job->shared, name, position, error) : EXIT_TROUBLE;
  g_autofree char *source = *error && name ? shex_term_to_string(name) : NULL;
  if (*error && !g_error_matches(*error, SHEX_ERROR, SHEX_ERROR_LABEL))
    shex_error_wrap(error, "graph %s", source ? source : "default");
  end_position(job, position, source ? source : "default", *error);
  return status;
}

static Exit finish_writing(Job *job, Exit status) {
  g_autoptr(GError) error = NULL;
  return job->is_out_of_time || shex_writer_finish(job->writer, &error) ? status
                                                                        : report_error(error);
}

/* The graphs of a store or endpoint share its connection, and so one thread. */
static Exit run_on_each_graph(Job *job) {
  g_auto(TaskData) dataset = {0};
  g_autoptr(GError) error = NULL;
  const bool opened = open_dataset(job, &dataset, &error);
  progress_hide(&job->progress);
  if (!opened)
    return report_error(error);
  g_assert(dataset.names);
  shex_graph_set_progress(dataset.whole, NULL, NULL);
  job->shared = &dataset;
  const uint64_t threads = remote_flags_given(job->flags->remote) ? 1 : job->settings->jobs;
  const Exit status =
      run_tasks(&(Tasks){graph_task, job, dataset.names->len, "graphs", threads, &job->progress});
  job->shared = NULL;
  return status == EXIT_TROUBLE || job->is_out_of_time || check_selection(job, &dataset, &error)
             ? finish_writing(job, status)
             : report_error(error);
}

static Exit run_on_files(Job *job) {
  const bool each = job->flags->each;
  const Exit status = run_tasks(&(Tasks){dataset_task, job, each ? g_strv_length(job->files) : 1,
                                         "files", job->settings->jobs, &job->progress});
  return each || status != EXIT_TROUBLE ? finish_writing(job, status) : status;
}

Exit run(const RunFlags *flags, RunSettings settings, const Selection *selection) {
  memory_watch(settings.memory_limit);
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_loader) loader = schema_flags_new_loader(&flags->schema_flags);
  if (!loader)
    return EXIT_TROUBLE;
  g_autoptr(shex_map) own_map = NULL;
  g_autoptr(shex_schema) schema = NULL;
  if (!flags->schemas &&
      !(schema = remote_flags_read_schema(flags->remote, flags->data[0], &own_map)))
    return EXIT_TROUBLE;
  g_autoptr(shex_map) map =
      selection ? selection_read(selection, flags->exact, loader, &own_map) : NULL;
  if (selection && !map)
    return EXIT_TROUBLE;
  const char *const other_inputs[] = {schema ? NULL : flags->schemas[0],
                                      selection_map_file(selection), NULL};
  g_auto(GStrv) files =
      flags->each ? expand_folders(flags->data, other_inputs, &error) : g_strdupv(flags->data);
  if (!files)
    return report_error(error);
  if (!schema && !(schema = schema_flags_load(&flags->schema_flags, flags->schemas[0])))
    return EXIT_TROUBLE;
  settings.threads_for_a_graph =
      (unsigned)MIN(settings.jobs / (flags->each ? g_strv_length(files) : 1), UINT_MAX);
  g_autoptr(shex_writer) writer = shex_writer_new(stdout, settings.format, settings.write_flags);
  Job job = {flags, &settings, schema, map, loader, files, writer, .shared = NULL};
  progress_init(&job.progress);
  return flags->each_graph && !flags->each ? run_on_each_graph(&job) : run_on_files(&job);
}
