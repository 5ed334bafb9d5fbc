#include "tools/rdfshex/run.h"

#include "tools/rdfshex/folders.h"
#include "tools/rdfshex/memory.h"

#include <unistd.h>

static void add_report_flags(RunFlags *flags, GOptionContext *context) {
  const GOptionEntry entries[] = {
      TEXT_OPTION("format", 'f', &flags->format, "FORMAT", FORMAT_NAMES),
      FLAG_OPTION("failures-only", 0, &flags->failures_only, "Leave out what is as expected"),
      TEXT_OPTION("color", 0, &flags->colour, "WHEN", "auto, always or never"),
      FLAG_OPTION("each", 0, &flags->each,
                  "Validate each DATA file, or each file in a folder, on its own"),
      FLAG_OPTION("each-graph", 0, &flags->each_graph, "Validate each named graph on its own"),
      FLAG_OPTION("witness", 0, &flags->witness,
                  "Show which constraint took each triple of a conformant pair"),
      {0}};
  g_option_context_add_main_entries(context, entries, NULL);
}

void run_flags_add(RunFlags *flags, GOptionContext *context) {
  const GOptionEntry entries[] = {
      LIST_OPTION("schema", 's', &flags->schemas, "FILE", "The schema: ShExC, ShExJ or ShExR"),
      TEXT_OPTION("input", 'i', &flags->input, "SYNTAX",
                  "The data's syntax, such as turtle or jsonld"),
      TEXT_OPTION("base", 0, &flags->base, "IRI", "The data's base (default: each file)"),
      TEXT_OPTION("context", 0, &flags->context, "FILE", "A JSON-LD context to apply first"),
      LIST_OPTION("graph", 0, &flags->graphs, "IRI", "Read only this graph, or 'default'"),
      FLAG_OPTION("exact", 0, &flags->exact,
                  "The labels' own definitions, without their descendants"),
      TEXT_OPTION("jobs", 'j', &flags->jobs, "N",
                  "Threads to use (default: one a core); requests to an endpoint (default: 1)"),
      FLAG_OPTION("keep-all", 0, &flags->keep_all, "Keep the triples that no shape can see, too"),
      FLAG_OPTION("allow-empty", 0, &flags->allow_empty, "Accept that nothing is selected"),
      TEXT_OPTION("step-budget", 0, &flags->step_budget, "N",
                  "Search steps before a pair is undecided (0: no limit)"),
      TEXT_OPTION("memory-limit", 0, &flags->memory_limit, "SIZE",
                  "Stop at so much memory, such as 8G"),
      TEXT_OPTION("save-slice", 0, &flags->slice, "FILE", "Write the triples that were read"),
      {0}};
  g_option_context_add_main_entries(context, entries, NULL);
  if (!flags->extracts)
    add_report_flags(flags, context);
  schema_flags_add(&flags->schema_flags, context);
  flags->remote = remote_flags_new(context);
}

void run_flags_clear(RunFlags *flags) {
  char *texts[] = {flags->format, flags->input,        flags->base,
                   flags->jobs,   flags->step_budget,  flags->slice,
                   flags->colour, flags->memory_limit, flags->context};
  for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
    g_free(texts[i]);
  g_strfreev(flags->schemas);
  g_strfreev(flags->data);
  g_strfreev(flags->graphs);
  schema_flags_clear(&flags->schema_flags);
  remote_flags_free(flags->remote);
}

static bool terminal_wants_colour(void) {
  const char *no_colour = g_getenv("NO_COLOR");
  return isatty(STDOUT_FILENO) && !(no_colour && *no_colour) &&
         g_strcmp0(g_getenv("TERM"), "dumb") != 0;
}

static bool read_settings(const RunFlags *flags, RunSettings *settings) {
  enum { AUTO, ALWAYS, NEVER };
  static const char *const whens[] = {
      [AUTO] = "auto", [ALWAYS] = "always", [NEVER] = "never", NULL};
  const int when = flags->colour ? parse_choice("--color", flags->colour, whens) : AUTO;
  *settings =
      (RunSettings){.jobs = g_get_num_processors(), .step_budget = SHEX_DEFAULT_STEP_BUDGET};
  if (flags->failures_only)
    settings->write_flags |= SHEX_WRITE_FAILURES_ONLY;
  if (flags->witness)
    settings->write_flags |= SHEX_WRITE_WITNESSES;
  if (when == ALWAYS || (when == AUTO && terminal_wants_colour()))
    settings->write_flags |= SHEX_WRITE_COLOUR;
  return when >= 0 && parse_format(flags->format, &settings->format) &&
         parse_number("--jobs", flags->jobs, 1, &settings->jobs) &&
         parse_number("--step-budget", flags->step_budget, 0, &settings->step_budget) &&
         parse_size("--memory-limit", flags->memory_limit, &settings->memory_limit);
}

static const char *find_conflict(const RunFlags *flags, const char *map_path) {
  if (!flags->schemas && !remote_flags_name_store(flags->remote))
    return "name the schema with -s";
  if (flags->schemas && flags->schemas[1])
    return "name one schema; it can IMPORT others";
  if (!flags->data[0] && !remote_flags_given(flags->remote))
    return "name a data file, or '-' for standard input";
  const char *schema = flags->schemas ? flags->schemas[0] : NULL;
  if (flags->each && (flags->slice || remote_flags_given(flags->remote)))
    return "--each goes with none of --save-slice, --storage and --endpoint";
  if (flags->each_graph && flags->slice)
    return "--each-graph does not go with --save-slice";
  unsigned from_input = (g_strcmp0(schema, "-") == 0) + (g_strcmp0(map_path, "-") == 0);
  bool overwrites = is_same_file(flags->slice, schema) || is_same_file(flags->slice, map_path);
  for (char **path = flags->data; *path; path++) {
    from_input += g_strcmp0(*path, "-") == 0;
    if (!flags->each && !remote_flags_given(flags->remote) && !g_str_equal(*path, "-") &&
        g_file_test(*path, G_FILE_TEST_IS_DIR))
      return "a folder as DATA needs --each; to merge its files, name them, as in folder/*.ttl";
    overwrites |= is_same_file(flags->slice, *path);
  }
  if (overwrites)
    return "--save-slice would overwrite an input file";
  return from_input > 1 ? "standard input can be read only once" : NULL;
}

static bool shows_witnesses(shex_format format) {
  return format == SHEX_FORMAT_TEXT || format == SHEX_FORMAT_JSON || format == SHEX_FORMAT_JUNIT;
}

bool run_flags_check(const RunFlags *flags, const char *map_path, RunSettings *settings) {
  const char *conflict = find_conflict(flags, map_path);
  if (conflict)
    usage_error("%s", conflict);
  if (conflict || !read_settings(flags, settings))
    return false;
  if (flags->witness && !shows_witnesses(settings->format)) {
    usage_error("--witness needs the format text, json or junit");
    return false;
  }
  /* Public servers forbid several requests at once, so the default number of jobs does not count.
   */
  if (flags->jobs)
    remote_flags_set_requests(flags->remote, settings->jobs);
  return remote_flags_check(flags->remote, g_strv_length(flags->data));
}
