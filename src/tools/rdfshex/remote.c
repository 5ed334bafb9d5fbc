#include "tools/rdfshex/remote.h"

#include <float.h>
#include <limits.h>
#include <math.h>

struct RemoteFlags {
  char *storage, *storage_options;
  char *endpoint, *user_agent, *timeout, *retries;
  char *time_limit;
  gint64 start; /* of the run */
  char **default_graphs;
  char *cache_size;
  unsigned requests; /* 0 unless it was set */
};

RemoteFlags *remote_flags_new(GOptionContext *context) {
  RemoteFlags *flags = g_new0(RemoteFlags, 1);
  flags->start = g_get_monotonic_time();
  const GOptionEntry entries[] = {
      TEXT_OPTION("storage", 0, &flags->storage, "NAME", "DATA is a Redland store of this kind"),
      TEXT_OPTION("storage-options", 0, &flags->storage_options, "OPTS",
                  "The store's options, as for rdfproc"),
      TEXT_OPTION("endpoint", 0, &flags->endpoint, "URL", "The data is behind a SPARQL endpoint"),
      LIST_OPTION("default-graph", 0, &flags->default_graphs, "IRI",
                  "A graph of the endpoint to read"),
      TEXT_OPTION("user-agent", 0, &flags->user_agent, "TEXT", "What the endpoint is told of us"),
      TEXT_OPTION("timeout", 0, &flags->timeout, "SECONDS",
                  "With --endpoint, for one request (default: 60); otherwise as --time-limit"),
      TEXT_OPTION("time-limit", 0, &flags->time_limit, "SECONDS",
                  "For the whole run (0: no limit)"),
      TEXT_OPTION("retries", 0, &flags->retries, "N", "Of a request that may pass (default: 3)"),
      TEXT_OPTION("cache-size", 0, &flags->cache_size, "N",
                  "Triples kept of a store or endpoint (default: 1000000)"),
      {0}};
  g_option_context_add_main_entries(context, entries, NULL);
  return flags;
}

void remote_flags_free(RemoteFlags *flags) {
  if (!flags)
    return;
  char *texts[] = {flags->storage, flags->storage_options, flags->endpoint,   flags->user_agent,
                   flags->timeout, flags->retries,         flags->cache_size, flags->time_limit};
  for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
    g_free(texts[i]);
  g_strfreev(flags->default_graphs);
  g_free(flags);
}

void remote_flags_set_requests(RemoteFlags *flags, uint64_t requests) {
  flags->requests = (unsigned)MIN(requests, UINT_MAX);
}

bool remote_flags_given(const RemoteFlags *flags) {
  return flags->storage || flags->endpoint;
}

static const char *find_conflict(const RemoteFlags *flags, size_t data_count) {
  if (flags->storage && flags->endpoint)
    return "give --storage or --endpoint, not both";
  if (flags->storage && data_count != 1)
    return "--storage needs one DATA argument: the store's name";
  if (flags->endpoint && data_count != 0)
    return "--endpoint takes the place of DATA";
  if (flags->storage_options && !flags->storage)
    return "--storage-options needs --storage";
  if ((flags->default_graphs || flags->user_agent || flags->retries) && !flags->endpoint)
    return "--default-graph, --user-agent and --retries need --endpoint";
  if (flags->cache_size && !remote_flags_given(flags))
    return "--cache-size needs --storage or --endpoint";
  return NULL;
}

static bool parse_timeout(const char *option, const char *text, unsigned *milliseconds) {
  char *end;
  const double exact = g_ascii_strtod(text, &end) * 1000;
  if (end == text || *end || !isfinite(exact) || exact < 0) {
    usage_error("%s needs a number of seconds, not '%s'", option, text);
    return false;
  }
  *milliseconds = exact > 0 ? (unsigned)CLAMP(exact, 1, INT_MAX) : 0;
  return true;
}

bool remote_flags_check(const RemoteFlags *flags, size_t data_count) {
  const char *conflict = find_conflict(flags, data_count);
  if (conflict)
    usage_error("%s", conflict);
  uint64_t number;
  unsigned milliseconds;
  return !conflict && parse_number("--retries", flags->retries, 0, &number) &&
         parse_number("--cache-size", flags->cache_size, 0, &number) &&
         (!flags->timeout || parse_timeout("--timeout", flags->timeout, &milliseconds)) &&
         (!flags->time_limit || parse_timeout("--time-limit", flags->time_limit, &milliseconds));
}

double remote_flags_seconds_left(const RemoteFlags *flags, bool timeout_is_whole) {
  const char *timeout = timeout_is_whole || !flags->endpoint ? flags->timeout : NULL;
  const char *text = flags->time_limit ? flags->time_limit : timeout;
  const double limit = text ? g_ascii_strtod(text, NULL) : 0;
  const double spent = (double)(g_get_monotonic_time() - flags->start) / G_USEC_PER_SEC;
  return limit > 0 ? MAX(limit - spent, DBL_MIN) : 0;
}

/* Secrets come from the environment, since anyone can list a command's arguments. */
static const char *secret(const char *name) {
  const char *value = g_getenv(name);
  return value && *value ? value : NULL;
}

static shex_graph *open_endpoint(const RemoteFlags *flags, GError **error) {
  g_autoptr(shex_endpoint_options) options = shex_endpoint_options_new();
  for (char **graph = flags->default_graphs; graph && *graph; graph++)
    shex_endpoint_options_add_default_graph(options, *graph);
  shex_endpoint_options_set_user_agent(options, flags->user_agent);
  shex_endpoint_options_set_credentials(options, secret("SHEX_ENDPOINT_USER"),
                                        secret("SHEX_ENDPOINT_PASSWORD"));
  shex_endpoint_options_set_token(options, secret("SHEX_ENDPOINT_TOKEN"));
  shex_endpoint_options_set_requests(options, flags->requests);
  unsigned milliseconds;
  if (flags->timeout && parse_timeout("--timeout", flags->timeout, &milliseconds))
    shex_endpoint_options_set_timeout(options, milliseconds);
  uint64_t retries;
  if (flags->retries && parse_number("--retries", flags->retries, 0, &retries))
    shex_endpoint_options_set_retries(options, (unsigned)MIN(retries, INT_MAX));
  return shex_graph_new_for_endpoint(flags->endpoint, options, error);
}

shex_graph *remote_flags_open(const RemoteFlags *flags, const char *name, GError **error) {
  shex_graph *graph = flags->endpoint ? open_endpoint(flags, error)
                                      : shex_graph_new_for_storage(flags->storage, name,
                                                                   flags->storage_options, error);
  uint64_t triples;
  if (graph && flags->cache_size && parse_number("--cache-size", flags->cache_size, 0, &triples))
    shex_graph_set_cache_size(graph, (size_t)MIN(triples, SIZE_MAX));
  return graph;
}

bool remote_flags_name_store(const RemoteFlags *flags) {
  return flags->storage != NULL;
}

bool remote_flags_find_schema(const RemoteFlags *flags, const char *name, shex_schema **schema) {
  g_autoptr(GError) error = NULL;
  *schema = flags->storage ? shex_schema_new_from_storage(flags->storage, name,
                                                          flags->storage_options, NULL, &error)
                           : NULL;
  if (!error || error_has_code(error, SHEX_CODE_NO_SCHEMA))
    return true;
  report_error(error);
  return false;
}

shex_schema *remote_flags_read_schema(const RemoteFlags *flags, const char *name, shex_map **map) {
  g_autoptr(GError) error = NULL;
  shex_schema *schema =
      shex_schema_new_from_storage(flags->storage, name, flags->storage_options, map, &error);
  if (!schema)
    report_error(error);
  return schema;
}
