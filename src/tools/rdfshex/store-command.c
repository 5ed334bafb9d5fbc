#include "tools/rdfshex/store-command.h"

#include "tools/rdfshex/data.h"
#include "tools/rdfshex/memory.h"

#include <string.h>

#define NEEDS_MAP "name the targets with one --map or one --map-text"

void store_command_add_flags(StoreCommand *command, GOptionContext *context) {
  const GOptionEntry entries[] = {
      LIST_OPTION("schema", 's', &command->schemas, "FILE", "The schema: ShExC, ShExJ or ShExR"),
      LIST_OPTION("map", 'm', &command->map_files, "FILE", "The targets to keep conformant"),
      LIST_OPTION("map-text", 'M', &command->map_texts, "TEXT", "The same, given here"),
      TEXT_OPTION("storage", 0, &command->storage, "NAME", "The kind of store, such as sqlite"),
      TEXT_OPTION("storage-options", 0, &command->storage_options, "OPTS",
                  "The store's options, as for rdfproc"),
      TEXT_OPTION("into", 0, &command->name, "STORE",
                  "The store, which is made if it is not there"),
      TEXT_OPTION("format", 'f', &command->format_name, "FORMAT", FORMAT_NAMES),
      FLAG_OPTION("dry-run", 0, &command->is_dry_run, "Report the same, and change nothing"),
      {0}};
  g_option_context_add_main_entries(context, entries, NULL);
  schema_flags_add(&command->schema_flags, context);
}

void store_command_clear(StoreCommand *command) {
  shex_store_free(command->store);
  shex_map_free(command->map);
  shex_schema_unref(command->schema);
  shex_loader_unref(command->loader);
  char **lists[] = {command->schemas, command->map_files, command->map_texts};
  char *texts[] = {command->storage, command->storage_options, command->name, command->format_name};
  for (size_t i = 0; i < G_N_ELEMENTS(lists); i++)
    g_strfreev(lists[i]);
  for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
    g_free(texts[i]);
  schema_flags_clear(&command->schema_flags);
}

static guint count_of(char **list) {
  return list ? g_strv_length(list) : 0;
}

/* `value` is a regular expression for what follows the opening quote. */
static bool sets_option(const StoreCommand *command, const char *name, const char *value) {
  g_autofree char *pattern = g_strdup_printf("(^|[\\s,])%s\\s*=\\s*'%s", name, value);
  return command->storage_options && g_regex_match_simple(pattern, command->storage_options, 0, 0);
}

/* `kinds` is a regular expression. */
static bool is_kept_in(const StoreCommand *command, const char *kinds) {
  g_autofree char *whole = g_strdup_printf("^(%s)$", kinds);
  g_autofree char *quoted = g_strdup_printf("(%s)'", kinds);
  return strcmp(command->storage, "shex") == 0
             ? sets_option(command, "storage", quoted)
             : g_regex_match_simple(whole, command->storage, 0, 0);
}

static bool is_database(const StoreCommand *command) {
  return is_kept_in(command, "sqlite|postgresql");
}

static const char *find_conflict(const StoreCommand *command, char **inputs) {
  const guint maps = count_of(command->map_files) + count_of(command->map_texts);
  if (!command->storage || !command->name)
    return "name the store with --storage NAME and --into STORE, as in --storage sqlite --into "
           "people.db";
  if (strpbrk(command->storage, "'\\"))
    return "--storage takes the name of a Redland storage, such as sqlite";
  if (!is_kept_in(command, ".*") || is_kept_in(command, "memory|trees|uri") ||
      sets_option(command, "hash-type", "memory'"))
    return "that storage is in memory, and would keep nothing; use sqlite or postgresql";
  if (count_of(command->schemas) > 1 || (!command->schemas && !is_database(command)))
    return "name one schema with -s";
  if (maps > 1 || (!maps && !is_database(command)))
    return NEEDS_MAP;
  const unsigned from_input = count_standard_inputs(command->schemas) +
                              count_standard_inputs(command->map_files) +
                              count_standard_inputs(inputs);
  return from_input > 1 ? "standard input can be read only once" : NULL;
}

static bool read_map(StoreCommand *command) {
  g_autoptr(GError) error = NULL;
  if (command->map_files)
    command->map = shex_map_new_with_loader(command->map_files[0], command->loader, &error);
  else if (command->map_texts)
    command->map = shex_map_new_from_string(command->map_texts[0], -1, &error);
  if (error)
    report_error(error);
  return !error;
}

bool store_command_start(StoreCommand *command, char **inputs) {
  const char *conflict = find_conflict(command, inputs);
  if (conflict)
    usage_error("%s", conflict);
  if (conflict || !parse_format(command->format_name, &command->format))
    return false;
  memory_watch(0);
  progress_init(&command->progress);
  if (command->schemas &&
      !(command->schema = schema_flags_load(&command->schema_flags, command->schemas[0])))
    return false;
  command->loader = schema_flags_new_loader(&command->schema_flags);
  return command->loader && read_map(command);
}

bool store_command_wants_empty(const StoreCommand *command) {
  return sets_option(command, "new", "(yes|true)'");
}

/* Of two options with one name, the later one counts. */
static char *options_for(const StoreCommand *command, bool may_create) {
  GString *options = g_string_new(command->storage_options);
  if (strcmp(command->storage, "shex") != 0)
    g_string_append_printf(options, ",storage='%s'", command->storage);
  if (store_command_wants_empty(command))
    g_string_append(options, ",new='no'");
  if (is_database(command) && (!may_create || !sets_option(command, "create", "")))
    g_string_append(options, may_create ? ",create='yes'" : ",create='no'");
  if (strcmp(command->storage, "hashes") == 0 && !sets_option(command, "hash-type", ""))
    g_string_append(options, ",hash-type='bdb'");
  return g_string_free(options, FALSE);
}

static void print_warning(const shex_diagnostic *warning, void *progress) {
  g_autofree char *hint = shex_diagnostic_get_hint(warning, NULL);
  progress_hide(progress);
  print_line(stderr, "rdfshex: warning: %s%s%s", shex_diagnostic_get_message(warning),
             hint ? "; " : "", hint ? hint : "");
}

bool has_code(const GError *error, shex_code code) {
  const shex_diagnostic *diagnostic = error ? shex_error_get_diagnostic(error) : NULL;
  return diagnostic && shex_diagnostic_get_code(diagnostic) == code;
}

/* Whether the store is a database that is not there. It is only read for that. */
static bool is_absent(const StoreCommand *command) {
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_graph) graph = is_database(command)
                                    ? shex_graph_new_for_storage(command->storage, command->name,
                                                                 command->storage_options, &error)
                                    : NULL;
  return !graph && has_code(error, SHEX_CODE_NO_STORE);
}

/* A dry run into a store that is not there uses SQLite's temporary one, whose name is empty. */
static bool open_store(StoreCommand *command, shex_map *map, bool may_create, GError **error) {
  g_autofree char *options = options_for(command, may_create && !command->is_dry_run);
  const bool stands_in = command->is_dry_run && may_create && is_absent(command);
  g_autofree char *temporary = g_strconcat(options, ",storage='sqlite',create='yes'", NULL);
  command->store = shex_store_open(stands_in ? "" : command->name, stands_in ? temporary : options,
                                   command->schema, map, error);
  if (!command->store)
    return false;
  if (!stands_in)
    shex_store_set_warning_handler(command->store, print_warning, &command->progress);
  shex_store_set_progress(command->store, progress_report, &command->progress);
  shex_store_set_reach(command->store, command->loader,
                       SHEX_REACH_FILES | (command->schema_flags.allow_net ? SHEX_REACH_SERVICES
                                                                           : SHEX_REACH_NOTHING));
  shex_store_set_dry_run(command->store, command->is_dry_run);
  return true;
}

bool store_command_open(StoreCommand *command, GError **error) {
  const bool has_rules = command->schema && command->map;
  g_autoptr(GError) failure = NULL;
  const bool opened = open_store(command, g_steal_pointer(&command->map), has_rules, &failure);
  if (opened && (shex_store_get_map(command->store) || shex_store_has_own_schema(command->store)))
    return true;
  if (opened)
    shex_error_set(error, SHEX_CODE_NO_SCHEMA, command->name,
                   "the store has no map of its own; " NEEDS_MAP);
  else if (!has_rules && has_code(failure, SHEX_CODE_NO_STORE))
    shex_error_set(error, SHEX_CODE_NO_STORE, command->name,
                   "there is no such store; to make it, name one schema with -s, and " NEEDS_MAP);
  else
    g_propagate_error(error, g_steal_pointer(&failure));
  return false;
}

bool store_command_open_to_migrate(StoreCommand *command, GError **error) {
  return open_store(command, NULL, true, error);
}

bool store_command_check_targets(StoreCommand *command, GError **error) {
  bool has_targets = false;
  if (!shex_store_has_targets(command->store, &has_targets, error))
    return false;
  progress_hide(&command->progress);
  if (!has_targets)
    print_line(stderr, "rdfshex: warning: the map selects no node of %s, so nothing is checked",
               command->name);
  return true;
}

bool store_command_commit(StoreCommand *command, GError **error) {
  return shex_store_commit(command->store, error) && shex_store_sync(command->store, error);
}

/* The formats for people have nothing to say of a unit that breaks no target. */
static bool write_report(const StoreCommand *command, const shex_report *report, GError **error) {
  if (!shex_report_get_count(report) &&
      (command->format == SHEX_FORMAT_TEXT || !command->format_name))
    return true;
  g_autoptr(shex_writer) writer = shex_writer_new(stdout, command->format, SHEX_WRITE_DEFAULT);
  return shex_writer_add(writer, 0, report, NULL, error) && shex_writer_finish(writer, error);
}

Exit store_command_finish(StoreCommand *command, const GError *error, const char *done) {
  progress_hide(&command->progress);
  if (error && !has_code(error, SHEX_CODE_WRITE_REFUSED))
    return report_error(error);
  const shex_report *report = shex_store_get_last_report(command->store);
  const size_t broken = shex_report_get_count(report);
  const char *plural = broken == 1 ? "" : "s";
  g_autoptr(GError) failure = NULL;
  if (!write_report(command, report, &failure))
    return report_error(failure);
  if (error)
    print_line(stderr, "%s: refused, since %zu target%s would be in violation; nothing was %s",
               command->name, broken, plural, done);
  else if (broken)
    print_line(stderr, "%s: %s%s, leaving %zu target%s in violation", command->name,
               command->is_dry_run ? "would be " : "", done, broken, plural);
  return error ? EXIT_UNEXPECTED : EXIT_AS_EXPECTED;
}
