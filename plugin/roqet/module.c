/* Preloaded into the system's roqet by roqet-shex. It stands in for the calls from roqet into
 * rasqal that start a query, and takes its settings from the launcher's environment variables. */
#include <dlfcn.h>
#include <redland-shex/shex.h>
#include <stdlib.h>
#include <string.h>

/* rasqal's own function of that name. */
#define NEXT(name) ((__typeof__(name) *)dlsym(RTLD_NEXT, #name))

/* rasqal's remarks on style start above this level. */
enum { SERIOUS_WARNINGS = 29 };

/* roqet runs one query, on one thread. */
static struct {
  rasqal_world *world;
  bool chose_warnings;
  rasqal_query *query;           /* if it has ShEx calls */
  rasqal_query_results *results; /* of that query */
  bool in_library;               /* which makes the same calls, and means rasqal's */
} roqet;

static void complain(const char *message) {
  g_autofree char *printable = shex_printable(message);
  fprintf(stderr, "roqet-shex: %s\n", printable);
}

static const char *setting(const char *name) {
  const char *value = g_getenv(name);
  return value && *value ? value : NULL;
}

static shex_schema_options *new_schema_options(void) {
  shex_schema_options *options = shex_schema_options_new();
  shex_schema_options_set_allow_net(options, setting("ROQET_SHEX_ALLOW_NET") != NULL);
  if (setting("ROQET_SHEX_EXTERNS"))
    shex_schema_options_set_externs(options, setting("ROQET_SHEX_EXTERNS"));
  const char *maps = setting("ROQET_SHEX_IMPORT_MAPS");
  g_auto(GStrv) lines = g_strsplit(maps ? maps : "", "\n", -1);
  for (char **line = lines; *line; line++) {
    g_auto(GStrv) halves = g_strsplit(*line, "=", 2);
    if (g_strv_length(halves) == 2)
      shex_schema_options_add_import_map(options, halves[0], halves[1]);
  }
  return options;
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
  if (setting("ROQET_SHEX_STEP_BUDGET"))
    shex_sparql_set_step_budget(sparql, strtoull(setting("ROQET_SHEX_STEP_BUDGET"), NULL, 10));
  return sparql;
}

SHEX_API rasqal_query *rasqal_new_query(rasqal_world *world, const char *name,
                                        const unsigned char *uri) {
  /* The launcher's way to learn that this module is loaded and gets roqet's calls. */
  if (setting("ROQET_SHEX_PROBE")) {
    fputs("roqet-shex is in\n", stdout);
    fflush(stdout);
    _Exit(EXIT_SUCCESS);
  }
  roqet.world = world;
  return NEXT(rasqal_new_query)(world, name, uri);
}

SHEX_API int rasqal_world_set_warning_level(rasqal_world *world, unsigned int warning_level) {
  roqet.chose_warnings = true;
  return NEXT(rasqal_world_set_warning_level)(world, warning_level);
}

SHEX_API int rasqal_query_prepare(rasqal_query *query, const unsigned char *query_string,
                                  raptor_uri *base_uri) {
  const char *text = (const char *)query_string;
  if (roqet.in_library || !text || !shex_sparql_is_needed(text, base_uri))
    return NEXT(rasqal_query_prepare)(query, query_string, base_uri);
  /* Without -W, roqet exits with 2 for an unused variable and does not say why. */
  if (!roqet.chose_warnings)
    NEXT(rasqal_world_set_warning_level)(roqet.world, SERIOUS_WARNINGS);
  g_autoptr(GError) error = NULL;
  roqet.query = query;
  roqet.in_library = true;
  const bool prepared = shex_sparql_prepare(query, text, base_uri, &error);
  roqet.in_library = false;
  if (!prepared)
    complain(error->message);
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
    complain(error->message);
  if (sparql && !setting("SHEX_SCHEMA") && g_error_matches(error, SHEX_ERROR, SHEX_ERROR_SCHEMA))
    complain("give a schema with --schema FILE, or in SHEX_SCHEMA");
  roqet.results = results;
  return results;
}

/* roqet exits next. rasqal would free the stored rows after all the triples, and glibc would then
 * merge millions of free chunks, which adds a sixth to a query on a large file. */
SHEX_API void rasqal_free_query_results(rasqal_query_results *results) {
  if (results != roqet.results)
    NEXT(rasqal_free_query_results)(results);
}

/* With -p, roqet sends the query to a server as it is. */
SHEX_API rasqal_service *rasqal_new_service(rasqal_world *world, raptor_uri *service_uri,
                                            const unsigned char *query_string,
                                            raptor_sequence *data_graphs) {
  if (!query_string || !shex_sparql_is_needed((const char *)query_string, NULL))
    return NEXT(rasqal_new_service)(world, service_uri, query_string, data_graphs);
  complain("a ShEx call cannot be reached in a query that runs on another server");
  return NULL;
}
