#include "tools/rdfshex/data.h"
#include "tools/rdfshex/memory.h"
#include "tools/rdfshex/schema-flags.h"

#include <redland-shex/storage.h>
#include <string.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(librdf_world, librdf_free_world)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(librdf_storage, librdf_free_storage)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(librdf_model, librdf_free_model)

/* Lists, so that a repeated option is noticed and not lost. */
typedef struct {
  SchemaFlags schema_flags;
  char **schemas, **map_files, **map_texts, **graphs, **data;
  char *storage, *storage_options, *store, *format, *input, *base;
} LoadFlags;

static void load_flags_clear(LoadFlags *flags) {
  char **lists[] = {flags->schemas, flags->map_files, flags->map_texts, flags->graphs, flags->data};
  char *texts[] = {flags->storage, flags->storage_options, flags->store,
                   flags->format,  flags->input,           flags->base};
  for (size_t i = 0; i < G_N_ELEMENTS(lists); i++)
    g_strfreev(lists[i]);
  for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
    g_free(texts[i]);
  schema_flags_clear(&flags->schema_flags);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LoadFlags, load_flags_clear)

typedef struct {
  const LoadFlags *flags;
  shex_format format;
  Progress progress;
  bool has_logged_error;
} Load;

static guint count_of(char **list) {
  return list ? g_strv_length(list) : 0;
}

static bool sets_option(const LoadFlags *flags, const char *pattern) {
  return flags->storage_options && g_regex_match_simple(pattern, flags->storage_options, 0, 0);
}

static bool keeps_nothing(const LoadFlags *flags) {
  static const char *const IN_MEMORY[] = {"memory", "trees", "uri", NULL};
  if (strcmp(flags->storage, "shex") == 0)
    return !sets_option(flags, "(^|[\\s,])storage\\s*=\\s*'(?!memory|trees|uri)");
  return g_strv_contains(IN_MEMORY, flags->storage) ||
         sets_option(flags, "hash-type\\s*=\\s*'memory'");
}

static const char *find_conflict(const LoadFlags *flags) {
  if (count_of(flags->schemas) != 1)
    return "name one schema with -s";
  if (count_of(flags->map_files) + count_of(flags->map_texts) != 1)
    return "name the targets with one --map or one --map-text";
  if (!flags->storage || !flags->store)
    return "name the store with --storage NAME and --into STORE, as in --storage sqlite --into "
           "people.db";
  if (!flags->data[0])
    return "name a data file, or '-' for standard input";
  if (strpbrk(flags->storage, "'\\"))
    return "--storage takes the name of a Redland storage, such as sqlite";
  if (keeps_nothing(flags))
    return "that storage is in memory, and would keep nothing; use sqlite or postgresql";
  const unsigned from_input = count_standard_inputs(flags->schemas) +
                              count_standard_inputs(flags->map_files) +
                              count_standard_inputs(flags->data);
  return from_input > 1 ? "standard input can be read only once" : NULL;
}

/* The store is made if it is not there. */
static char *storage_options(const LoadFlags *flags) {
  GString *options = g_string_new(flags->storage_options);
  const bool is_named = strcmp(flags->storage, "shex") != 0;
  if (is_named)
    g_string_append_printf(options, ",storage='%s'", flags->storage);
  if (g_regex_match_simple("storage\\s*=\\s*'(sqlite|postgresql)'", options->str, 0, 0) &&
      !sets_option(flags, "create\\s*="))
    g_string_append(options, ",create='yes'");
  if (strcmp(flags->storage, "hashes") == 0 && !sets_option(flags, "hash-type\\s*="))
    g_string_append(options, ",hash-type='bdb'");
  return g_string_free(options, FALSE);
}

static int print_log_message(void *data, librdf_log_message *message) {
  Load *load = data;
  const bool is_error = librdf_log_message_level(message) >= LIBRDF_LOG_ERROR;
  const char *text = librdf_log_message_message(message);
  /* In mode='report' the report says the same as this warning. */
  if (librdf_log_message_level(message) < LIBRDF_LOG_WARN ||
      (!is_error && librdf_log_message_facility(message) == LIBRDF_FROM_STORAGE &&
       librdf_log_message_code(message) == SHEX_CODE_WRITE_REFUSED))
    return true;
  load->has_logged_error |= is_error;
  progress_hide(&load->progress);
  print_line(stderr, "rdfshex: %s%s", is_error ? "" : "warning: ",
             g_str_has_prefix(text, "shex: ") ? text + strlen("shex: ") : text);
  return true;
}

static shex_graph *read_data(Load *load, shex_loader *loader, GError **error) {
  const LoadFlags *flags = load->flags;
  g_autoptr(shex_graph) graph = data_new_graph(loader, &load->progress);
  const DataChoice choice = {flags->graphs, flags->input, flags->base};
  return data_read(graph, (const char *const *)flags->data, choice, false, error)
             ? g_steal_pointer(&graph)
             : NULL;
}

/* The text format has nothing to say of a load that breaks no target. */
static bool write_report(const Load *load, const shex_report *report, GError **error) {
  if (load->format == SHEX_FORMAT_TEXT && !shex_report_get_count(report))
    return true;
  g_autoptr(shex_writer) writer = shex_writer_new(stdout, load->format, SHEX_WRITE_DEFAULT);
  return shex_writer_add(writer, 0, report, NULL, error) && shex_writer_finish(writer, error);
}

static Exit add_to_store(Load *load, librdf_storage *storage, shex_graph *graph) {
  g_autoptr(GError) failure = NULL;
  g_autoptr(GError) error = NULL;
  shex_storage_set_progress(storage, progress_report, &load->progress);
  const bool added = shex_storage_add_graph(storage, graph, &failure);
  progress_hide(&load->progress);
  const shex_report *report = shex_storage_get_last_report(storage);
  const size_t broken = shex_report_get_count(report);
  if (!added && !broken)
    return report_error(failure);
  if (added && librdf_storage_sync(storage) != 0) {
    print_line(stderr, "%s: the store could not be saved", load->flags->store);
    return EXIT_TROUBLE;
  }
  if (!write_report(load, report, &error))
    return report_error(error);
  if (broken)
    print_line(stderr,
               added ? "%s: added, leaving %zu target%s in violation"
                     : "%s: refused, since %zu target%s would be in violation; nothing was added",
               load->flags->store, broken, broken == 1 ? "" : "s");
  return added ? EXIT_AS_EXPECTED : EXIT_UNEXPECTED;
}

/* Takes the map. */
static Exit open_and_add(Load *load, shex_schema *schema, shex_map *map, shex_graph *graph) {
  g_autoptr(GError) error = NULL;
  g_autoptr(librdf_world) world = librdf_new_world();
  librdf_world_set_logger(world, load, print_log_message);
  librdf_world_open(world);
  load->has_logged_error = false; /* of modules that have nothing to do with this */
  g_autofree char *options = storage_options(load->flags);
  g_autoptr(librdf_storage) storage =
      shex_storage_new(world, load->flags->store, options, schema, map, &error);
  if (!storage)
    return report_error(error);
  /* Saving a file that could not be read whole would lose the rest of it. */
  g_autoptr(librdf_model) model =
      load->has_logged_error ? NULL : librdf_new_model(world, storage, NULL);
  return model ? add_to_store(load, storage, graph) : EXIT_TROUBLE;
}

/* The data is read first, so that a syntax error leaves the store untouched and unlocked. */
static Exit run_load(Load *load) {
  const LoadFlags *flags = load->flags;
  g_autoptr(shex_schema) schema = schema_flags_load(&flags->schema_flags, flags->schemas[0]);
  g_autoptr(shex_loader) loader = schema ? schema_flags_new_loader(&flags->schema_flags) : NULL;
  if (!loader)
    return EXIT_TROUBLE;
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_map) map = flags->map_files
                                ? shex_map_new_with_loader(flags->map_files[0], loader, &error)
                                : shex_map_new_from_string(flags->map_texts[0], -1, &error);
  g_autoptr(shex_graph) graph = map ? read_data(load, loader, &error) : NULL;
  progress_hide(&load->progress);
  if (!graph)
    return report_error(error);
  const Exit status = open_and_add(load, schema, g_steal_pointer(&map), graph);
  return load->has_logged_error ? EXIT_TROUBLE : status;
}

Exit command_load(int argc, char **argv) {
  g_auto(LoadFlags) flags = {0};
  const GOptionEntry entries[] = {
      LIST_OPTION("schema", 's', &flags.schemas, "FILE", "The schema: ShExC, ShExJ or ShExR"),
      LIST_OPTION("map", 'm', &flags.map_files, "FILE", "The targets to keep conformant"),
      LIST_OPTION("map-text", 'M', &flags.map_texts, "TEXT", "The same, given here"),
      TEXT_OPTION("storage", 0, &flags.storage, "NAME", "The kind of store, such as sqlite"),
      TEXT_OPTION("storage-options", 0, &flags.storage_options, "OPTS",
                  "The store's options, as for rdfproc"),
      TEXT_OPTION("into", 0, &flags.store, "STORE", "The store, which is made if it is not there"),
      TEXT_OPTION("format", 'f', &flags.format, "FORMAT", FORMAT_NAMES),
      TEXT_OPTION("input", 'i', &flags.input, "SYNTAX", "The data's syntax"),
      TEXT_OPTION("base", 0, &flags.base, "IRI", "The data's base (default: each file)"),
      LIST_OPTION("graph", 0, &flags.graphs, "IRI", "Add only this graph of the data"),
      {0}};
  g_autoptr(GOptionContext) context =
      g_option_context_new("-s SCHEMA -m MAP --storage NAME --into STORE DATA...");
  g_option_context_set_summary(
      context, "Adds the data to a store as one unit, or else nothing if that would "
               "break a target. Exits with 1 if it is refused.");
  g_option_context_add_main_entries(context, entries, NULL);
  schema_flags_add(&flags.schema_flags, context);
  Load load = {.flags = &flags};
  if (!parse_options(context, argc, argv, &flags.data) || !parse_format(flags.format, &load.format))
    return EXIT_TROUBLE;
  const char *conflict = find_conflict(&flags);
  if (conflict)
    return usage_error("%s", conflict);
  memory_watch(0);
  progress_init(&load.progress);
  return run_load(&load);
}
