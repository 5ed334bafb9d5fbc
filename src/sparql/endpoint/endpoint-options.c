#include "sparql/endpoint/endpoint-options.h"

#include "net/http.h"

enum { MOST_REQUESTS = 64 };

shex_endpoint_options *shex_endpoint_options_new(void) {
  shex_endpoint_options *options = g_new(shex_endpoint_options, 1);
  *options =
      (shex_endpoint_options){.default_graphs = g_array_sized_new(true, false, sizeof(char *), 1),
                              .timeout_ms = HTTP_DEFAULT_TIMEOUT_MS,
                              .retries = HTTP_DEFAULT_RETRIES,
                              .requests = 1};
  return options;
}

void shex_endpoint_options_free(shex_endpoint_options *options) {
  if (!options)
    return;
  g_strfreev((char **)g_array_free(options->default_graphs, false));
  g_free(options->user_agent);
  g_free(options->user);
  g_free(options->password);
  g_free(options->token);
  g_free(options);
}

static void replace(char **field, const char *value) {
  g_free(*field);
  *field = g_strdup(value);
}

void shex_endpoint_options_add_default_graph(shex_endpoint_options *options, const char *iri) {
  g_return_if_fail(options && iri);
  char *copy = g_strdup(iri);
  g_array_append_val(options->default_graphs, copy);
}

void shex_endpoint_options_set_user_agent(shex_endpoint_options *options, const char *user_agent) {
  g_return_if_fail(options);
  replace(&options->user_agent, user_agent);
}

void shex_endpoint_options_set_credentials(shex_endpoint_options *options, const char *user,
                                           const char *password) {
  g_return_if_fail(options);
  replace(&options->user, user);
  replace(&options->password, password);
}

void shex_endpoint_options_set_token(shex_endpoint_options *options, const char *token) {
  g_return_if_fail(options);
  replace(&options->token, token);
}

void shex_endpoint_options_set_timeout(shex_endpoint_options *options, unsigned milliseconds) {
  g_return_if_fail(options);
  options->timeout_ms = milliseconds;
}

void shex_endpoint_options_set_retries(shex_endpoint_options *options, unsigned retries) {
  g_return_if_fail(options);
  options->retries = retries;
}

void shex_endpoint_options_set_requests(shex_endpoint_options *options, unsigned requests) {
  g_return_if_fail(options);
  options->requests = CLAMP(requests, 1, MOST_REQUESTS);
}
