/* rdfshex query: SPARQL on files, a store or an endpoint. */
#include "tools/rdfshex/data.h"
#include "tools/rdfshex/memory.h"
#include "tools/rdfshex/remote.h"
#include "tools/rdfshex/schema-flags.h"

#include <inttypes.h>

typedef struct {
  SchemaFlags schema_flags;
  RemoteFlags *remote;
  char **graphs, **data;
  char *schema, *text, *file, *format, *input, *base, *context, *step_budget, *memory_limit;
  gboolean explain, stream;
} QueryFlags;

static void query_flags_clear(QueryFlags *flags) {
  char *texts[] = {flags->schema,  flags->text,        flags->file,
                   flags->format,  flags->input,       flags->base,
                   flags->context, flags->step_budget, flags->memory_limit};
  for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
    g_free(texts[i]);
  g_strfreev(flags->graphs);
  g_strfreev(flags->data);
  schema_flags_clear(&flags->schema_flags);
  remote_flags_free(flags->remote);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QueryFlags, query_flags_clear)

typedef struct {
  const QueryFlags *flags;
  shex_sparql *sparql;
  shex_results_format format;
  Progress progress;
} QueryJob;

static bool parse_results_format(const char *text, shex_results_format *format) {
  static const char *const NAMES[] = {"table",    "csv",    "tsv",    "json", "xml",    "turtle",
                                      "ntriples", "jsonld", "rdfxml", "trig", "nquads", NULL};
  enum { TRIG = SHEX_RESULTS_RDFXML + 1, NQUADS };
  const int chosen = text ? parse_choice("--results", text, NAMES) : SHEX_RESULTS_TABLE;
  *format = chosen == TRIG     ? SHEX_RESULTS_TURTLE
            : chosen == NQUADS ? SHEX_RESULTS_NTRIPLES
                               : (shex_results_format)MAX(chosen, 0);
  return chosen >= 0;
}

static const char *find_conflict(const QueryFlags *flags) {
  if (!flags->text == !flags->file)
    return "give the query with -e TEXT or with -q FILE";
  const unsigned inputs = count_standard_inputs(flags->data) + (g_strcmp0(flags->file, "-") == 0) +
                          (g_strcmp0(flags->schema, "-") == 0);
  return inputs > 1 ? "standard input can be read only once" : NULL;
}

/* Whoever runs the command can read the files that a query names anyway. */
static shex_schema *load_named_schema(const char *iri, void *options, GError **error) {
  return shex_schema_new_from_iri(iri, options, error);
}

/* NULL, with a message, if a flag or the schema is wrong. */
static shex_sparql *new_sparql(const QueryFlags *flags) {
  uint64_t step_budget = SHEX_DEFAULT_STEP_BUDGET;
  if (!parse_number("--step-budget", flags->step_budget, 0, &step_budget))
    return NULL;
  g_autoptr(shex_schema) schema = NULL;
  if (flags->schema ? !(schema = schema_flags_load(&flags->schema_flags, flags->schema))
                    : !remote_flags_find_schema(flags->remote, flags->data[0], &schema))
    return NULL;
  shex_schema_options *options = schema_flags_new_options(&flags->schema_flags);
  if (!options)
    return NULL;
  shex_sparql *sparql = shex_sparql_new(schema);
  shex_sparql_set_schema_loader(sparql, load_named_schema, options,
                                (GDestroyNotify)shex_schema_options_free);
  shex_sparql_set_step_budget(sparql, step_budget);
  shex_sparql_set_allow_services(sparql, flags->schema_flags.allow_net);
  return sparql;
}

static shex_query *parse_query(const QueryJob *job, shex_graph *graph, GError **error) {
  const QueryFlags *flags = job->flags;
  return flags->text
             ? shex_query_new(job->sparql, graph, flags->text, flags->base, error)
             : shex_query_new_from_file(job->sparql, graph, flags->file, flags->base, error);
}

/* Finds a mistake before the data is read, unless that may yet declare a missing prefix. A pipe can
 * be read only once. */
static bool check_syntax(const QueryJob *job, GError **error) {
  const char *file = job->flags->file;
  if (file && g_file_test(file, G_FILE_TEST_EXISTS) ? !g_file_test(file, G_FILE_TEST_IS_REGULAR)
                                                    : g_strcmp0(file, "-") == 0)
    return true;
  g_autoptr(shex_graph) empty = shex_graph_new();
  g_autoptr(shex_query) query = parse_query(job, empty, error);
  if (error_has_code(*error, SHEX_CODE_UNDECLARED_PREFIX))
    g_clear_error(error);
  return !*error;
}

static shex_graph *open_data(QueryJob *job, shex_loader *loader, GError **error) {
  const QueryFlags *flags = job->flags;
  const bool is_remote = remote_flags_given(flags->remote);
  g_autoptr(shex_graph) graph = is_remote ? remote_flags_open(flags->remote, flags->data[0], error)
                                          : data_new_graph(loader, &job->progress);
  if (!graph)
    return NULL;
  shex_graph_set_jsonld_context(graph, flags->context);
  shex_graph_set_time_limit(graph, remote_flags_seconds_left(flags->remote, true));
  const char *const *files =
      is_remote ? (const char *const[]){NULL} : (const char *const *)flags->data;
  return data_read(graph, files, (DataChoice){flags->graphs, flags->input, flags->base}, false,
                   error)
             ? g_steal_pointer(&graph)
             : NULL;
}

static bool explain(shex_query *query, GError **error) {
  g_autofree char *plan = shex_query_explain(query, error);
  if (plan)
    fputs(plan, stdout);
  return !*error;
}

/* A line of progress would get between the rows, so only the reading shows one. */
static bool answer(QueryJob *job, shex_graph *graph, GError **error) {
  const QueryFlags *flags = job->flags;
  g_autoptr(shex_query) query = parse_query(job, graph, error);
  const bool has_data = flags->data[0] || remote_flags_given(flags->remote);
  if (!query || (!has_data && !shex_query_read_dataset(query, error)))
    return false;
  progress_hide(&job->progress);
  shex_graph_set_progress(graph, NULL, NULL);
  memory_note_query();
  if (flags->explain)
    return explain(query, error);
  const bool gives_rdf = !flags->format && shex_query_get_form(query) == SHEX_ANSWER_GRAPH;
  return shex_query_write(query, stdout, gives_rdf ? SHEX_RESULTS_TURTLE : job->format,
                          flags->stream ? SHEX_RESULTS_STREAMED : SHEX_RESULTS_WHOLE, error);
}

static Exit run_query(const QueryFlags *flags) {
  QueryJob job = {.flags = flags};
  uint64_t memory_limit = 0;
  if (!parse_results_format(flags->format, &job.format) ||
      !parse_size("--memory-limit", flags->memory_limit, &memory_limit))
    return EXIT_TROUBLE;
  memory_watch(memory_limit);
  g_autoptr(shex_loader) loader = schema_flags_new_loader(&flags->schema_flags);
  g_autoptr(shex_sparql) sparql = job.sparql = loader ? new_sparql(flags) : NULL;
  if (!sparql)
    return EXIT_TROUBLE;
  progress_init(&job.progress);
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_graph) graph = check_syntax(&job, &error) ? open_data(&job, loader, &error) : NULL;
  const bool answered = graph && answer(&job, graph, &error);
  progress_hide(&job.progress);
  if (answered)
    return finish_output();
  if (error_has_code(error, SHEX_CODE_NO_SCHEMA))
    return usage_error("the query has ShEx names, so name a schema with -s");
  const Exit status = report_error(error);
  return g_error_matches(error, SHEX_ERROR, SHEX_ERROR_UNDECIDED) ? EXIT_UNDECIDED : status;
}

Exit command_query(int argc, char **argv) {
  g_auto(QueryFlags) flags = {0};
  const GOptionEntry entries[] = {
      TEXT_OPTION("exec", 'e', &flags.text, "TEXT", "The query"),
      TEXT_OPTION("query", 'q', &flags.file, "FILE", "A file with the query"),
      TEXT_OPTION("schema", 's', &flags.schema, "FILE", "The schema of the ShEx functions"),
      TEXT_OPTION("results", 'r', &flags.format, "FORMAT",
                  "table, csv, tsv, json, xml; turtle, ntriples, jsonld, rdfxml"),
      FLAG_OPTION("explain", 0, &flags.explain, "Print the plan, with estimated and actual rows"),
      FLAG_OPTION("stream", 0, &flags.stream, "Write rows as they are found, and keep none"),
      TEXT_OPTION("input", 'i', &flags.input, "SYNTAX", "The data's syntax, such as jsonld"),
      TEXT_OPTION("base", 0, &flags.base, "IRI", "The base of the data and the query"),
      TEXT_OPTION("context", 0, &flags.context, "FILE", "A JSON-LD context to apply first"),
      LIST_OPTION("graph", 0, &flags.graphs, "IRI", "Read only this graph, or 'default'"),
      TEXT_OPTION("step-budget", 0, &flags.step_budget, "N",
                  "Search steps before a pair is undecided (0: no limit)"),
      TEXT_OPTION("memory-limit", 0, &flags.memory_limit, "SIZE",
                  "Stop at so much memory, such as 8G"),
      {0}};
  g_autoptr(GOptionContext) context = g_option_context_new("(-e TEXT | -q FILE) DATA...");
  g_option_context_set_summary(context,
                               "Answers a SPARQL 1.1 query, which may ask for ShEx verdicts.");
  g_option_context_add_main_entries(context, entries, NULL);
  schema_flags_add(&flags.schema_flags, context);
  flags.remote = remote_flags_new(context);
  if (!parse_options(context, argc, argv, &flags.data))
    return EXIT_TROUBLE;
  const char *conflict = find_conflict(&flags);
  if (conflict)
    return usage_error("%s", conflict);
  return remote_flags_check(flags.remote, g_strv_length(flags.data)) ? run_query(&flags)
                                                                     : EXIT_TROUBLE;
}
