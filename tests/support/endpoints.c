#include "endpoints.h"

#include "support.h"

MockEndpoint open_endpoint(const shex_endpoint_options *options) {
  Server *server = server_new();
  Graph *graph = shex_graph_new_for_endpoint(server_url(server), options, NULL);
  return (MockEndpoint){server, graph, graph_terms(graph)};
}

void close_endpoint(MockEndpoint *endpoint) {
  shex_graph_unref(endpoint->graph);
  server_free(endpoint->server);
}

void reply_rows(MockEndpoint endpoint, const char *rows) {
  g_autofree char *body =
      g_strdup_printf("{'head':{'vars':['s']},'results':{'bindings':[%s]}}", rows);
  server_reply(endpoint.server, 200, "", g_strdelimit(body, "'", '"'));
}

Request out_of(MockEndpoint endpoint, const char *iri) {
  return (Request){terms_iri(endpoint.terms, iri)->id, ARCS_OUT, NO_TERM};
}

Arcs read_arcs(MockEndpoint endpoint, Request request) {
  Arcs arcs = {0};
  g_autoptr(GError) error = NULL;
  const Fetch fetch = graph_arcs_now(endpoint.graph, request, &arcs, &error);
  assert_no_error(error);
  ck_assert_int_eq(fetch, FETCH_READY);
  return arcs;
}

void assert_read_fails(MockEndpoint endpoint, const char *message) {
  Arcs arcs;
  g_autoptr(GError) error = NULL;
  ck_assert_int_eq(graph_arcs_now(endpoint.graph, out_of(endpoint, "x:a"), &arcs, &error),
                   FETCH_FAILED);
  assert_contains(error->message, message);
}

void assert_values(MockEndpoint endpoint, Arcs arcs, const char *expected) {
  g_autoptr(GString) text = g_string_new(NULL);
  for (uint32_t index = 0; index < arcs.count; index++)
    append_term(g_string_append(text, index ? " " : ""),
                terms_get(endpoint.terms, arcs.items[index].value));
  g_string_replace(text, XSD_NAMESPACE, "", 0);
  ck_assert_str_eq(text->str, expected);
}
