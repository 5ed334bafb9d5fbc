/* Preloaded into the system's roqet by roqet-shex. It stands in for the calls from roqet into
 * rasqal that start a query, and takes its settings from the launcher's environment variables. */
#include <dlfcn.h>
#include <errno.h>
#include <redland-shex/shex.h>
#include <stdlib.h>
#include <string.h>

/* rasqal's own function of that name. */
#define NEXT(name) ((__typeof__(name) *)dlsym(RTLD_NEXT, #name))

/* roqet runs one query, on one thread. */
static struct {
  rasqal_query *query; /* if the library evaluates it */
  bool in_library;     /* which makes the same calls, and means rasqal's */
  bool checks_output;
  shex_results_format format; /* of those that we write, the one that -r has named */
  bool writes_results;
} roqet;

/* The library's hints advise its functions, for which the launcher has options. */
static void complain(const GError *error) {
  static const char *const OPTIONS[] = {"shex_schema_options_set_allow_net",
                                        "--allow-net",
                                        "shex_loader_set_allow_net",
                                        "--allow-net",
                                        "shex_schema_options_add_import_map",
                                        "--import-map",
                                        "shex_loader_add_import_map",
                                        "--import-map",
                                        NULL};
  g_autofree char *message = shex_error_to_string(error, OPTIONS);
  fprintf(stderr, "roqet-shex: %s\n", message);
}

static const char *setting(const char *name) {
  const char *value = g_getenv(name);
  return value && *value ? value : NULL;
}

/* Each item is a prefix and a path. */
static GPtrArray *import_maps(void) {
  GPtrArray *maps = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
  const char *all = setting("ROQET_SHEX_IMPORT_MAPS");
  g_auto(GStrv) lines = g_strsplit(all ? all : "", "\n", -1);
  for (char **line = lines; *line; line++)
    if (strchr(*line, '='))
      g_ptr_array_add(maps, g_strsplit(*line, "=", 2));
  return maps;
}

static shex_schema_options *new_schema_options(void) {
  shex_schema_options *options = shex_schema_options_new();
  shex_schema_options_set_allow_net(options, setting("ROQET_SHEX_ALLOW_NET") != NULL);
  if (setting("ROQET_SHEX_EXTERNS"))
    shex_schema_options_set_externs(options, setting("ROQET_SHEX_EXTERNS"));
  g_autoptr(GPtrArray) maps = import_maps();
  for (guint i = 0; i < maps->len; i++) {
    char **map = g_ptr_array_index(maps, i);
    shex_schema_options_add_import_map(options, map[0], map[1]);
  }
  return options;
}

static shex_loader *new_loader(void) {
  shex_loader *loader = shex_loader_new();
  shex_loader_set_allow_net(loader, setting("ROQET_SHEX_ALLOW_NET") != NULL);
  g_autoptr(GPtrArray) maps = import_maps();
  for (guint i = 0; i < maps->len; i++) {
    char **map = g_ptr_array_index(maps, i);
    shex_loader_add_import_map(loader, map[0], map[1]);
  }
  return loader;
}

/* Whoever runs roqet can read the files that a query names anyway. */
static shex_schema *load_named_schema(const char *iri, void *options, GError **error) {
  return shex_schema_new_from_iri(iri, options, error);
}

static shex_sparql *new_sparql(GError **error) {
  g_autoptr(shex_schema_options) options = new_schema_options();
  if (setting("ROQET_SHEX_SCHEMA_BASE"))
    shex_schema_options_set_base(options, setting("ROQET_SHEX_SCHEMA_BASE"));
  const char *path = setting("SHEX_SCHEMA");
  g_autoptr(shex_schema) schema = path ? shex_schema_new_from_file(path, options, error) : NULL;
  if (path && !schema)
    return NULL;
  shex_sparql *sparql = shex_sparql_new(schema);
  shex_sparql_set_schema_loader(sparql, load_named_schema, new_schema_options(),
                                (GDestroyNotify)shex_schema_options_free);
  g_autoptr(shex_loader) loader = new_loader();
  shex_sparql_set_loader(sparql, loader);
  if (setting("ROQET_SHEX_STEP_BUDGET"))
    shex_sparql_set_step_budget(sparql, strtoull(setting("ROQET_SHEX_STEP_BUDGET"), NULL, 10));
  if (setting("ROQET_SHEX_TIMEOUT"))
    shex_sparql_set_time_limit(sparql, g_ascii_strtod(setting("ROQET_SHEX_TIMEOUT"), NULL));
  return sparql;
}

/* roqet does not look at what became of its output. */
static void check_output(void) {
  if (fflush(stdout) == 0 && !ferror(stdout))
    return;
  fprintf(stderr, "roqet-shex: cannot write the results: %s\n", g_strerror(errno));
  _Exit(EXIT_FAILURE);
}

SHEX_API rasqal_query *rasqal_new_query(rasqal_world *world, const char *name,
                                        const unsigned char *uri) {
  /* The launcher's way to learn that this module is loaded and gets roqet's calls. */
  if (setting("ROQET_SHEX_PROBE")) {
    fputs("roqet-shex is in\n", stdout);
    fflush(stdout);
    _Exit(EXIT_SUCCESS);
  }
  if (!roqet.checks_output)
    atexit(check_output);
  roqet.checks_output = true;
  return NEXT(rasqal_new_query)(world, name, uri);
}

static void ignore_message(void *user_data G_GNUC_UNUSED,
                           raptor_log_message *message G_GNUC_UNUSED) {
}

/* Whether the text is SPARQL 1.1 that rasqal's parser refuses, as it does a path. The trial has a
 * world of its own, so that it prints nothing. That is never freed, since raptor would shut down
 * libxml with it. */
static bool is_beyond_rasqal(const char *text, raptor_uri *base) {
  static rasqal_world *world;
  world = rasqal_new_world();
  if (!world || rasqal_world_open(world))
    return false;
  rasqal_world_set_log_handler(world, NULL, ignore_message);
  const char *iri = base ? (const char *)raptor_uri_as_string(base) : NULL;
  raptor_uri *own_base =
      iri ? raptor_new_uri(rasqal_world_get_raptor(world), (const unsigned char *)iri) : NULL;
  rasqal_query *theirs = NEXT(rasqal_new_query)(world, "sparql", NULL);
  rasqal_query *ours = NEXT(rasqal_new_query)(world, "sparql", NULL);
  const bool is_beyond = theirs && ours && shex_sparql_prepare_own(ours, text, own_base, NULL) &&
                         !shex_sparql_prepare(theirs, text, own_base, NULL);
  rasqal_free_query(theirs);
  rasqal_free_query(ours);
  raptor_free_uri(own_base);
  return is_beyond;
}

SHEX_API int rasqal_query_prepare(rasqal_query *query, const unsigned char *query_string,
                                  raptor_uri *base_uri) {
  const char *text = (const char *)query_string;
  if (roqet.in_library || !text)
    return NEXT(rasqal_query_prepare)(query, query_string, base_uri);
  roqet.in_library = true;
  if (!setting("ROQET_SHEX_TIMEOUT") && !shex_sparql_is_needed(text, base_uri) &&
      !is_beyond_rasqal(text, base_uri)) {
    roqet.in_library = false;
    return NEXT(rasqal_query_prepare)(query, query_string, base_uri);
  }
  g_autoptr(GError) error = NULL;
  roqet.query = query;
  const bool prepared = shex_sparql_prepare_own(query, text, base_uri, &error);
  roqet.in_library = false;
  if (!prepared)
    complain(error);
  return !prepared;
}

SHEX_API rasqal_query_results *rasqal_query_execute(rasqal_query *query) {
  if (roqet.in_library || query != roqet.query)
    return NEXT(rasqal_query_execute)(query);
  g_autoptr(GError) error = NULL;
  roqet.in_library = true;
  g_autoptr(shex_sparql) sparql = new_sparql(&error);
  rasqal_query_results *results = sparql ? shex_sparql_execute(sparql, query, &error) : NULL;
  roqet.in_library = false;
  if (error)
    complain(error);
  if (sparql && !setting("SHEX_SCHEMA") && g_error_matches(error, SHEX_ERROR, SHEX_ERROR_SCHEMA))
    fputs("roqet-shex: give a schema with --schema FILE, or in SHEX_SCHEMA\n", stderr);
  return results;
}

/* With -p, roqet sends the query to a server as it is. */
SHEX_API rasqal_service *rasqal_new_service(rasqal_world *world, raptor_uri *service_uri,
                                            const unsigned char *query_string,
                                            raptor_sequence *data_graphs) {
  if (!query_string || !shex_sparql_is_needed((const char *)query_string, NULL))
    return NEXT(rasqal_new_service)(world, service_uri, query_string, data_graphs);
  fputs(
      "roqet-shex: a query with ShEx names cannot run on another server; use rdfshex --endpoint\n",
      stderr);
  return NULL;
}

/* roqet accepts only the formats that rasqal can read too. */
SHEX_API int rasqal_query_results_formats_check2(rasqal_world *world, const char *name,
                                                 raptor_uri *uri, const char *mime_type,
                                                 int flags) {
  if (g_strcmp0(name, "json") == 0 || g_strcmp0(name, "table") == 0)
    flags = RASQAL_QUERY_RESULTS_FORMAT_FLAG_WRITER;
  return NEXT(rasqal_query_results_formats_check2)(world, name, uri, mime_type, flags);
}

SHEX_API rasqal_query_results_formatter *
rasqal_new_query_results_formatter(rasqal_world *world, const char *name, const char *mime_type,
                                   raptor_uri *format_uri) {
  roqet.writes_results = g_strcmp0(name, "json") == 0 || g_strcmp0(name, "table") == 0;
  roqet.format = g_strcmp0(name, "json") == 0 ? SHEX_RESULTS_JSON : SHEX_RESULTS_TABLE;
  return NEXT(rasqal_new_query_results_formatter)(world, name, mime_type, format_uri);
}

SHEX_API int rasqal_query_results_formatter_write(raptor_iostream *iostr,
                                                  rasqal_query_results_formatter *formatter,
                                                  rasqal_query_results *results,
                                                  raptor_uri *base_uri) {
  if (!roqet.writes_results || rasqal_query_results_is_graph(results))
    return NEXT(rasqal_query_results_formatter_write)(iostr, formatter, results, base_uri);
  g_autoptr(GError) error = NULL;
  if (!shex_write_rasqal_results(results, stdout, roqet.format, &error)) {
    fprintf(stderr, "roqet-shex: %s\n", error->message);
    _Exit(EXIT_FAILURE);
  }
  return 0;
}
